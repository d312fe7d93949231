// Chromium revisits a page's layers in every frame that scrolls a sticky box, and not for a fixed one.
// So a floating bar is fixed wherever that is sure to look the same.

import { ancestors, px, QUIETLY, rect, root } from "../../bridge/page/shared/dom";
import { holdsFixed } from "../../bridge/page/shared/fixed";
import type { BaseContext } from "../../bridge/page/types";
import type { Parts } from "./parts";
import { overflowsSideways } from "./unclip";

export interface Fastener {
  /** Call before each measure. */
  loosen(): void;
  /** Call in each measure. `isPlain` says that it is a top bar that the window carries in its flow. */
  allow(isPlain: boolean): void;
  /** Call at each change of state. */
  update(isFloating: boolean): void;
}

export function createFastener(cx: BaseContext, { dock, rail, title }: Parts): Fastener {
  const patches = cx.patches();
  let isAllowed = false;
  let isFixed = false;

  /** A fixed bar would not go along with such a wrapper. */
  const isInMovingWrapper = (): boolean =>
    [...ancestors(dock), root()].some((wrapper) => holdsFixed(wrapper) || wrapper.getAnimations().length);

  // A change of `position` makes the browser drop any scroll anchoring that is due in the same layout.
  // So each has a layout to itself, which the reads before and after it force.
  function loosen(): void {
    if (!isFixed) return;
    isFixed = false;
    rect(dock);
    patches.clear();
    rect(dock);
  }

  function fasten(): void {
    const before = rect(dock);
    if (Math.abs(before.left) >= 1 || overflowsSideways(root())) return;
    isFixed = true;
    patches.set(title, "margin-top", `${px(rect(title).top - before.top)}!important`);
    for (const [name, value] of Object.entries({
      position: "fixed",
      margin: 0,
      left: px(before.left),
      width: px(before.width),
    }))
      patches.set(rail, name, `${value}!important`);
    const after = rect(dock);
    // Its place may have taken its size from its content.
    isAllowed = [after.width - before.width, after.height - before.height].every((change) => Math.abs(change) < 0.1);
    if (!isAllowed) loosen();
  }

  for (const type of ["transitionrun", "animationstart"])
    cx.on(
      window,
      type,
      ({ target }) => isFixed && (target as Node).contains(dock.parentNode) && cx.remeasure(),
      QUIETLY,
    );

  return {
    loosen,
    allow: (isPlain) => (isAllowed = isPlain),
    update(isFloating) {
      if (!isFloating || !isAllowed || isInMovingWrapper()) loosen();
      else if (!isFixed) fasten();
    },
  };
}
