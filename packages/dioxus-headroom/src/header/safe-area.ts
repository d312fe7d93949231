// Adds the safe area to the app's own padding. Script can't read `env()`, so a bar's stylesheet puts the safe area in
// its `scroll-margin`, to be read here.

import { type BaseContext, createAnimatedStyle, lengthOf, px, rect, root } from "../bridge/page";
import type { Edge } from "../generated/types/shared";

export const safeAreaOf = (bar: Element, side: string): number => lengthOf(bar, `scroll-margin-${side}`);

/** Returns a function to call in each measure, with the edge of the screen that the bar is on, if any. */
export function createSafeAreaPadding(cx: BaseContext, bar: HTMLElement): (edge: Edge | null) => void {
  const add = createAnimatedStyle(cx, "add");
  return (edge) => {
    const { left, right } = rect(bar);
    add();
    // How far the bar already is from each side of the screen.
    const gaps = { left, right: root().clientWidth - right, ...(edge && { [edge]: 0 }) };
    const paddings = Object.entries(gaps).flatMap(([side, gap]) => {
      const inset = safeAreaOf(bar, side) - Math.max(0, gap);
      // An app that pads by at least the safe area has seen to it.
      return lengthOf(bar, `padding-${side}`) < inset ? [[`padding-${side}`, px(inset)] as const] : [];
    });
    if (paddings.length) add(bar, Object.fromEntries(paddings));
  };
}
