// The window or an element that scrolls, with the one scroll listener that its widgets share.

import { css, isLockedPage, lengthOf, type Patches, rect, root, ROUNDING, type Scroller } from "../index";
import { createScrollPadding } from "./scroll-padding";

export interface LiveScroller extends Scroller {
  /** Reads what the app's styles say of it. Once for each measure is enough. */
  restyle(): void;
  /** Holds the one scroll listener while anything follows the scroller. */
  sync(): void;
}

const UNMEASURED = {
  height: 0,
  extent: 0,
  top: 0,
  scale: 1,
  snaps: false,
  autoScrolls: 0,
  locks: 0,
  timing: "0s",
  heard: 0,
};

/** The position that another library's scroll lock has taken from the window, if any. */
function positionUnderLock(): number {
  const page = [root(), document.body, ...document.body.children].find(isLockedPage);
  return page ? -lengthOf(page, "top") - Math.min(0, lengthOf(page, "margin-top")) : 0;
}

function viewportHeight(box: Element, isWindow: boolean): number {
  // The root's height ignores a collapsed address bar; the visual viewport's does not.
  const visual = isWindow && visualViewport ? Math.round(visualViewport.height * visualViewport.scale) : 0;
  return visual > box.clientHeight + ROUNDING ? visual : box.clientHeight;
}

export function createScroller(element: HTMLElement, patches: Patches): LiveScroller {
  const isWindow = element === root();
  const target = isWindow ? window : element;
  const padding = createScrollPadding(element, patches, () => scroller);
  let [isReversed, hadBars] = [false, false];
  /** What to add to `scrollTop`, which in a `column-reverse` pane is 0 at the bottom. */
  let origin = 0;
  let locked = 0;

  function onScroll(): void {
    const now = (scroller.heard = isWindow ? scrollY || (locked = positionUnderLock()) : element.scrollTop + origin);
    for (const follower of scroller.onScroll) follower(now);
  }

  const scroller: LiveScroller = {
    ...UNMEASURED,
    ...padding,
    element,
    isWindow,
    bars: [],
    onScroll: new Set(),
    onBars: new Set(),
    boxes: new Set(),
    position: isWindow ? (): number => window.scrollY || locked : (): number => element.scrollTop + origin,
    scrollTo: (to, behavior = "instant") => target.scrollTo({ top: to - origin, behavior }),
    restyle() {
      const style = css(element);
      isReversed = !isWindow && style.display.includes("flex") && style.flexDirection === "column-reverse";
      scroller.snaps = style.scrollSnapType !== "none";
      padding.restyle();
      scroller.heard = scroller.position();
    },
    measure() {
      const box = (isWindow && document.scrollingElement) || element;
      scroller.height = viewportHeight(box, isWindow);
      locked = isWindow && !scrollY ? positionUnderLock() : 0;
      // Zoomed out, a device pixel is longer than the one CSS pixel that `ROUNDING` allows for it.
      const extent = box.scrollHeight - Math.max(0, 1 / devicePixelRatio - 1);
      scroller.extent = locked ? Math.max(scroller.extent, locked + scroller.height) : extent;
      if (isWindow) return;
      const { top, height } = rect(element);
      scroller.scale = Math.abs(height - element.offsetHeight) < ROUNDING ? 1 : height / element.offsetHeight || 1;
      scroller.top = top + element.clientTop * scroller.scale;
      // The top of a reversed pane is its far end, which is known only roughly.
      const range = scroller.extent - scroller.height;
      origin = !isReversed ? 0 : Math.abs(range + element.scrollTop) < ROUNDING ? -element.scrollTop : range;
    },
    total: (edge, length) =>
      scroller.bars.reduce((sum, bar) => (bar.edge === edge && bar.overContent ? sum + bar[length]() : sum), 0),
    sync() {
      if (hadBars && !scroller.bars.length) {
        scroller.timing = "0s";
        for (const listener of scroller.onBars) listener();
      }
      hadBars = scroller.bars.length > 0;
      padding.pad();
      if (scroller.onScroll.size) target.addEventListener("scroll", onScroll, { passive: true });
      else target.removeEventListener("scroll", onScroll);
    },
  };
  return scroller;
}
