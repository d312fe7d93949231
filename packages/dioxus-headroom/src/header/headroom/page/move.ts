// Turns what the core shows into a move of the bar's box.

import { css, prefersReducedMotion } from "../../../bridge/page";
import type { Move } from "../../../bridge/page/slide";
import type { Level, Shown } from "../../../generated/types/shared";
import type { Context } from "../../../generated/types/wire/headroom";
import { safeAreaOf } from "../../safe-area";
import type { Positioning } from "./positioning";
import type { Situation } from "./situation";

/** The duration and easing of a slide, from the app's variables. */
export function slideTiming(cx: Context, bar: HTMLElement): string {
  if (prefersReducedMotion()) return "0s";
  const variable = (name: string): string => css(bar).getPropertyValue(`--headroom-${name}`);
  let duration = variable("duration") || "200ms";
  if (duration.includes("(")) {
    // A variable's `calc()` is worked out only when a property uses it.
    cx.impose(bar, "transition-delay", duration);
    duration = css(bar).transitionDelay;
    cx.impose(bar, "transition-delay", null);
  }
  return `${duration} ${variable("easing") || "ease-in-out"}`;
}

export function moveFor(
  cx: Context,
  { scroller, edge, ruler }: Situation,
  positioning: Positioning,
  level: Level,
  shown: Shown,
  timing: string,
): Move {
  const { height, insetFor } = positioning;
  const { flowing } = shown;
  const shift = flowing ? height : cx.options.motion ? shown.shift : 0;
  // A bar that stays keeps clear of the safe area after the bar above it has gone.
  const outer = level.order && !flowing ? Math.max(level.inset, safeAreaOf(cx.element!, edge)) : level.inset;
  const still = flowing && positioning.flowing;
  return {
    ...positioning,
    ...(still && { rules: {}, stylesAt: () => still, ownInset: undefined }),
    side: edge,
    inset: insetFor(outer, shift),
    isHeld: !flowing && positioning.isHeld(scroller.position()),
    timing: cx.options.motion && !flowing && !ruler.drifts ? timing : "0s",
    base: !still && (ruler.drifts || (shift > 0 && shift < height)) ? insetFor(outer, 0) : undefined,
    // A shadow or an open tooltip would hang into view. A clip, unlike `visibility`, still lets Tab into the bar.
    onArrival: !flowing && shift > 0 && shift >= height ? { "clip-path": "inset(50%)" } : undefined,
  };
}
