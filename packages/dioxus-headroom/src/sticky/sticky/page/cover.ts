// What a sticky box lies over, so that the browser can keep what it reveals clear of the box.

import { type BoxView, contentLine, css, isRendered, rect, ROUNDING, type Scroller } from "../../../bridge/page";
import * as machine from "../../../generated/types/core/sticky";
import type { Edge } from "../../../generated/types/shared";
import type { Context } from "../../../generated/types/wire/sticky";
import type { Measurement } from "./measure";

/** Whether it is a strip across the middle of the content, with content to pass under it. Call while it is at rest. */
export function isStrip(box: Element, scroller: Scroller, edge: Edge): boolean {
  const way = edge === "top" ? "nextElementSibling" : "previousElementSibling";
  let next = box[way];
  while (next && !isRendered(next) && css(next).display !== "contents") next = next[way];
  const { left, right } = rect(box);
  const middle = rect(scroller.element).left + (scroller.element.clientWidth * scroller.scale) / 2;
  const isBeside = !!next && isRendered(next) && !overlaps(rect(box), rect(next));
  return !!next && !isBeside && left < middle - ROUNDING && right > middle + ROUNDING;
}

const overlaps = (a: DOMRect, b: DOMRect): boolean => a.left < b.right - ROUNDING && b.left < a.right - ROUNDING;

export function createBoxView(cx: Context, { scroller, offsets, lift, coversAny }: Measurement): BoxView {
  const box = cx.element!;
  return {
    element: box,
    isStuck: () => machine.isHeld(cx.core),
    room(edge, bars, target) {
      const offset = (offsets[edge] ?? bars) + lift;
      if (!target) return coversAny ? machine.room(cx.core, edge, offset, null) : 0;
      if (box.contains(target) || !scroller.element.contains(target)) return 0;
      const own = rect(target);
      const room = machine.room(cx.core, edge, offset, contentLine(scroller)(own[edge]));
      // An empty anchor stands for its line.
      const across = own.width > 2 * ROUNDING ? own : rect(target.parentElement ?? target);
      return room && overlaps(rect(box), across) && !(+css(box).zIndex < 0) ? room : 0;
    },
  };
}
