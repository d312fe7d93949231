// Says when scrolling has ended. Safari before 26.2 and WebKitGTK 2.50 have no `scrollend` event.
// https://bugs.webkit.org/show_bug.cgi?id=201556

import type { BaseContext } from "../types";
import { PASSIVE_CAPTURE } from "./dom";

/** With no scroll event for this many milliseconds, scrolling has ended. */
export const SCROLL_IDLE = 150;

export interface ScrollEnd {
  /** Something scrolled, or is about to. Starts the wait again. */
  postpone(delay?: number): void;
  cancel(): void;
  /** Also waits until no finger is on `target`. Returns the ways to stop listening. */
  awaitRelease(target: EventTarget): (() => void)[];
}

/** With `awaitsFrame`, one more frame passes first: its scroll event may not have been delivered yet. */
export function watchScrollEnd(
  cx: BaseContext,
  onEnd: () => void,
  { idle = SCROLL_IDLE, awaitsFrame = true } = {},
): ScrollEnd {
  let frame = 0;
  let touching = false;
  const finish = (): unknown => touching || onEnd();
  const wait = cx.timer(() => (awaitsFrame ? (frame = requestAnimationFrame(finish)) : finish()));
  cx.onDestroy(cancel);

  function cancel(): void {
    cancelAnimationFrame(frame);
    wait();
  }

  function postpone(delay = idle): void {
    cancel();
    wait(delay);
  }

  function onTouch(event: TouchEvent): void {
    touching = event.touches.length > 0;
    postpone();
  }

  return {
    postpone,
    cancel,
    awaitRelease: (target) =>
      ["touchstart", "touchend", "touchcancel"].map((type) => cx.on(target, type, onTouch, PASSIVE_CAPTURE)),
  };
}
