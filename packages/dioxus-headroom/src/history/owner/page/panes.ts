// The scrollers whose positions belong to a history entry.

import { isRendered, offsetOf, root, type Scroller } from "../../../bridge/page";
import type { Place } from "../../../generated/types/shared";
import type { ReadersPlace } from "../../journal";
import type { Context } from "../../../generated/types/wire/owner";

export type Panes = Map<string, Scroller>;

export const placeOf = (scroller: Scroller): Place => ({ position: offsetOf(scroller), extent: scroller.extent });

/** Whether it is named by `data-scroll-key`. */
export const isKeyed = (name: string): boolean => name.startsWith("key ");

export const moveTo = (scroller: Scroller, offset: number): void =>
  scroller.scrollTo(Math.round(offset + scroller.position() - offsetOf(scroller)));

/** Returns whether it got there. At another width, as after a turn, it goes the same part of the way. */
export function moveSideways({ element }: Scroller, sideways: ReadersPlace["sideways"]): boolean {
  const [left, width, fullWidth] = sideways ?? [0, 0, 0];
  const wanted = left && width !== element.clientWidth ? (left * element.scrollWidth) / fullWidth : left;
  if (Math.abs(element.scrollLeft - wanted) >= 1) element.scrollTo({ left: wanted, behavior: "instant" });
  return Math.abs(wanted) <= element.scrollWidth - element.clientWidth + 1;
}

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
