// Tells the core when the page may move for the reader, not by them: history, links, the keyboard.

import { fragmentTarget, QUIETLY, READER_INPUT, rect } from "../bridge/page/helpers/dom";
import { isTextField } from "../bridge/page/helpers/focus";
import { watchScrollEnd } from "../bridge/page/helpers/scroll-end";
import type { BaseContext, Machine, Scroller } from "../bridge/page/types";
import * as machine from "../generated/types/core/bar";

export interface Arrivals {
  begin(): void;
  /** A move that is not the reader's lasts for as long as the page scrolls. */
  onScroll(): void;
}

export function watchArrivals(
  cx: BaseContext,
  core: Machine<"bar">,
  onArrival: () => void,
  onKeyboard: () => void,
): Arrivals {
  let listeners: (() => void)[] = [];
  const scrollEnd = watchScrollEnd(cx, end);

  function end(): void {
    for (const off of listeners.splice(0)) off();
    machine.endArrival(core);
  }

  function awaitEnd(): void {
    if (!listeners.length) listeners = READER_INPUT.map((type) => cx.on(window, type, end, QUIETLY));
    scrollEnd.postpone();
  }

  function expect(): void {
    machine.beginArrival(core);
    awaitEnd();
  }

  function begin(): void {
    expect();
    onArrival();
  }

  cx.on(window, "popstate", begin);
  cx.on(window, "hashchange", begin);
  cx.on<PageTransitionEvent>(window, "pageshow", (event) => event.persisted && begin());
  cx.on(document, "visibilitychange", () => document.hidden || begin());
  if (visualViewport) {
    machine.resizeVisual(core, visualViewport.height, false);
    cx.on(visualViewport, "resize", () => {
      if (!machine.resizeVisual(core, visualViewport!.height, isTextField(document.activeElement))) return;
      awaitEnd();
      onKeyboard();
    });
  }

  const [load] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  if (location.hash || (load && load.type !== "navigate")) expect();

  return { begin, onScroll: () => listeners.length && scrollEnd.postpone() };
}

/** The browser may have jumped to the URL's fragment before there was any scroll padding. */
export function uncoverFragment(scroller: Scroller): void {
  const target = fragmentTarget(location.hash);
  if (target && Math.abs(rect(target).top - scroller.top) < 1) target.scrollIntoView({ behavior: "instant" });
}
