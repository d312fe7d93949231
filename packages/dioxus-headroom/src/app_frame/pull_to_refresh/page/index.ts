// `PullToRefresh`.

import { ancestors, px, rect, root } from "../../../bridge/page/helpers/dom";
import { holdsFixed } from "../../../bridge/page/helpers/fixed";
import type { Scroller } from "../../../bridge/page/types";
import * as machine from "../../../generated/types/core/pull";
import { PULL_STATE_NAMES, PullState } from "../../../generated/types/shared";
import { type Context, publish, type Widget } from "../../../generated/types/wire/pull_to_refresh";
import { watchPulls } from "../../pull-gesture";

export default function pullToRefresh(cx: Context): Widget {
  const { core } = cx;
  const element = cx.element!;
  const well = element.querySelector<HTMLElement>(":scope > [data-hr-well]")!;
  const indicator = well.firstElementChild as HTMLElement;
  const ownGesture = cx.patches();
  const follow = watchPulls(cx, {
    area: element,
    claims: true,
    threshold: () => cx.options.threshold,
    onChange: show,
    onRelease,
  });
  let scroller: Scroller;
  let guarded: Scroller | undefined;
  let wasIdle = true;
  /** Where the well's insets count from, unless a transform round it makes that scroll with the page. */
  let steadyOrigin: DOMRect | undefined;

  function onRelease(): void {
    machine.release(core);
    show();
  }

  function findOrigin(): DOMRect {
    for (const side of ["top", "left"]) cx.set(well, side, 0);
    return rect(well);
  }

  /** Just under the bars, wherever the page is. */
  function placeWell(): void {
    const [origin, own] = [steadyOrigin ?? findOrigin(), rect(element)];
    const under = scroller.top + scroller.total("top", "visible") * scroller.scale;
    cx.set(well, "top", px((Math.max(under, own.top) - origin.top) / scroller.scale));
    cx.set(well, "left", px((own.left - origin.left) / scroller.scale));
    cx.set(well, "width", px(own.width / scroller.scale));
  }

  function show(): void {
    const { threshold } = cx.options;
    const state = machine.state(core);
    const refreshing = state === PullState.Refreshing;
    const isIdle = state === PullState.Idle || state === PullState.Touching;
    const distance = refreshing ? threshold : machine.distance(core);
    if (wasIdle && !isIdle) {
      steadyOrigin = [...ancestors(well), root()].some(holdsFixed) ? undefined : findOrigin();
      placeWell();
    }
    wasIdle = isIdle;
    cx.set(element, "@data-state", isIdle ? "idle" : PULL_STATE_NAMES[state]);
    cx.set(indicator, "--hr-pulled", px(distance));
    cx.set(indicator, "--pull-progress", Math.min(1, distance / (threshold || 1)));
    publish(cx, { refreshing });
  }

  return {
    adjust: () => true,
    commands: {
      refresh: () => !cx.options.disabled && machine.refresh(core) && show(),
      finish({ error }) {
        if (error !== null) cx.warn(`\`on_refresh\` failed: ${error}`);
        machine.finish(core);
        show();
      },
    },
    measure() {
      const { disabled } = cx.options;
      const around = cx.locate(well);
      scroller = cx.named(cx.options.scroller) ?? around;
      if (disabled || scroller !== guarded) ownGesture.clear();
      guarded = scroller;
      if (disabled) machine.cancel(core);
      else {
        ownGesture.suggest(scroller.element, "overscroll-behavior-y", "contain");
        follow(scroller);
      }
      // A wrapper may have changed.
      wasIdle = true;
      const follows = (): unknown => wasIdle || placeWell();
      cx.follow(scroller, follows, follows);
      show();
    },
  };
}
