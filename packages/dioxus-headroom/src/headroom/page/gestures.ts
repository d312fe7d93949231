// The input that only some options need, listened for only while they are on.

import { QUIETLY } from "../../bridge/page/shared/dom";
import { watchScrollEnd } from "../../bridge/page/shared/scroll-end";
import type { Scroller } from "../../bridge/page/types";
import { BarMode } from "../../generated/types/shared";
import type { Context } from "../../generated/types/wire/headroom";

/** Returns a function to call in each measure, with the scroller as it is then. */
export function watchGestures(
  cx: Context,
  onPointer: (distance: number) => void,
  onRest: () => void,
): (scroller: Scroller) => void {
  let listeners: (() => void)[] = [];
  const rest = watchScrollEnd(cx, onRest);

  return (scroller) => {
    const { edge, mode, reveal_near_edge: reach } = cx.options;
    const area = scroller.isWindow ? document.documentElement : scroller.element;
    for (const off of listeners) off();
    listeners = [];
    if (mode === BarMode.FollowAndSettle) {
      cx.follow(scroller, () => rest.postpone());
      listeners = rest.awaitRelease(window);
    }
    if (reach) {
      const onMove = (event: PointerEvent): void => {
        if (event.pointerType === "touch") return;
        if (!scroller.isWindow) scroller.measure();
        const fromTop = (event.clientY - scroller.top) / scroller.scale;
        onPointer(edge === "top" ? fromTop : scroller.height - fromTop);
      };
      listeners.push(
        cx.on(area, "pointermove", onMove, QUIETLY),
        cx.on(area, "pointerleave", () => onPointer(NaN)),
      );
    }
  };
}
