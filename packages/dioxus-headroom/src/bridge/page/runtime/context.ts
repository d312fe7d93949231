import { bindMachine } from "../machine";
import type { BaseContext, Core, Patches, Report } from "../types";
import { Operation } from "../../../generated/types/shared";
import { watchMatches } from "./matches";
import type { Finders } from "./scrollers";

/** What outlives a widget when its element is replaced. */
export interface Mount {
  readonly id: number;
  readonly core: Core | undefined;
  readonly report: Report;
  readonly warned: Set<string>;
  options: unknown;
  /** A bit for each per-frame value that Rust is reading. */
  read: number;
  switches: number;
  /** Whether nothing in Rust can see the values. */
  hushed: boolean;
  published: number[];
  /** What to undo before its next measure. */
  readonly leases: (() => void)[];
}

export type Services = Finders &
  Pick<
    BaseContext,
    | "layers"
    | "shared"
    | "warn"
    | "remeasure"
    | "remeasureAll"
    | "measureNow"
    | "unobserved"
    | "observe"
    | "observeWidth"
    | "observeStyle"
  > & {
    createPatches(): Patches;
    /** Returns the way back. */
    hoist(style: Element): () => void;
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
): [BaseContext, () => void] {
  const cleanups = new Set<() => void>();
  const queries = new Map<string, MediaQueryList | null>();
  const { core } = mount;
  const instance = core?.(0, Operation.Create) ?? 0;
  if (core) cleanups.add(() => core(instance, Operation.Destroy));
  const style = element?.querySelector(":scope > [data-hr-style]");
  if (style) cleanups.add(services.hoist(style));

  function patches(): Patches {
    const created = services.createPatches();
    // Only those in use are kept, so a widget may make as many as it likes.
    const changing =
      (change: Patches["set"]): Patches["set"] =>
      (...given) => {
        cleanups.add(created.clear);
        change(...given);
      };
    return {
      set: changing(created.set),
      impose: changing(created.impose),
      suggest: changing(created.suggest),
      clear() {
        cleanups.delete(created.clear);
        created.clear();
      },
    };
  }

  const cx: BaseContext = {
    ...services,
    ...patches(),
    patches,
    element,
    get options() {
      return mount.options;
    },
    get isRead() {
      return mount.read !== 0;
    },
    get isHeard() {
      return !mount.hushed;
    },
    get switches() {
      return mount.switches;
    },
    core: core ? bindMachine(core, instance) : (): number => NaN,
    publish(given, perFrame) {
      if (mount.hushed) return;
      const values = given.map(Number);
      const unread = perFrame & ~mount.read;
      if (values.some((value, i) => !(unread & (1 << i)) && value !== (mount.published[i] ?? 0))) {
        cx.emit(0, (mount.published = values), []);
      }
    },
    emit: (kind, numbers, texts) => mount.report(mount.id, kind, numbers.flat().map(Number), texts.flat().join("\0")),
    named(selector) {
      const [found] = selector ? cx.query("scroller", selector) : [];
      return found && cx.scrollerOf(found);
    },
    untilMeasure: (undo) => mount.leases.push(undo),
    observeMatches: (matches) => cx.untilMeasure(watchMatches(matches, cx.remeasure)),
    observeTree(element) {
      const observer = new MutationObserver(cx.remeasure);
      observer.observe(element, { childList: true, subtree: true });
      cx.untilMeasure(() => observer.disconnect());
    },
    follow(scroller, onScroll, onBars) {
      if (onScroll && scroller.onScroll.add(onScroll)) cx.untilMeasure(() => scroller.onScroll.delete(onScroll));
      if (onBars && scroller.onBars.add(onBars)) cx.untilMeasure(() => scroller.onBars.delete(onBars));
    },
    query(prop, selector, { mayBeEmpty, onOther } = {}) {
      let found: HTMLElement[] = [];
      try {
        found = [...document.querySelectorAll<HTMLElement>(selector)];
        cx.observeMatches({ selector, found, onOther });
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
