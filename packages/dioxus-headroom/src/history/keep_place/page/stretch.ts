// Where a `KeepPlace` lies in its scroller, and the length that it needs for a strip above it to stay stuck.

import { ancestors, css, lengthOf, type Patches, px, ROUNDING, rulerFor, type Scroller } from "../../../bridge/page";
import type { Stretch } from "../../../generated/types/shared";

/** How far down a strip reaches that the app has made sticky by itself, just before the element. */
function ownStripRoom(element: HTMLElement, scroller: Scroller): number {
  const strip = [element, ...ancestors(element, scroller.element)].find((box) => box.previousElementSibling)
    ?.previousElementSibling as HTMLElement | undefined;
  if (!strip || css(strip).position !== "sticky" || strip.matches("[data-hr-bar],[data-hr-sticky]")) return 0;
  const isAbove =
    strip.offsetLeft < element.offsetLeft + element.offsetWidth - ROUNDING &&
    element.offsetLeft < strip.offsetLeft + strip.offsetWidth - ROUNDING;
  return isAbove ? lengthOf(strip, "top") + strip.offsetHeight : 0;
}

/** Call once the bars and the sticky boxes are in their places. */
export function stretchOf(element: HTMLElement, scroller: Scroller): Stretch {
  if (element.contains(scroller.element)) return { top: 0, height: scroller.extent, room: 0, room_now: 0 };
  const own = ownStripRoom(element, scroller);
  const [room, roomNow] = [false, true].map((stays) => Math.max(own, scroller.room("top", { target: element, stays })));
  return { ...rulerFor(element, scroller).span(), room: room!, room_now: roomNow! };
}

/** Lets the page scroll to `position`, however short the content is or becomes. */
export function makeRoom(patches: Patches, element: HTMLElement, scroller: Scroller, position: number): void {
  if (position <= 0 || element.contains(scroller.element)) return patches.clear();
  const ruler = rulerFor(element, scroller);
  // No layout may come while the room is gone, in which the page would be too short for its position.
  patches.clear();
  const own = lengthOf(element, "min-height");
  // A page that is shorter than its view does not say by how much, so this first makes it long enough.
  patches.impose(element, "min-height", px(Math.max(own, (scroller.height + 4 * ROUNDING) / ruler.unit)));
  patches.impose(element, "flex-shrink", 0);
  scroller.measure();
  // A little more, so that the position is not the very end of the page.
  const surplus = scroller.extent - scroller.height - position - 2 * ROUNDING;
  patches.impose(element, "min-height", px(Math.max(own, lengthOf(element, "height") - surplus / ruler.unit)));
  scroller.measure();
}
