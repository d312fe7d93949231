// The scrollers that widgets are using, and how a widget comes to one.

import { isScrollContainer, overflows, root, type ScrollerSearch, scrollsAsWindow } from "../index";
import { createLocator, type Locator } from "./locate";
import { createPatches } from "./patches";
import { createScroller, type LiveScroller } from "./scroller";
import { watchScrollerSwitch } from "./scroller-switch";
import { Sheets } from "./sheets";
import { chainOf, type Content, watchContent, watchPlace } from "./surroundings";
import { Interest, Watch, type Watcher } from "./watch";

export class Scrollers {
  readonly #known = new Map<HTMLElement, { scroller: LiveScroller; extent: number; content?: Content }>();
  /** Those that this measure has already read. */
  readonly #measured = new Set<LiveScroller>();
  readonly #overflowed = new WeakMap<Node, boolean>();
  readonly #switches = watchScrollerSwitch((element, from) => this.#onSwitch(element, from));
  readonly #watch: Watch;
  readonly #sheets: Sheets;
  readonly #locator: Locator;
  readonly #measureAll: () => void;
  readonly #onGrowth: () => void;
  #switch?: { element: HTMLElement; from: number };

  /** `measureAll` is called when the reader starts to scroll another, and `onGrowth` when an extent may have changed. */
  constructor(watch: Watch, sheets: Sheets, measureAll: () => void, onGrowth: () => void) {
    this.#watch = watch;
    this.#sheets = sheets;
    this.#locator = createLocator(createPatches(sheets));
    this.#measureAll = measureAll;
    this.#onGrowth = onGrowth;
  }

  /** Measures at once, so that the widgets hear this very scroll. */
  #onSwitch(element: HTMLElement, from: number): void {
    if (!this.#locator.choose(element) || [...this.#known.keys()].every((each) => each === element)) return;
    this.#switch = { element, from };
    this.#measureAll();
    this.#switch = undefined;
  }

  /** The scroller that is `named`, which `watcher` uses until its next measure. */
  use(watcher: Watcher, named: HTMLElement, needsExtent: boolean): LiveScroller {
    const watch = this.#watch;
    const element = scrollsAsWindow(named) ? root() : named;
    const entry = this.#known.get(element) ?? {
      scroller: createScroller(element, createPatches(this.#sheets)),
      extent: NaN,
    };
    const { scroller } = entry;
    this.#known.set(element, entry);
    if (!this.#measured.has(scroller) && this.#measured.add(scroller)) {
      scroller.restyle();
      scroller.measure();
      scroller.follower?.keepUp();
      const origin = scroller.isWindow ? 0 : scroller.position() - element.scrollTop;
      scroller.positionBeforeSwitch = this.#switch?.element === element ? this.#switch.from + origin : undefined;
    }
    for (const interest of [Interest.Use, Interest.Style]) watch.add(watcher, interest, element);
    if (needsExtent) {
      watch.add(watcher, Interest.Extent, element);
      if (!scroller.isWindow) watch.add(watcher, Interest.Size, element);
      entry.content ??= watchContent(watch, element, this.#onGrowth);
    }
    return scroller;
  }

  /** Finds an element's scroller, and watches all that could change the answer. */
  locate(watcher: Watcher, element: Element | null, { followsReader, ignoresLayout }: ScrollerSearch): LiveScroller {
    const watch = this.#watch;
    const found = this.#locator.find(element, followsReader);
    for (const link of [...chainOf(element ?? document.body), ...chainOf(found)]) {
      watch.add(watcher, Interest.Style, link);
      if (link !== root() && !isScrollContainer(link)) continue;
      if (!watch.watchers(Interest.Overflow).has(link)) this.#overflowed.set(link, overflows(link));
      watch.add(watcher, Interest.Overflow, link);
    }
    if (element && !ignoresLayout) watchPlace(watch, watcher, element);
    return this.use(watcher, found, !ignoresLayout);
  }

  /** Reads the extents after layout, and tells whatever depends on one that changed. */
  refresh(): void {
    for (const [element, entry] of this.#known) {
      entry.content?.catchUp();
      entry.scroller.measure();
      // The follower goes first, so that no other widget sees the reader short of the end.
      entry.scroller.follower?.keepUp();
      if (entry.extent !== entry.scroller.extent) this.#watch.tell(Interest.Extent, element, "check");
      entry.extent = entry.scroller.extent;
    }
    for (const element of this.#watch.watchers(Interest.Overflow).keys()) {
      const now = overflows(element as Element);
      if (now !== this.#overflowed.get(element)) this.#watch.tell(Interest.Overflow, element, "remeasure");
      this.#overflowed.set(element, now);
    }
  }

  /** Adds and removes listeners as needed. Call after each measure, and after a widget has gone. */
  settle(): void {
    const watch = this.#watch;
    for (const [element, entry] of this.#known) {
      entry.scroller.sync();
      if (entry.content && !watch.watchers(Interest.Extent).has(element)) {
        watch.release(entry.content);
        entry.content = undefined;
      }
      if (!watch.watchers(Interest.Use).has(element)) this.#known.delete(element);
    }
    this.#measured.clear();
    this.#switches.sync(
      [...this.#known].filter(([, { scroller }]) => scroller.onScroll.size).map(([element]) => element),
    );
  }
}
