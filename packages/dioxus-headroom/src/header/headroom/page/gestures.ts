// The input that only some options and pages need, listened for only there.

import { PASSIVE_CAPTURE, type Scroller, smoothUnlessReduced, watchScrollEnd } from "../../../bridge/page";
import { BarMode } from "../../../generated/types/shared";
import type { Context } from "../../../generated/types/wire/headroom";

export interface GestureListeners {
  /** The mouse is this far from the bar's edge. NaN means that it has left. */
  onPointer(distance: number): void;
  /** Scrolling has ended, and no finger is down. */
  onRest(): void;
  /** The page is about to snap again, by at most `reach`, which is no scroll of the reader's. */
  onSnap(position: number, reach: number): void;
}

/** Returns a function to call in each measure, with the scroller as it is then. */
export function watchGestures(
  cx: Context,
  { onPointer, onRest, onSnap }: GestureListeners,
): (scroller: Scroller) => void {
  let listeners: (() => void)[] = [];
  let scroller: Scroller;
  let snappedWith: number | undefined;
  const rest = watchScrollEnd(cx, () => {
    onRest();
    // The browser chose its snap point before the bar came or went, and with it the scroll padding.
    const padding = scroller.room(cx.options.edge, {});
    if (scroller.snaps && !scroller.autoScrolls && padding !== snappedWith) {
      // Firefox 153 may rest up to twice the padding from a snap point.
      onSnap(scroller.position(), 2 * scroller.total(cx.options.edge, "height"));
      scroller.scrollTo(scroller.position(), smoothUnlessReduced());
    }
    snappedWith = padding;
  });

  return (found) => {
    scroller = found;
    const { edge, mode, reveal_near_edge: reach } = cx.options;
    const area = scroller.isWindow ? document.documentElement : scroller.element;
    for (const off of listeners) off();
    listeners = [];
    if (mode === BarMode.FollowAndSettle || scroller.snaps) {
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
        cx.on(area, "pointermove", onMove, PASSIVE_CAPTURE),
        cx.on(area, "pointerleave", () => onPointer(NaN)),
      );
    }
  };
}
