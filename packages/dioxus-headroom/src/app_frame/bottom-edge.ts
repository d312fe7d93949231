// What an element that is fixed to the bottom rests on.

import type { BaseContext, Scroller } from "../bridge/page/types";
import { ancestors, css, describe, rect } from "../bridge/page/helpers/dom";
import { holdsFixed } from "../bridge/page/helpers/fixed";

/** How far that is below the scroller's viewport. Warns if it is something that scrolls away. */
export function depthBelow(cx: BaseContext, element: Element, scroller: Scroller): number {
  const frame = css(element).position === "fixed" ? ancestors(element).find(holdsFixed) : undefined;
  const scrollsAway = frame && scroller.element.contains(frame) && scroller.extent > scroller.height;
  if (scrollsAway && !frame.getAnimations().length)
    cx.warn(`${describe(frame)} has a transform, filter or containment, so this scrolls away with it; move this out`);
  if (scroller.isWindow || scrollsAway) return 0;
  return Math.max(0, ((frame ? rect(frame).bottom : innerHeight) - scroller.top) / scroller.scale - scroller.height);
}
