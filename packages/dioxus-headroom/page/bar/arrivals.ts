// Notices when the page moves for the reader, not by them: history, links, restores, the keyboard.

import { QUIETLY, READER_INPUT, SCROLL_IDLE } from "../shared/dom";
import { isTextField } from "../shared/focus";
import type { Context } from "../types";

export const enum Move {
  None,
  /** The bar stays as it is. */
  Adjustment,
  /** The bar shows. */
  Arrival,
}

export interface Arrivals {
  /** Why the page is being moved, if it is. Each call during a scroll extends the wait. */
  underWay(): Move;
  begin(): void;
}

export function watchArrivals(cx: Context<unknown>, arrive: () => void, onAdjustment: () => void): Arrivals {
  let listeners: (() => void)[] = [];
  let move = Move.None;
  let frame = 0;
  // The last frame first: its scroll event may not have been delivered yet.
  const wait = cx.timer(() => (frame = requestAnimationFrame(end)));
  cx.onDestroy(() => cancelAnimationFrame(frame));

  function end(): void {
    for (const off of listeners) off();
    listeners = [];
    move = Move.None;
  }

  function extend(): void {
    cancelAnimationFrame(frame);
    wait(SCROLL_IDLE);
  }

  function excuse(reason: Move): void {
    move = reason;
    if (!listeners.length) listeners = READER_INPUT.map((type) => cx.on(window, type, () => end(), QUIETLY));
    extend();
  }

  function begin(): void {
    excuse(Move.Arrival);
    arrive();
  }

  cx.on(window, "popstate", begin);
  cx.on(window, "hashchange", begin);
  cx.on<PageTransitionEvent>(window, "pageshow", (event) => event.persisted && begin());
  cx.on(document, "visibilitychange", () => document.hidden || begin());
  // An on-screen keyboard is followed by a scroll to the field. An address bar is not: it
  // collapses in the middle of the reader's own gesture.
  let visualHeight = visualViewport?.height ?? 0;
  if (visualViewport) {
    cx.on(visualViewport, "resize", () => {
      const before = visualHeight;
      visualHeight = visualViewport!.height;
      if (isTextField(document.activeElement) && Math.abs(visualHeight - before) > visualHeight / 5) {
        excuse(Move.Adjustment);
        onAdjustment();
      }
    });
  }

  const [load] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  if (location.hash || (load && load.type !== "navigate")) excuse(Move.Arrival);

  return {
    begin,
    underWay() {
      if (move) extend();
      return move;
    },
  };
}
