// Keeps a loader from pulling the page along. The browser holds the first thing in view still. Where that is the
// loader, or what follows it, each new page comes in above the view, and the reader is at the end again.

import { ancestors, type Patches, rect, ROUNDING, type Scroller } from "../../../bridge/page";

/** Stops the browser from anchoring to an element that new rows would push down. */
export function keepFromAnchoring(patches: Patches, end: Element, scroller: Scroller): void {
  const top = rect(end).top;
  // In a reversed list, the rows come after the loader and lie above it.
  const isPushed = (box: Element): boolean =>
    !rect(box).height || (rect(box).top >= top && rect(box).top < top + scroller.height);
  patches.clear();
  patches.impose(end as HTMLElement, "overflow-anchor", "none");
  // A reader who has gone on into the footer stays there.
  if (top < scroller.top - ROUNDING) return;
  for (const link of [end, ...ancestors(end, scroller.element)])
    for (let box = link.nextElementSibling; box && isPushed(box); box = box.nextElementSibling)
      if (rect(box).height) patches.impose(box as HTMLElement, "overflow-anchor", "none");
}
