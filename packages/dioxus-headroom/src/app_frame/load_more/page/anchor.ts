// Keeps the reader's place as content is added above it. No engine's scroll anchoring works at the very top, and
// WebKitGTK 2.50 has none. https://bugs.webkit.org/show_bug.cgi?id=171099

import { ancestors, boxesIn, boxesOf, css, offsetOf, rect, type Scroller } from "../../../bridge/page";

export interface Anchor {
  /** Makes up for whatever was added since the last call. Call after layout, and at each scroll. */
  hold(): void;
}

/** The first thing after `from` that the reader can see. */
function firstSeen(from: Element, scroller: Scroller): Element | undefined {
  const isSeen = (box: Element): boolean =>
    /static|relative/.test(css(box).position) && rect(box).height > 0 && rect(box).bottom > scroller.top;
  for (const link of [from, ...ancestors(from, scroller.element)]) {
    const siblings = [...link.parentElement!.children];
    // A reversed list has its items before its top.
    const others =
      css(link.parentElement!).flexDirection === "column-reverse"
        ? siblings.slice(0, siblings.indexOf(link)).reverse()
        : siblings.slice(siblings.indexOf(link) + 1);
    let found = others.flatMap(boxesOf).find(isSeen);
    // A list that is added to at its top does not move, but its items do.
    for (let inner = found; inner; inner = boxesIn(inner).find(isSeen)) found = inner;
    if (found) return found;
  }
}

export function dropAnchor(from: Element, scroller: Scroller): Anchor {
  let element: Element | undefined;
  let [text, place, extent, last] = ["" as string | undefined, 0, 0, 0];
  const placeOf = (box: Element): number => (rect(box).top - scroller.top) / scroller.scale + offsetOf(scroller);

  function drop(): void {
    element = firstSeen(from, scroller);
    [text, place, extent, last] = [
      element?.textContent,
      element ? placeOf(element) : 0,
      scroller.extent,
      offsetOf(scroller),
    ];
  }

  drop();
  return {
    hold() {
      scroller.measure();
      const isReversed = scroller.position() !== offsetOf(scroller);
      // A list with no keys gives its elements to other items.
      const isSame = element?.isConnected && element.textContent === text;
      const added = !element ? 0 : isSame ? placeOf(element) - place : isReversed ? 0 : scroller.extent - extent;
      if (Math.abs(added) < 1 && isSame) return void (last = offsetOf(scroller));
      // To a place, not by a distance: the browser or the app may have made up for it already.
      const shortfall = last + added - offsetOf(scroller);
      if (Math.abs(added) >= 1 && Math.abs(shortfall) >= 1) scroller.scrollTo(scroller.position() + shortfall);
      drop();
    },
  };
}
