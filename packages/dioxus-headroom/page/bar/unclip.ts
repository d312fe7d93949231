// `position: sticky` binds to the nearest scroll container, even one that never scrolls, such as a
// wrapper with `overflow-x: hidden`. `overflow: clip` looks the same and is no scroll container.

import { css, describe, isScrollContainer, overflows, rect } from "../shared/dom";
import type { Context, Patches, Scroller } from "../types";

const TRAPS_BAR = /paint|content|strict/;

const overflowsSideways = (element: Element): boolean => element.scrollWidth > element.clientWidth + 1;

export interface Unclipper {
  /** Gives back each wrapper that may have become a scroller since. */
  review(): void;
  free(wrappers: HTMLElement[], scroller: Scroller, slot: HTMLElement): void;
}

export function createUnclipper(cx: Context<unknown>): Unclipper {
  const freed = new Map<HTMLElement, { patches: Patches; scrolledSideways: boolean }>();
  const release = (wrapper: HTMLElement): void => {
    freed.get(wrapper)?.patches.clear();
    freed.delete(wrapper);
  };
  const spare: Patches[] = [];

  return {
    review() {
      for (const [wrapper, { patches, scrolledSideways }] of freed) {
        if (overflows(wrapper) || (scrolledSideways && overflowsSideways(wrapper))) {
          release(wrapper);
          spare.push(patches);
        }
      }
    },
    free(wrappers, scroller, slot) {
      for (const wrapper of wrappers) {
        const { overflowX, overflowY, display, minWidth, contain } = css(wrapper);
        const scrolledSideways = overflowX !== "hidden";
        const container = isScrollContainer(wrapper);
        const short = rect(wrapper).height < rect(slot).height + scroller.height / 2;
        const clipsBar =
          short && (TRAPS_BAR.test(contain) || overflowY === "clip" || (container && overflows(wrapper)));
        if (clipsBar || (container && scrolledSideways && overflowsSideways(wrapper))) {
          cx.warn(`the overflow of ${describe(wrapper)} keeps the bar from returning; move the bar out of it`);
        } else if (container) {
          const patches = spare.pop() ?? cx.patches();
          freed.set(wrapper, { patches, scrolledSideways });
          patches.set(wrapper, "overflow-x", "clip!important");
          patches.set(wrapper, "overflow-y", overflowY === "hidden" && !short ? "clip!important" : "visible!important");
          // What a scroll container does for layout, and `clip` does not.
          if (display === "block") patches.set(wrapper, "display", "flow-root");
          if (minWidth === "auto") patches.set(wrapper, "min-width", 0);
        }
      }
    },
  };
}
