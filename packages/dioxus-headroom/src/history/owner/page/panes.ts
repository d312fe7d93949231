// The scrollers whose positions belong to a history entry.

import { isRendered, offsetOf, root, type Scroller } from "../../../bridge/page";
import type { Place } from "../../../generated/types/shared";
import type { Context } from "../../../generated/types/wire/owner";

export type Panes = Map<string, Scroller>;

export const placeOf = (scroller: Scroller): Place => ({ position: offsetOf(scroller), extent: scroller.extent });

export const moveTo = (scroller: Scroller, offset: number): void =>
  scroller.scrollTo(offset + scroller.position() - offsetOf(scroller));

/** Call in a measure. The names are the same from one route to the next. */
export function findPanes(cx: Context): Panes {
  const restores = cx.options.restoring;
  const found: [string, Scroller | undefined][] = [["window", cx.scrollerOf(root())]];
  if (restores) {
    for (const pane of cx.query("data-scroll-key", "[data-scroll-key]", { mayBeEmpty: true })) {
      cx.observeWidth(pane);
      if (isRendered(pane)) found.push([`key ${pane.dataset.scrollKey}`, cx.scrollerOf(pane)]);
    }
    found.push(["main", cx.findScroller(null, { selector: restores.scroller, followsReader: true })]);
  }
  for (const { scroller } of cx.shared.trackers) {
    const element = scroller()?.element;
    if (element?.isConnected) found.push([restores ? "sections" : "main", cx.scrollerOf(element)]);
  }
  const panes: Panes = new Map();
  for (const [name, scroller] of found)
    if (scroller && !panes.has(name) && ![...panes.values()].includes(scroller)) panes.set(name, scroller);
  return panes;
}
