// Reads and writes the entries of `window.history`. Each carries the key of its positions in its state.

import { wrap } from "../../bridge/page";

export type Write = "pushState" | "replaceState";

interface Keyed {
  dioxusHeadroom?: number;
}

interface KeyRules {
  keysEmptyState: boolean;
  /** With a `ScrollRestoration`, the router gets no position to restore: it would do so late, and perhaps smoothly. */
  restores: boolean;
}

export interface WriteListeners {
  /** Something else is about to write an entry. Returns its key. */
  before(method: Write): number;
  after(method: Write, key: number, state: unknown): void;
}

export interface Entries {
  write(method: Write, key: number, url?: string, state?: unknown): void;
  push(from: number, key: number, url?: string): void;
  /** Gives the entry its key, and keeps the router from restoring it another time. */
  takeOver(key: number): void;
  /** Returns a function that stops. */
  watchWrites(listeners: WriteListeners): () => void;
}

/** None for an entry that the kit has not seen. */
export const currentKey = (): number | undefined => (history.state as Keyed | null)?.dioxusHeadroom;

export const urlWith = (fragment: string): string => location.pathname + location.search + (fragment && `#${fragment}`);

/**
 * The state that dioxus-web 0.7.10 gives an entry is the window's position, which it restores by itself.
 * https://docs.rs/crate/dioxus-web/0.7.10/source/src/history.rs
 */
export const isPosition = (state: unknown): boolean =>
  Array.isArray(state) && state.length === 2 && state.every(Number.isFinite);

/** A state that is neither an array nor a plain object must come back as it was given, and so gets no key. */
function withKey(state: unknown, key: number, { keysEmptyState, restores }: KeyRules): unknown {
  const keyed: Keyed = { dioxusHeadroom: key };
  if (Array.isArray(state)) return restores && isPosition(state) ? keyed : Object.assign([...state], keyed);
  if (state === null || state === undefined) return keysEmptyState ? keyed : state;
  return Object.getPrototypeOf(state) === Object.prototype ? { ...state, ...keyed } : state;
}

export function createEntries(rules: KeyRules): Entries {
  let isWriting = false;

  function write(method: Write, key: number, url?: string, state: unknown = history.state): void {
    isWriting = true;
    try {
      history[method](withKey(state, key, rules), "", url);
    } catch {
      // A sandboxed page has no history to write, and browsers limit how often any page may.
    }
    isWriting = false;
  }

  return {
    write,
    takeOver: (key) => write("replaceState", key, undefined, isPosition(history.state) ? null : history.state),
    push(from, key, url) {
      const wasRouters = isPosition(history.state);
      write("replaceState", from, undefined, wasRouters ? [scrollX, scrollY] : history.state);
      write("pushState", key, url, wasRouters ? null : history.state);
    },
    watchWrites(listeners) {
      let isWatching = true;
      const unwraps = (["pushState", "replaceState"] as const).map((method) =>
        wrap(history, method, (original) => (state, ...rest) => {
          if (!isWatching || isWriting) return original.call(history, state, ...rest);
          const key = listeners.before(method);
          original.call(history, withKey(state, key, rules), ...rest);
          listeners.after(method, key, state);
        }),
      );
      return () => {
        isWatching = false;
        for (const unwrap of unwraps) unwrap();
      };
    },
  };
}
