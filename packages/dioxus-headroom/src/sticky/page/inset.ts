// Sets a box's inset, and slides the box there along with the bars.

import { css, px, rect } from "../../bridge/page/shared/dom";
import { watchFixedChildren } from "../../bridge/page/shared/fixed";
import { afterAnimations, animate } from "../../bridge/page/shared/motion";
import type { BaseContext } from "../../bridge/page/types";
import type { Edge } from "../../generated/types/shared";

export interface Placement {
  position: "sticky" | "relative";
  side: Edge;
  inset: number;
  /** Whether the inset alone decides where the box is. */
  isHeld: boolean;
}

export interface Inset {
  /** Call in each measure. */
  forget(): void;
  set(next: Placement, timing: string): void;
}

export function createInset(cx: BaseContext, box: HTMLElement): Inset {
  const fixed = watchFixedChildren(cx, box);
  let last: Placement | undefined;
  /** An animation, unlike a transition, outlives a measure and leaves the app's transitions alone. */
  let slide: Animation | undefined;
  let isTranslating = false;
  cx.onDestroy(stop);

  function stop(): void {
    slide?.cancel();
    slide = undefined;
    isTranslating = false;
  }

  /** The inset that would put the box where it is now. */
  function shownInset(side: Edge): number {
    const style = css(box);
    const down = isTranslating ? parseFloat(style.translate.split(" ")[1] ?? "0") : 0;
    return parseFloat(style[side]) + (side === "top" ? down : -down);
  }

  function start(from: number, { side, inset }: Placement, timing: string, staysHeld: boolean): void {
    // A translation needs no layout in each frame, and so is used wherever it looks the same.
    isTranslating = staysHeld && css(box).translate === "none" && !fixed.exist();
    const down = side === "top" ? from - inset : inset - from;
    const keyframes = isTranslating
      ? [{ translate: `0 ${px(down)}` }, { translate: "0 0" }]
      : [{ [side]: px(from) }, { [side]: px(inset) }];
    cx.impose(box, side, isTranslating ? px(inset) : null);
    // WebKit misses the first frame of an animation that starts along with a change of style.
    rect(box);
    const started = (slide = animate(box, keyframes, timing));
    if (!started) return stop();
    afterAnimations([started], () => {
      if (slide !== started) return;
      stop();
      cx.impose(box, side, px(inset));
    });
  }

  return {
    forget: fixed.forget,
    set(next, timing) {
      const before = last;
      const { position, side, inset } = (last = next);
      // Only a box that is already sticky can slide with the bars.
      const slides = timing !== "0s" && position === "sticky" && before?.position === "sticky";
      const from = slides ? shownInset(side) : NaN;
      if (slides || position !== before?.position || inset !== before.inset) stop();
      cx.impose(box, "position", position);
      cx.impose(box, side === "top" ? "bottom" : "top", "auto");
      cx.suggest(box, side, px(inset));
      if (slides) start(from, next, timing, before.isHeld && next.isHeld);
      // An imposed value would beat a slide of the inset.
      cx.impose(box, side, slide && !isTranslating ? null : px(inset));
    },
  };
}
