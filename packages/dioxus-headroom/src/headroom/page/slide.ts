// Moves the bar past its edge, and leaves nothing of it on the page once it has gone.

import { css, isRendered, px } from "../../bridge/page/shared/dom";
import { afterAnimations } from "../../bridge/page/shared/motion";
import type { BaseContext } from "../../bridge/page/types";
import type { Parts } from "./parts";

export interface Slide {
  /** Call in each measure. */
  forget(): void;
  /** `distance` is downwards. `covers` says that the slide has the box that fixed children expect. */
  move(distance: number, isGone: boolean, timing: string, covers: boolean): void;
}

export function createSlide(cx: BaseContext, { dock, rail, slide }: Parts): Slide {
  let fixed: Element[] | undefined;
  let byOffset = false;
  let last = { distance: 0, isGone: false };
  let frame = 0;
  const children = new MutationObserver(() => (fixed = undefined));
  children.observe(slide, { subtree: true, childList: true });
  cx.onDestroy(() => {
    children.disconnect();
    cancelAnimationFrame(frame);
    // Disowns a slide that is still under way.
    last = { ...last };
  });

  /** A transform would pull a fixed child, such as a closed drawer, into the page. */
  function hasFixedChild(): boolean {
    fixed ??= [...slide.querySelectorAll("*")].filter((element) => css(element).position === "fixed");
    return fixed.some(isRendered);
  }

  function finish(): void {
    // A shadow or an open tooltip would hang into view. A clip, unlike `visibility`, leaves Tab its way in.
    cx.set(slide, "clip-path", last.isGone ? "inset(50%)" : null);
    cx.set(dock, "@data-hr-moved", last.distance ? "" : null);
  }

  return {
    forget: () => (fixed = undefined),
    move(distance, isGone, timing, covers) {
      if (distance && (!last.distance || !fixed)) byOffset = !covers && hasFixedChild();
      const changed = distance !== last.distance || isGone !== last.isGone;
      if (changed) cx.set(slide, "transition", `transform ${timing}, top ${timing}`);
      // No transform while shown: it would trap `position: fixed` children.
      cx.set(slide, "transform", distance && !byOffset ? `translateY(${px(distance)})` : null);
      cx.set(slide, "top", distance && byOffset ? px(distance) : null);
      if (!changed) return;
      const move = (last = { distance, isGone });
      cancelAnimationFrame(frame);
      if (timing === "0s") return finish();
      cx.set(slide, "clip-path", null);
      cx.set(dock, "@data-hr-moved", "");
      // By then the transitions have started, if the app allows any.
      frame = requestAnimationFrame(() =>
        afterAnimations([...slide.getAnimations(), ...rail.getAnimations()], () => last === move && finish()),
      );
    },
  };
}
