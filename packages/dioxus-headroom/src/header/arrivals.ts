// An arrival is a scroll that takes the reader somewhere new, and is not their own: Back, a link or a new route.
// A bar shows for it, whichever way the page moves. This tells when one begins and ends.

import {
  type BaseContext,
  onTraversal,
  PASSIVE_CAPTURE,
  READER_INPUT,
  type Scroller,
  watchScrollEnd,
} from "../bridge/page";
import type { Control } from "../generated/types/shared";

export interface ArrivalListeners {
  /** Until `onEnd`, scrolling is an arrival. */
  onBegin(): void;
  /** The page may already be at the new place. */
  onArrival(): void;
  onEnd(): void;
}

export interface Arrivals {
  begin(): void;
  /** Calls `onEnd` once the page has stopped scrolling, or the reader has taken over. */
  awaitEnd(): void;
  /** Call for each scroll. */
  onScroll(): void;
}

export function watchArrivals(cx: BaseContext, { onBegin, onArrival, onEnd }: ArrivalListeners): Arrivals {
  let listeners: (() => void)[] = [];
  const scrollEnd = watchScrollEnd(cx, end);

  function end(): void {
    for (const off of listeners.splice(0)) off();
    onEnd();
  }

  function awaitEnd(): void {
    if (!listeners.length) listeners = READER_INPUT.map((type) => cx.on(window, type, end, PASSIVE_CAPTURE));
    scrollEnd.postpone();
  }

  function expect(): void {
    onBegin();
    awaitEnd();
  }

  function begin(): void {
    expect();
    onArrival();
  }

  onTraversal(cx, "popstate", begin);
  onTraversal(cx, "hashchange", begin);
  cx.on<PageTransitionEvent>(window, "pageshow", (event) => event.persisted && begin());
  cx.on(document, "visibilitychange", () => document.hidden || begin());
  const [load] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  if (location.hash || (load && load.type !== "navigate")) expect();

  return { begin, awaitEnd, onScroll: () => listeners.length && scrollEnd.postpone() };
}

/** What other widgets are doing to a scroller, from which the core tells whose a scroll is. */
export const controlOf = ({ autoScrolls, locks }: Scroller): Control => ({
  is_auto_scroll: !!autoScrolls,
  locked: !!locks,
});

/**
 * The position that a bar uses in a measure. If the reader has just switched scrollers, the bar has yet to hear that
 * scroll. `before` is the bar's last scroller, and `heard` its last position there.
 */
export function positionToLayOut(scroller: Scroller, before: Scroller | undefined, heard: number): number {
  if (scroller.positionBeforeSwitch === undefined) return scroller.position();
  return scroller === before ? heard : scroller.positionBeforeSwitch;
}
