// Adds the safe area to the app's own padding.

import { css, lengthOf, px } from "../../bridge/page/shared/dom";
import { holdStill } from "../../bridge/page/shared/motion";
import type { BaseContext } from "../../bridge/page/types";
import type { Edge } from "../../generated/types/shared";
import type { Parts } from "./parts";

/** Returns a function to call in each measure, with the edge of the screen that the bar is on, if any. */
export function createNotchGuard(cx: BaseContext, { bar, probe }: Parts): (edge: Edge | null) => void {
  const patches = cx.patches();
  const trial = cx.patches();
  let guarded = 0;

  return (edge) => {
    const inset = edge ? lengthOf(probe, `scroll-margin-${edge}`) : 0;
    if (!inset && !guarded) return;
    if (inset !== guarded) cx.remeasure();
    guarded = inset;
    holdStill(trial, bar);
    patches.clear();
    const own = lengthOf(bar, `padding-${edge}`);
    // An app that pads by at least the safe area has seen to it.
    if (own < inset) patches.impose(bar, `padding-${edge}`, px(own + inset));
    css(bar).getPropertyValue("opacity");
    trial.clear();
  };
}
