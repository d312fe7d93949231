// The browser's history. Each entry carries the key of its positions in its state.

import { interpreter } from "../../bridge/page/helpers/dom";
import type { Context } from "../../generated/types/wire/owner";

export type Write = "pushState" | "replaceState";

interface Stamped {
  dioxusHeadroom?: number;
  /** Liveview's own. */
  index?: number;
}

export interface BrowserListeners {
  /** Something else is about to write an entry. Returns its key. */
  beforeWrite(method: Write): number;
  afterWrite(method: Write, key: number, isRouters: boolean): void;
  /** There is no key for an entry that the kit has not seen. */
  onTraverse(key: number | undefined): void;
}

let isWriting = false;
/** With a `ScrollRestoration`, the router gets no position to restore: it would do so late, and perhaps smoothly. */
let restores = false;

export const currentKey = (): number | undefined => (history.state as Stamped | null)?.dioxusHeadroom;

/** The web router's state is the window's position, which it restores by itself. */
const isPosition = (state: unknown): boolean =>
  Array.isArray(state) && state.length === 2 && state.every(Number.isFinite);

export const routerRestores = (): boolean => isPosition(history.state);

/** Any other state must come back as it was given, and so gets no key. */
function stamped(state: unknown, key: number): unknown {
  const stamp: Stamped = { dioxusHeadroom: key };
  if (Array.isArray(state)) return restores && isPosition(state) ? stamp : Object.assign([...state], stamp);
  // Liveview can read no state but its own.
  if (state === null || state === undefined) return interpreter()?.liveview ? state : stamp;
  return Object.getPrototypeOf(state) === Object.prototype ? { ...state, ...stamp } : state;
}

export function write(method: Write, key: number, url?: string, state: unknown = history.state): void {
  isWriting = true;
  try {
    history[method](stamped(state, key), "", url);
  } catch {
    // A sandboxed page has no history to write, and browsers limit how often any may.
  }
  isWriting = false;
}

/** Stamps the entry, and keeps the router from restoring it another time. */
export const takeOver = (key: number): void =>
  write("replaceState", key, undefined, routerRestores() ? null : history.state);

export function pushEntry(from: number, key: number, url?: string): void {
  const wasRouters = routerRestores();
  write("replaceState", from, undefined, wasRouters ? [scrollX, scrollY] : history.state);
  write("pushState", key, url, wasRouters ? null : history.state);
}

/** Returns a function that stops. No event tells of `pushState`, so its calls are wrapped. */
export function watchBrowser(cx: Context, listeners: BrowserListeners): () => void {
  let isWatching = true;
  restores = !!cx.options.restoring;
  const stops = (["pushState", "replaceState"] as const).map((method) => {
    const original = history[method];
    const wasOwn = Object.hasOwn(history, method);
    const wrapper: History[Write] = (state, ...rest) => {
      if (!isWatching || isWriting) return original.call(history, state, ...rest);
      const key = listeners.beforeWrite(method);
      original.call(history, stamped(state, key), ...rest);
      const isRouters =
        isPosition(state) || (!!interpreter()?.liveview && (state as Stamped | null)?.index !== undefined);
      listeners.afterWrite(method, key, isRouters);
    };
    history[method] = wrapper;
    return () => {
      // Another library's wrapper round this one must stay.
      if (history[method] !== wrapper) return;
      if (wasOwn) history[method] = original;
      else Reflect.deleteProperty(history, method);
    };
  });
  stops.push(cx.on(window, "popstate", () => listeners.onTraverse(currentKey())));
  return () => {
    isWatching = false;
    for (const stop of stops) stop();
  };
}
