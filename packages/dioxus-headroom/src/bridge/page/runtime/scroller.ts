// The window or an element that scrolls, with the one scroll listener that its widgets share.

import type { Edge } from "../../../generated/types/shared";
import { css, EDGE_NAMES, isLockedPage, lengthOf, type Patches, px, rect, root, type Scroller, zoomOf } from "../index";

export interface LiveScroller extends Scroller {
  /** Reads what the app's styles say of it. Once for each measure is enough. */
  restyle(): void;
  /** Holds the one scroll listener while anything follows the scroller. */
  sync(): void;
}

const UNMEASURED = { height: 0, extent: 0, top: 0, scale: 1, snaps: false, autoScrolls: 0, locks: 0, timing: "0s" };

/** The position that another library's scroll lock has taken from the window, if any. */
function positionUnderLock(): number {
  const page = [root(), document.body, ...document.body.children].find(isLockedPage);
  return page ? -lengthOf(page, "top") - Math.min(0, lengthOf(page, "margin-top")) : 0;
}

/** Raises the app's `scroll-padding`. Call `restyle` when that may have changed. */
function createScrollPadding(element: HTMLElement, patches: Patches): Pick<LiveScroller, "reserve" | "restyle"> {
  const reserved = { top: 0, bottom: 0 };
  const own = { top: "auto", bottom: "auto" };

  function reserve(edge: Edge, length: number): void {
    reserved[edge] = length;
    const wanted = px(element === root() ? length / zoomOf(element) : length);
    patches.impose(
      element,
      `scroll-padding-${edge}`,
      !length ? null : own[edge] === "auto" ? wanted : `max(${own[edge]}, ${wanted})`,
    );
  }

  return {
    reserve,
    restyle() {
      patches.clear();
      for (const edge of EDGE_NAMES) own[edge] = css(element).getPropertyValue(`scroll-padding-${edge}`);
      // It is back before any layout, in which a snapping page would move.
      for (const edge of EDGE_NAMES) reserve(edge, reserved[edge]);
    },
  };
}

function viewportHeight(box: Element, isWindow: boolean): number {
  // The root's height ignores a collapsed address bar; the visual viewport's does not.
  const visual = isWindow && visualViewport ? Math.round(visualViewport.height * visualViewport.scale) : 0;
  return visual > box.clientHeight + 1 ? visual : box.clientHeight;
}

export function createScroller(element: HTMLElement, patches: Patches): LiveScroller {
  const isWindow = element === root();
  const target = isWindow ? window : element;
  const padding = createScrollPadding(element, patches);
  let [isReversed, hadBars] = [false, false];
  /** What to add to `scrollTop`, which in a `column-reverse` pane is 0 at the bottom. */
  let origin = 0;
  let locked = 0;

  function onScroll(): void {
    const now = isWindow ? scrollY || (locked = positionUnderLock()) : element.scrollTop + origin;
    for (const follower of scroller.onScroll) follower(now);
  }

  const scroller: LiveScroller = {
    ...UNMEASURED,
    element,
    isWindow,
    bars: [],
    onScroll: new Set(),
    onBars: new Set(),
    reserve: padding.reserve,
    position: isWindow ? (): number => window.scrollY || locked : (): number => element.scrollTop + origin,
    scrollTo: (to, behavior = "instant") => target.scrollTo({ top: to - origin, behavior }),
    restyle() {
      const style = css(element);
      isReversed = !isWindow && style.display.includes("flex") && style.flexDirection === "column-reverse";
      scroller.snaps = style.scrollSnapType !== "none";
      padding.restyle();
    },
    measure() {
      const box = (isWindow && document.scrollingElement) || element;
      scroller.height = viewportHeight(box, isWindow);
      locked = isWindow && !scrollY ? positionUnderLock() : 0;
      scroller.extent = locked ? Math.max(scroller.extent, locked + scroller.height) : box.scrollHeight;
      if (isWindow) return;
      const { top, height } = rect(element);
      scroller.scale = Math.abs(height - element.offsetHeight) < 1 ? 1 : height / element.offsetHeight || 1;
      scroller.top = top + element.clientTop * scroller.scale;
      origin = isReversed ? scroller.extent - scroller.height : 0;
    },
    total: (edge, length) =>
      scroller.bars.reduce((sum, bar) => (bar.edge === edge && bar.overContent ? sum + bar[length]() : sum), 0),
    sync() {
      if (hadBars && !scroller.bars.length) {
        scroller.timing = "0s";
        for (const edge of EDGE_NAMES) padding.reserve(edge, 0);
        for (const listener of scroller.onBars) listener();
      }
      hadBars = scroller.bars.length > 0;
      if (scroller.onScroll.size) target.addEventListener("scroll", onScroll, { passive: true });
      else target.removeEventListener("scroll", onScroll);
    },
  };
  return scroller;
}
