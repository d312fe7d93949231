// Finds the bottom edge that a fixed element rests on: the window's, or that of a transformed ancestor.

import { ancestors, type BaseContext, css, describe, holdsFixed, rect, type Scroller } from "../bridge/page";

/** How far that edge is below the scroller's viewport. Warns if it is something that scrolls away. */
export function depthBelow(cx: BaseContext, element: Element, scroller: Scroller): number {
  const frame = css(element).position === "fixed" ? ancestors(element).find(holdsFixed) : undefined;
  const scrollsAway = frame && scroller.element.contains(frame) && scroller.extent > scroller.height;
  if (scrollsAway && !frame.getAnimations().length)
    cx.warn(`${describe(frame)} has a transform, filter or containment, so this scrolls away with it; move this out`);
  if (scroller.isWindow || scrollsAway) return 0;
  return Math.max(0, ((frame ? rect(frame).bottom : innerHeight) - scroller.top) / scroller.scale - scroller.height);
}
