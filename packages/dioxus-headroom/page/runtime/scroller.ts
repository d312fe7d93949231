import { css, rect, root } from "../shared/dom";
import type { Scroller } from "../types";

export interface LiveScroller extends Scroller {
  /** Holds the one scroll listener while anything follows the scroller. */
  sync(): void;
}

export function createScroller(element: HTMLElement): LiveScroller {
  const isWindow = element === root();
  const target = isWindow ? window : element;
  const { scrollPaddingTop: top, scrollPaddingBottom: bottom } = css(element);
  const position = isWindow ? (): number => window.scrollY : (): number => element.scrollTop;

  function onScroll(): void {
    const now = isWindow ? scrollY : element.scrollTop;
    const followers = scroller.onScroll;
    for (let i = 0; i < followers.length; i++) followers[i]!(now);
  }

  const scroller: LiveScroller = {
    element,
    isWindow,
    height: 0,
    extent: 0,
    top: 0,
    ownPadding: { top, bottom },
    guides: 0,
    locks: 0,
    bars: [],
    timing: "0s",
    onScroll: [],
    onBars: [],
    position,
    scrollTo: (to, behavior = "instant") => target.scrollTo({ top: to, behavior }),
    measure() {
      const box = (isWindow && document.scrollingElement) || element;
      // The root's height ignores a collapsed address bar; the visual viewport's does not.
      const visual = isWindow && visualViewport ? Math.round(visualViewport.height * visualViewport.scale) : 0;
      scroller.height = visual > box.clientHeight + 1 ? visual : box.clientHeight;
      scroller.extent = box.scrollHeight;
      scroller.top = isWindow ? 0 : rect(element).top + element.clientTop;
    },
    total: (edge, length) =>
      scroller.bars.reduce((sum, bar) => (bar.edge === edge && bar.overContent ? sum + bar[length]() : sum), 0),
    sync() {
      if (scroller.onScroll.length) target.addEventListener("scroll", onScroll, { passive: true });
      else target.removeEventListener("scroll", onScroll);
    },
  };
  return scroller;
}
