// Adds the safe area to the app's own padding.

import { css, lengthOf, px, rect, root } from "../../bridge/page/shared/dom";
import { holdStill } from "../../bridge/page/shared/motion";
import type { BaseContext } from "../../bridge/page/types";
import type { Edge } from "../../generated/types/shared";
import type { Parts } from "./parts";

/** Returns a function to call in each measure, with the edge of the screen that the bar is on, if any. */
export function createNotchGuard(
  cx: BaseContext,
  { bar, probe }: Pick<Parts, "bar" | "probe">,
): (edge: Edge | null) => void {
  const patches = cx.patches();
  const trial = cx.patches();
  let guarded = "";

  return (edge) => {
    const { left, right } = rect(bar);
    // How far the bar already is from each side of the screen.
    const gaps = { left, right: root().clientWidth - right, ...(edge && { [edge]: 0 }) };
    const insets = Object.entries(gaps)
      .map(([side, gap]) => [side, lengthOf(probe, `scroll-margin-${side}`) - Math.max(0, gap)] as const)
      .filter(([, inset]) => inset > 0);
    if (!insets.length && !guarded) return;
    if (guarded !== (guarded = insets.join())) cx.remeasure();
    holdStill(trial, bar);
    patches.clear();
    for (const [side, inset] of insets) {
      const own = lengthOf(bar, `padding-${side}`);
      // An app that pads by at least the safe area has seen to it.
      if (own < inset) patches.impose(bar, `padding-${side}`, px(own + inset));
    }
    css(bar).getPropertyValue("opacity");
    trial.clear();
  };
}
