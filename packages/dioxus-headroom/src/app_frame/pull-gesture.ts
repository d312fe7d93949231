// Reports the moves of a finger that touches a scroller which is at its top.

import {
  ancestors,
  type BaseContext,
  css,
  isScrollContainer,
  type Machine,
  overflows,
  OVERLAY,
  ROUNDING,
  type Scroller,
} from "../bridge/page";
import * as machine from "../generated/types/core/pull";

export interface PullHost {
  /** Whether a touch on the scroller's content is for this pull. */
  isFor(touch: Touch): boolean;
  /** Whether a pull takes the move from the browser. */
  claims: boolean;
  threshold(): number;
  onChange(): void;
  /** The finger lifted. */
  onRelease(): void;
}

/** Whether a touch is on the content round `own`, and not on an overlay or an element that handles drags itself. */
function isOnContent(target: Element, own: Element, scroller: Scroller): boolean {
  const between = [target, ...ancestors(target, scroller.element)].filter((box) => box !== scroller.element);
  const liesOver = (box: Element): boolean =>
    !box.contains(own) && (css(box).position === "fixed" || box.matches(OVERLAY));
  const takesDrags = (box: Element): boolean =>
    (/auto|scroll/.test(css(box).overflowY) && isScrollContainer(box) && overflows(box)) ||
    css(box).touchAction === "none" ||
    box.matches("input[type=range]");
  return !between.some((box) => liesOver(box) || takesDrags(box));
}

/** Returns a function to call in each measure. It listens only while the scroller is at its top. */
export function watchPulls(cx: BaseContext<unknown, Machine<"pull">>, host: PullHost): (scroller: Scroller) => void {
  let start: Touch | undefined;
  let onTarget: (() => void)[] = [];

  function onMove(event: TouchEvent): void {
    const [touch, second] = event.touches;
    if (!start || !touch) return;
    // This is a pinch, or the browser or the app has taken the move.
    if (second || (host.claims && (!event.cancelable || event.defaultPrevented))) return cancel();
    const isPull = machine.drag(
      cx.core,
      touch.clientX - start.clientX,
      touch.clientY - start.clientY,
      host.threshold(),
    );
    if (isPull && host.claims) event.preventDefault();
    host.onChange();
  }

  /** Returns whether a finger was being followed. */
  function stopFollowing(): boolean {
    const wasFollowing = !!start;
    start = undefined;
    for (const off of onTarget.splice(0)) off();
    return wasFollowing;
  }

  function cancel(): void {
    if (!stopFollowing()) return;
    machine.cancel(cx.core);
    host.onChange();
  }

  /** A touch stays with its first element, and reaches nothing else once a render has removed that. */
  function follow(touch: Touch, target: Element): void {
    start = touch;
    machine.touch(cx.core);
    onTarget = [
      cx.on<TouchEvent>(target, "touchmove", (event) => target.isConnected || onMove(event), { passive: !host.claims }),
      cx.on(target, "touchend", () => stopFollowing() && host.onRelease()),
      cx.on(target, "touchcancel", cancel),
    ];
  }

  return (scroller) => {
    function onStart({ touches, target }: TouchEvent): void {
      cancel();
      const isAtTop = !scroller.locks && scroller.position() < ROUNDING;
      if (touches.length !== 1 || !isAtTop) return;
      if (isOnContent(target as Element, cx.element!, scroller) && host.isFor(touches[0]!))
        follow(touches[0]!, target as Element);
    }

    // A listener that can cancel makes scrolling wait for it, and must be there before the touch is.
    const target = scroller.isWindow ? document : scroller.element;
    whileAtTop(cx, scroller, cancel, () => [
      cx.on(target, "touchstart", onStart, { passive: true }),
      cx.on(target, "touchmove", onMove, { passive: !host.claims }),
    ]);
  };
}

/** Keeps the listeners that `listen` adds only while the scroller is at its top. Call in each measure. */
function whileAtTop(cx: BaseContext, scroller: Scroller, onAway: () => void, listen: () => (() => void)[]): void {
  let listeners: (() => void)[] = [];
  const stop = (): void => listeners.splice(0).forEach((off) => off());

  function onScroll(position: number): void {
    if (position >= ROUNDING) {
      onAway();
      stop();
    } else if (!listeners.length) listeners = listen();
  }

  cx.follow(scroller, onScroll);
  cx.untilMeasure(stop);
  onScroll(scroller.position());
}
