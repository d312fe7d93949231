// Moves the bar past its edge, and leaves nothing of it on the page once it has gone.

import { px } from "../../bridge/page/shared/dom";
import { watchFixedChildren } from "../../bridge/page/shared/fixed";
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
  const fixed = watchFixedChildren(cx, slide);
  let byOffset = false;
  let last = { distance: 0, isGone: false };
  let frame = 0;
  cx.onDestroy(() => {
    cancelAnimationFrame(frame);
    // Disowns a slide that is still under way.
    last = { ...last };
  });

  function finish(): void {
    // A shadow or an open tooltip would hang into view. A clip, unlike `visibility`, leaves Tab its way in.
    cx.set(slide, "clip-path", last.isGone ? "inset(50%)" : null);
    cx.set(dock, "@data-hr-moved", last.distance > 0 ? "" : null);
  }

  return {
    forget: fixed.forget,
    move(distance, isGone, timing, covers) {
      // A transform would pull a fixed child, such as a closed drawer, into the page.
      if (distance && (!last.distance || !fixed.areKnown)) byOffset = !covers && fixed.exist();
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
      if (distance > 0) cx.set(dock, "@data-hr-moved", "");
      // By then the transitions have started, if the app allows any.
      frame = requestAnimationFrame(() =>
        afterAnimations([...slide.getAnimations(), ...rail.getAnimations()], () => last === move && finish()),
      );
    },
  };
}
