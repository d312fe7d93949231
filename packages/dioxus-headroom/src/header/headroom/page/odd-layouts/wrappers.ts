// Wrappers that would keep a bar from returning: by their overflow, their clip or their place in the stacking order.

import {
  css,
  hasAny,
  holdsFixed,
  isScrollContainer,
  lengthOf,
  overflows,
  overflowsSideways,
  type Patches,
  px,
  ROUNDING,
  rulerFor,
  type Styles,
} from "../../../../bridge/page";
import type { Override } from "./override";
import type { Situation } from "../situation";

/**
 * `position: sticky` binds to the nearest scroll container, even one that never scrolls, such as a wrapper with
 * `overflow-x: hidden`. `overflow: clip` looks the same and makes no scroll container. Returns the wrappers that it
 * freed.
 */
export function freeOverflow(
  patches: Patches,
  wrappers: HTMLElement[],
  onScrolling: (wrapper: HTMLElement) => void,
): HTMLElement[] {
  const containers = wrappers.filter(isScrollContainer);
  const scrolling = containers.find((wrapper) => css(wrapper).overflowX !== "hidden" && overflowsSideways(wrapper));
  if (scrolling) {
    onScrolling(scrolling);
    return [];
  }
  for (const wrapper of containers) {
    const { clientWidth, offsetWidth } = wrapper;
    patches.impose(wrapper, "overflow", css(wrapper).overflowY === "hidden" ? "clip" : "clip visible");
    // These styles do for the layout what a scroll container does and `clip` does not.
    patches.impose(wrapper, "column-span", "all");
    for (const name of ["min-width", "min-height"]) patches.suggest(wrapper, name, 0);
    const scrollbar = wrapper.clientWidth - clientWidth;
    if (scrollbar <= 0 || wrapper.offsetWidth !== offsetWidth) continue;
    patches.impose(wrapper, "padding-inline-end", px(lengthOf(wrapper, "padding-inline-end") + scrollbar));
    if (wrapper.offsetWidth !== offsetWidth)
      patches.impose(wrapper, "width", px(lengthOf(wrapper, "width") - scrollbar));
  }
  return containers;
}

function isStackingContext(wrapper: HTMLElement): boolean {
  const { position, zIndex, opacity, isolation, mixBlendMode, willChange } = css(wrapper);
  return (
    holdsFixed(wrapper) ||
    position === "sticky" ||
    (zIndex !== "auto" && (position !== "static" || /flex|grid/.test(css(wrapper.parentElement!).display))) ||
    +opacity < 1 ||
    /isolate|opacity/.test(isolation + willChange) ||
    mixBlendMode !== "normal" ||
    hasAny(wrapper, ["view-transition-name"])
  );
}

/**
 * A wrapper that the bar leaves behind is unclipped and raised only once it is out of view, so nobody sees the change.
 */
export function findWrapperOverride(
  wrapper: HTMLElement,
  { scroller, edge }: Situation,
  barHeight: number,
  barZIndex: string,
): Override[] {
  const { position, zIndex, overflowX, overflowY, display, contain, contentVisibility } = css(wrapper);
  const clips = overflowY === "clip";
  // Chromium 156 lets no press reach what has left a transformed box that clips on either axis.
  const blocksPresses = overflowX === "clip" && holdsFixed(wrapper);
  const isShut =
    hasAny(wrapper, ["clip-path", "mask-image"]) ||
    /paint|content|strict|auto/.test(contain + contentVisibility) ||
    (clips && overflows(wrapper)) ||
    (blocksPresses && overflowsSideways(wrapper));
  const stacks = isStackingContext(wrapper);
  if (display === "contents" || !(clips || stacks || isShut)) return [];
  const ruler = rulerFor(wrapper, scroller);
  // The z-index of a wrapper that holds only the bar is the header's own.
  const raises = stacks && !(ruler.span().height < 2 * barHeight && +zIndex > 0);
  const styles: Styles = {
    ...(clips && { "overflow-y": "visible" }),
    ...(blocksPresses && { "overflow-x": "visible" }),
    ...(raises && { "z-index": barZIndex, ...(position === "static" && { position: "relative", inset: "auto" }) }),
  };
  return [
    {
      element: wrapper,
      plan: () => (isShut ? undefined : Object.entries(styles).map(([name, value]) => [wrapper, name, value])),
      survey() {
        const { top, height } = ruler.span();
        const [until, from] = [top + barHeight - scroller.height, top + height - barHeight];
        if (edge !== "top") return until >= ROUNDING ? [until + ROUNDING, Infinity] : undefined;
        return from < scroller.extent - scroller.height - ROUNDING ? [-Infinity, from - ROUNDING] : undefined;
      },
    },
  ];
}
