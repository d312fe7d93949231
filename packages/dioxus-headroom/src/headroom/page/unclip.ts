// `position: sticky` binds to the nearest scroll container, even one that never scrolls, such as a
// wrapper with `overflow-x: hidden`. `overflow: clip` looks the same and is no scroll container.

import { css, isScrollContainer, lengthOf, px, scrollRange } from "../../bridge/page/shared/dom";
import type { BaseContext, Patches } from "../../bridge/page/types";

export const overflowsSideways = (element: Element): boolean => element.scrollWidth > element.clientWidth + 1;

export interface Unclipper {
  /** Gives back each wrapper that may have become a scroller, or something else, since. */
  review(): void;
  isStale(): boolean;
  /** Frees these wrappers, and gives back any others. Returns those that really scroll sideways. */
  free(wrappers: HTMLElement[]): HTMLElement[];
}

/** What the app's styles for a wrapper may depend on, and whether it has anything to scroll. */
const circumstances = (wrapper: HTMLElement): string =>
  [
    wrapper.className,
    wrapper.style.cssText,
    wrapper.hidden,
    innerWidth,
    scrollRange(wrapper),
    overflowsSideways(wrapper),
  ].join();

export function createUnclipper(cx: BaseContext): Unclipper {
  const freed = new Map<HTMLElement, { patches: Patches; when: string }>();
  let count = 0;
  cx.onDestroy(() => count && cx.remeasureAll());

  function release(wrapper: HTMLElement): void {
    freed.get(wrapper)?.patches.clear();
    freed.delete(wrapper);
  }

  function unclip(wrapper: HTMLElement): void {
    const patches = cx.patches();
    const { overflowY, minWidth, minHeight, display } = css(wrapper);
    const { clientWidth, offsetWidth } = wrapper;
    patches.impose(wrapper, "overflow-x", "clip");
    patches.impose(wrapper, "overflow-y", overflowY === "hidden" ? "clip" : "visible");
    // What a scroll container does for layout, and `clip` does not.
    if (display === "block") patches.impose(wrapper, "display", "flow-root");
    if (display === "list-item") patches.impose(wrapper, "column-span", "all");
    if (minWidth === "auto") patches.impose(wrapper, "min-width", 0);
    if (minHeight === "auto") patches.impose(wrapper, "min-height", 0);
    const scrollbar = wrapper.clientWidth - clientWidth;
    if (scrollbar > 0 && wrapper.offsetWidth === offsetWidth) {
      patches.impose(wrapper, "padding-inline-end", px(lengthOf(wrapper, "padding-inline-end") + scrollbar));
      if (wrapper.offsetWidth !== offsetWidth)
        patches.impose(wrapper, "width", px(lengthOf(wrapper, "width") - scrollbar));
    }
    freed.set(wrapper, { patches, when: circumstances(wrapper) });
  }

  return {
    review() {
      for (const [wrapper, { when }] of freed) if (circumstances(wrapper) !== when) release(wrapper);
    },
    isStale: () => [...freed].some(([wrapper, { when }]) => circumstances(wrapper) !== when),
    free(wrappers) {
      for (const wrapper of freed.keys()) if (!wrappers.includes(wrapper)) release(wrapper);
      const containers = wrappers.filter(isScrollContainer);
      const scrolling = containers.filter(
        (wrapper) => css(wrapper).overflowX !== "hidden" && overflowsSideways(wrapper),
      );
      if (!scrolling.length) containers.forEach(unclip);
      // Other widgets in these wrappers may now stick, or no longer.
      if (freed.size !== count) cx.remeasureAll();
      count = freed.size;
      return scrolling;
    },
  };
}
