// Keeps the reader's place as content is added above it. No engine's scroll anchoring works at the very top, and
// WebKitGTK 2.50 has none. https://bugs.webkit.org/show_bug.cgi?id=171099

import { ancestors, css, offsetOf, rect, type Scroller } from "../../../bridge/page";

export interface Anchor {
  /** Makes up for whatever was added since the last call. Call after layout, and at each scroll. */
  hold(isLoading: boolean): void;
}

/** The first box from `start` on that reaches below `line`, or the first such box inside it. */
function firstBelow(start: Element | null, line: number, isReversed = false): Element | undefined {
  for (let box = start; box; box = isReversed ? box.previousElementSibling : box.nextElementSibling) {
    const { display, position } = css(box);
    const isSeen = /static|relative/.test(position) && rect(box).height > 0 && rect(box).bottom > line;
    // A list that is added to at its top does not move, but its items do.
    const inner = isSeen || display === "contents" ? firstBelow(box.firstElementChild, line) : undefined;
    if (inner ?? isSeen) return inner ?? box;
  }
}

/** The first thing after `from` that reaches below `line`. */
function firstAfter(from: Element, scroller: Scroller, line: number): Element | undefined {
  for (const link of [from, ...ancestors(from, scroller.element)]) {
    // A reversed list has its items before its top.
    const isReversed = css(link.parentElement!).flexDirection === "column-reverse";
    const found = firstBelow(isReversed ? link.previousElementSibling : link.nextElementSibling, line, isReversed);
    if (found) return found;
  }
}

/** `lengthOfList` is measured from the bottom of `from`. */
export function dropAnchor(from: Element, scroller: Scroller, lengthOfList: () => number): Anchor {
  /** The first thing in view, and one in the middle: a date or a greeting may stay first as rows come in after it. */
  let marks: { element: WeakRef<Element>; text: string; place: number }[];
  let [extent, last] = [0, 0];
  const placeOf = (box: Element): number => (rect(box).top - scroller.top) / scroller.scale + offsetOf(scroller);

  function drop(): void {
    const start = rect(from).bottom;
    const bottom = Math.min(start + lengthOfList(), scroller.top + scroller.height * scroller.scale);
    marks = [scroller.top, (Math.max(start, scroller.top) + bottom) / 2]
      .flatMap((line) => firstAfter(from, scroller, Math.max(line, scroller.top)) ?? [])
      .map((element) => ({ element: new WeakRef(element), text: element.textContent, place: placeOf(element) }));
    [extent, last] = [scroller.extent, offsetOf(scroller)];
  }

  /** How far a mark has moved. None if it has gone: a list with no keys gives its elements to other items. */
  function shiftOf({ element, text, place }: (typeof marks)[number]): number | undefined {
    const box = element.deref();
    return box?.isConnected && box.textContent === text ? placeOf(box) - place : undefined;
  }

  drop();
  return {
    hold(isLoading) {
      scroller.measure();
      const isReversed = scroller.position() !== offsetOf(scroller);
      const shifts = marks.map(shiftOf);
      const shift = shifts.at(isLoading ? -1 : 0);
      const added = shift ?? (isReversed || !marks.length ? 0 : scroller.extent - extent);
      if (marks.length && shifts.every((each) => Math.abs(each ?? 1) < 1)) return void (last = offsetOf(scroller));
      // To a place, not by a distance: the browser or the app may have made up for it already.
      const shortfall = last + added - offsetOf(scroller);
      if (Math.abs(added) >= 1 && Math.abs(shortfall) >= 1) scroller.scrollTo(scroller.position() + shortfall);
      drop();
    },
  };
}
