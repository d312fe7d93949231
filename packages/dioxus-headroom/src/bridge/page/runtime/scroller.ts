import { css, lengthOf, px, rect, root } from "../helpers/dom";
import { isLockedPage } from "../helpers/fixed";
import { zoomOf } from "../helpers/geometry";
import type { Patches, Scroller } from "../types";
import { type Edge, EDGE_NAMES } from "../../../generated/types/shared";

export interface LiveScroller extends Scroller {
  /** Reads what the app's styles say of it. Once for each measure is enough. */
  restyle(): void;
  /** Holds the one scroll listener while anything follows the scroller. */
  sync(): void;
}

/** The position that another library's scroll lock has taken from the window, if any. */
function positionUnderLock(): number {
  const page = [root(), document.body, ...document.body.children].find(isLockedPage);
  return page ? -lengthOf(page, "top") - Math.min(0, lengthOf(page, "margin-top")) : 0;
}

export function createScroller(element: HTMLElement, padding: Patches): LiveScroller {
  const isWindow = element === root();
  const target = isWindow ? window : element;
  const reserved = { top: 0, bottom: 0 };
  const ownPadding = { top: "auto", bottom: "auto" };
  let reversed = false;
  let hadBars = false;
  /** A reversed pane counts its `scrollTop` down from 0 at its end. */
  let origin = 0;
  let locked = 0;

  function onScroll(): void {
    const now = isWindow ? scrollY || (locked = positionUnderLock()) : element.scrollTop + origin;
    for (const follower of scroller.onScroll) follower(now);
  }

  function reserve(edge: Edge, length: number): void {
    reserved[edge] = length;
    const own = ownPadding[edge];
    const wanted = px(isWindow ? length / zoomOf(element) : length);
    padding.impose(
      element,
      `scroll-padding-${edge}`,
      !length ? null : own === "auto" ? wanted : `max(${own}, ${wanted})`,
    );
  }

  const scroller: LiveScroller = {
    element,
    isWindow,
    height: 0,
    extent: 0,
    top: 0,
    scale: 1,
    snaps: false,
    guides: 0,
    locks: 0,
    bars: [],
    timing: "0s",
    onScroll: new Set(),
    onBars: new Set(),
    reserve,
    position: isWindow ? (): number => window.scrollY || locked : (): number => element.scrollTop + origin,
    scrollTo: (to, behavior = "instant") => target.scrollTo({ top: to - origin, behavior }),
    restyle() {
      padding.clear();
      const style = css(element);
      for (const edge of EDGE_NAMES) ownPadding[edge] = style.getPropertyValue(`scroll-padding-${edge}`);
      reversed = !isWindow && style.display.includes("flex") && style.flexDirection === "column-reverse";
      scroller.snaps = style.scrollSnapType !== "none";
      // Before any layout, which would snap without it.
      for (const edge of EDGE_NAMES) reserve(edge, reserved[edge]);
    },
    measure() {
      const box = (isWindow && document.scrollingElement) || element;
      // The root's height ignores a collapsed address bar; the visual viewport's does not.
      const visual = isWindow && visualViewport ? Math.round(visualViewport.height * visualViewport.scale) : 0;
      scroller.height = visual > box.clientHeight + 1 ? visual : box.clientHeight;
      locked = isWindow && !scrollY ? positionUnderLock() : 0;
      scroller.extent = locked ? Math.max(scroller.extent, locked + scroller.height) : box.scrollHeight;
      if (isWindow) return;
      const { top, height } = rect(element);
      scroller.scale = Math.abs(height - element.offsetHeight) < 1 ? 1 : height / element.offsetHeight || 1;
      scroller.top = top + element.clientTop * scroller.scale;
      origin = reversed ? scroller.extent - scroller.height : 0;
    },
    total: (edge, length) =>
      scroller.bars.reduce((sum, bar) => (bar.edge === edge && bar.overContent ? sum + bar[length]() : sum), 0),
    sync() {
      if (hadBars && !scroller.bars.length) {
        scroller.timing = "0s";
        for (const edge of EDGE_NAMES) reserve(edge, 0);
        for (const listener of scroller.onBars) listener();
      }
      hadBars = scroller.bars.length > 0;
      if (scroller.onScroll.size) target.addEventListener("scroll", onScroll, { passive: true });
      else target.removeEventListener("scroll", onScroll);
    },
  };
  return scroller;
}
