// Puts together the context through which a widget reaches the page and Rust.

import { Operation, ReportKind } from "../../../generated/types/shared";
import {
  type BaseContext,
  bindMachine,
  type Core,
  type Patches,
  type Report,
  type Scroller,
  type ScrollerSearch,
} from "../index";
import { createLifetime } from "./lifetime";
import { watchMatches } from "./matches";
import { createQueries } from "./queries";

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
  /** Whether nothing in Rust has asked for the values. */
  withheld: boolean;
  published: number[];
  /** What to undo before its next measure. */
  readonly measureCleanups: (() => void)[];
}

type CommonServices = Pick<BaseContext, "layers" | "shared" | "once">;

/** What the runtime does for one widget. */
export type Services = CommonServices &
  Pick<
    BaseContext,
    | "warn"
    | "remeasure"
    | "remeasureAll"
    | "measureNow"
    | "unobserved"
    | "observe"
    | "observeWidth"
    | "observeStyle"
    | "scrollerOf"
  > & {
    createPatches(): Patches;
    /** Finds a scroller with no help from the app. */
    locate(element: Element | null, search: ScrollerSearch): Scroller;
  };

export function createCommonServices(): CommonServices {
  const made = new Map<() => unknown, unknown>();
  return {
    layers: new Set(),
    shared: { trackers: new Set(), feeds: new Set(), keepers: new Set() },
    once<T>(create: () => T): T {
      if (!made.has(create)) made.set(create, create());
      return made.get(create) as T;
    },
  };
}

/** Returns the context, and a function that undoes all that was done through it. */
export function createContext(
  mount: Mount,
  element: HTMLElement | null,
  services: Services,
): [BaseContext, () => void] {
  const [lifetime, dispose] = createLifetime(services.createPatches);
  const { id, core } = mount;
  const instance = core?.(0, Operation.Create) ?? 0;
  if (core) lifetime.onDestroy(() => core(instance, Operation.Destroy));

  const cx: BaseContext = {
    ...services,
    ...lifetime,
    ...lifetime.patches(),
    ...createQueries(() => cx),
    ...createObservers(() => cx),
    id,
    element,
    get options() {
      return mount.options;
    },
    get isRead() {
      return mount.read !== 0;
    },
    get isWanted() {
      return !mount.withheld;
    },
    get switches() {
      return mount.switches;
    },
    core: core ? bindMachine(core, instance) : (): number => NaN,
    publish(given, perFrame) {
      if (mount.withheld) return;
      const values = given.map(Number);
      const changed = values.reduce(
        (bits, value, i) => (value === (mount.published[i] ?? 0) ? bits : bits | (1 << i)),
        0,
      );
      if (changed & (~perFrame | mount.read))
        mount.report(id, ReportKind.Values, (mount.published = values), "", !!(changed & ~perFrame));
    },
    emit: (kind, numbers, texts) => mount.report(id, kind, numbers.flat().map(Number), texts.flat().join("\0"), true),
    untilMeasure: (undo) => mount.measureCleanups.push(undo),
    observePlace: (target) => services.locate(target, {}),
    findScroller(target, search = {}) {
      // Locating it also watches the element's place, which matters whichever scroller is used.
      const located = services.locate(target, search);
      return cx.namedScroller(search.selector ?? (mount.options as { scroller?: string }).scroller ?? "") ?? located;
    },
  };
  return [cx, dispose];
}

const createObservers = (cx: () => BaseContext): Pick<BaseContext, "observeMatches" | "observeTree" | "follow"> => ({
  observeMatches: (matches) => cx().untilMeasure(watchMatches(matches, cx().remeasure)),
  observeTree(element) {
    const observer = new MutationObserver(cx().remeasure);
    observer.observe(element, { childList: true, subtree: true });
    cx().untilMeasure(() => observer.disconnect());
  },
  follow(scroller, onScroll, onBars) {
    if (onScroll && scroller.onScroll.add(onScroll)) cx().untilMeasure(() => scroller.onScroll.delete(onScroll));
    if (onBars && scroller.onBars.add(onBars)) cx().untilMeasure(() => scroller.onBars.delete(onBars));
  },
});
