// The input that only some options need, listened for only while they are on.

import { QUIETLY, SCROLL_IDLE } from "../shared/dom";
import type { Context, Scroller } from "../types";
import { type BarOptions, Mode } from "./options";

/** Returns a function to call in each measure, with the scroller as it is then. */
export function watchGestures(
  cx: Context<BarOptions>,
  onPointer: (distance: number) => void,
  onRest: () => void,
): (scroller: Scroller) => void {
  let listeners: (() => void)[] = [];
  let touching = false;
  const rest = cx.timer(() => touching || onRest());

  function onTouch(event: TouchEvent): void {
    touching = event.touches.length > 0;
    rest(SCROLL_IDLE);
  }

  return (scroller) => {
    const { edge, mode, revealNearEdge } = cx.options;
    const area = scroller.isWindow ? document.documentElement : scroller.element;
    for (const off of listeners) off();
    listeners = [];
    if (mode === Mode.FollowAndSettle) {
      cx.follow(scroller, () => rest(SCROLL_IDLE));
      listeners = ["touchstart", "touchend", "touchcancel"].map((type) => cx.on(window, type, onTouch, QUIETLY));
    }
    if (revealNearEdge) {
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
