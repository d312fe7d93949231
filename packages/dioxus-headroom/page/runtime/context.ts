import type { Context, Core, Patches, Report } from "../types";
import { Life } from "../generated/ops";
import { createPatches } from "./patches";

/** What outlives a widget when its element is replaced. */
export interface Mount {
  readonly id: number;
  readonly core: Core | undefined;
  readonly warned: Set<string>;
  options: unknown;
  flags: number;
  published: number[];
}

export type Services = Pick<
  Context<unknown>,
  "layers" | "remeasure" | "observe" | "locate" | "scrollerOf" | "follow"
> & {
  report: Report;
  warn(mount: Mount, message: string): void;
};

/** A media query that the engine can't read is false, and so is its opposite. */
function isReadable(query: string): boolean {
  const { media, matches } = matchMedia(query);
  const opposite = `not ${media.replace(/^only /, "").replace(/^\(/, "all and (")}`;
  const hasNoOpposite = /^not |,| or /.test(media);
  return media !== "not all" && (matches || hasNoOpposite || matchMedia(opposite).matches);
}

export function createContext(
  mount: Mount,
  element: HTMLElement | null,
  services: Services,
): [Context<unknown>, () => void] {
  const cleanups = new Set<() => void>();
  const queries = new Map<string, MediaQueryList | null>();
  const { core } = mount;
  const instance = core?.(0, Life.Create) ?? 0;
  if (core) cleanups.add(() => core(instance, Life.Destroy));

  function patches(): Patches {
    const created = createPatches();
    cleanups.add(created.clear);
    return created;
  }

  const cx: Context<unknown> = {
    ...services,
    ...patches(),
    patches,
    element,
    get options() {
      return mount.options;
    },
    get flags() {
      return mount.flags;
    },
    core: core?.bind(null, instance) ?? ((): number => NaN),
    publish(values, perFrame = 0) {
      const unread = perFrame & ~mount.flags;
      if (values.some((value, i) => !(unread & (1 << i)) && value !== (mount.published[i] ?? 0))) {
        cx.emit(0, (mount.published = values));
      }
    },
    emit: (kind, numbers = [], text = "") => services.report(mount.id, kind, numbers, text),
    warn: (message) => services.warn(mount, message),
    query(prop, selector, mayBeEmpty) {
      let found: HTMLElement[] = [];
      try {
        found = [...document.querySelectorAll<HTMLElement>(selector)];
        if (!found.length && !mayBeEmpty)
          cx.warn(`\`${prop}\` matches no element: ${selector}; check the selector, or mount the element`);
      } catch {
        cx.warn(`\`${prop}\` is not a valid selector: ${selector}`);
      }
      return found;
    },
    media(prop, query) {
      if (!queries.has(query)) {
        const list = isReadable(query) ? matchMedia(query) : null;
        queries.set(query, list);
        if (list) cx.on(list, "change", services.remeasure);
        else cx.warn(`\`${prop}\` is not a valid media query: ${query}`);
      }
      // A list that is listened to may lag a resize by a frame.
      return queries.get(query) ? matchMedia(query).matches : null;
    },
    on(target, type, listener, options) {
      const off = (): void => {
        cleanups.delete(off);
        target.removeEventListener(type, listener as EventListener, options);
      };
      target.addEventListener(type, listener as EventListener, options);
      cleanups.add(off);
      return off;
    },
    timer(callback) {
      let handle = 0;
      const restart = (delay?: number): void => {
        clearTimeout(handle);
        if (delay !== undefined) handle = setTimeout(callback, delay);
      };
      cleanups.add(restart);
      return restart;
    },
    onDestroy: (cleanup) => cleanups.add(cleanup),
  };
  return [cx, () => cleanups.forEach((cleanup) => cleanup())];
}
