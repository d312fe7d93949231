// The scrollers that widgets are using, and how a widget comes to one.

import { isScrollContainer, overflows, root, scrollsAsWindow } from "../helpers/dom";
import type { BaseContext } from "../types";
import { createLocator } from "./locate";
import { createPatches } from "./patches";
import { watchReader } from "./scroller-switch";
import { createScroller, type LiveScroller } from "./scroller";
import type { Sheets } from "./sheets";
import { chainOf, type Content, watchContent, watchPlace } from "./surroundings";
import { Interest, type Watch, type Watcher } from "./watch";

export type Finders = Pick<BaseContext, "locate" | "locateReader" | "scrollerAround" | "scrollerOf">;

export interface Scrollers {
  findersFor(watcher: Watcher): Finders;
  /** Reads the extents after layout, and tells whatever depends on one that changed. */
  refresh(): void;
  /** Call after each measure, and after a widget has gone. */
  settle(): void;
}

/** `measureAll` is called when the reader turns to another scroller, and `onGrowth` when an extent may have changed. */
export function createScrollers(watch: Watch, sheets: Sheets, measureAll: () => void, onGrowth: () => void): Scrollers {
  const known = new Map<HTMLElement, { scroller: LiveScroller; extent: number; content?: Content }>();
  const measured = new Set<LiveScroller>();
  const overflowed = new WeakMap<Node, boolean>();
  const locator = createLocator(createPatches(sheets));
  const reader = watchReader(onTurn);
  let turn: { element: HTMLElement; from: number } | undefined;

  /** Measures at once, so that the widgets hear this very scroll. */
  function onTurn(element: HTMLElement, from: number): void {
    if (!locator.choose(element) || [...known.keys()].every((each) => each === element)) return;
    turn = { element, from };
    measureAll();
    turn = undefined;
  }

  function use(watcher: Watcher, named: HTMLElement, needsExtent: boolean): LiveScroller {
    const element = scrollsAsWindow(named) ? root() : named;
    const entry = known.get(element) ?? { scroller: createScroller(element, createPatches(sheets)), extent: NaN };
    const { scroller } = entry;
    known.set(element, entry);
    if (!measured.has(scroller) && measured.add(scroller)) {
      scroller.restyle();
      scroller.measure();
      const before = scroller.isWindow ? 0 : scroller.position() - element.scrollTop;
      scroller.turnedAt = turn?.element === element ? turn.from + before : undefined;
    }
    for (const interest of [Interest.Use, Interest.Style]) watch.add(watcher, interest, element);
    if (needsExtent) {
      watch.add(watcher, Interest.Extent, element);
      if (!scroller.isWindow) watch.add(watcher, Interest.Size, element);
      entry.content ??= watchContent(watch, element, onGrowth);
    }
    return scroller;
  }

  function find(
    watcher: Watcher,
    element: Element | null,
    by: typeof locator.around,
    needsPlace: boolean,
  ): LiveScroller {
    const found = by(element);
    for (const link of [...(element ? chainOf(element) : [root()]), ...chainOf(found)]) {
      watch.add(watcher, Interest.Style, link);
      if (link !== root() && !isScrollContainer(link)) continue;
      if (!watch.watchers(Interest.Overflow).has(link)) overflowed.set(link, overflows(link));
      watch.add(watcher, Interest.Overflow, link);
    }
    if (element && needsPlace) watchPlace(watch, watcher, element);
    return use(watcher, found, needsPlace);
  }

  return {
    findersFor: (watcher) => ({
      locate: (element) => find(watcher, element, locator.around, true),
      locateReader: (element) => find(watcher, element, locator.followed, true),
      scrollerAround: (element) => find(watcher, element, locator.around, false),
      scrollerOf: (element) => use(watcher, element, true),
    }),
    refresh() {
      for (const [element, entry] of known) {
        entry.content?.catchUp();
        entry.scroller.measure();
        if (entry.extent !== (entry.extent = entry.scroller.extent))
          watch
            .watchers(Interest.Extent)
            .get(element)
            ?.forEach((watcher) => watcher.check());
      }
      for (const [element, watchers] of watch.watchers(Interest.Overflow)) {
        const now = overflows(element as Element);
        if (now !== overflowed.get(element)) for (const watcher of watchers) watcher.remeasure();
        overflowed.set(element, now);
      }
    },
    settle() {
      for (const [element, entry] of known) {
        entry.scroller.sync();
        if (entry.content && !watch.watchers(Interest.Extent).has(element)) {
          watch.release(entry.content);
          entry.content = undefined;
        }
        if (!watch.watchers(Interest.Use).has(element)) known.delete(element);
      }
      measured.clear();
      reader.sync(
        [...known.values()].filter(({ scroller }) => scroller.onScroll.size).map(({ scroller }) => scroller.element),
      );
    },
  };
}
