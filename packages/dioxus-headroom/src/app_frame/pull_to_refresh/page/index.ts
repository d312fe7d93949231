// `PullToRefresh`.

import { px, type Scroller } from "../../../bridge/page";
import { isIos } from "../../../bridge/page/ios";
import { isWebview } from "../../../bridge/page/navigation";
import * as machine from "../../../generated/types/core/pull";
import { PULL_STATE_NAMES } from "../../../generated/types/names/pull_state";
import { PullState } from "../../../generated/types/shared";
import { type Context, publish, type Widget } from "../../../generated/types/wire/pull_to_refresh";
import { watchPulls } from "../../pull-gesture";
import { createLists, listAt } from "./lists";
import { createNote } from "./note";
import { createPullArea } from "./pull-area";

/**
 * Whether a pull that reached the window could be the browser's own pull to refresh, or the bounce of iOS. Elsewhere
 * the window is left alone, because with `overscroll-behavior` WebKitGTK 2.50 may not scroll it at all.
 * https://bugs.webkit.org/show_bug.cgi?id=281300
 */
const hasOwnGesture = (): boolean => isIos() || (navigator.maxTouchPoints > 0 && !isWebview());

export default function pullToRefresh(cx: Context): Widget {
  const { core } = cx;
  const element = cx.element!;
  const area = element.querySelector<HTMLElement>(":scope > [data-hr-pull-area]")!;
  const indicator = area.firstElementChild as HTMLElement;
  const placeArea = createPullArea(cx, area);
  const note = createNote(cx, area);
  const ownGesture = cx.patches();
  const threshold = (): number => cx.options.threshold;
  const lists = cx.once(createLists);
  const isFor = (touch: Touch): boolean => listAt(touch, lists) === element;
  const follow = watchPulls(cx, { isFor, claims: true, threshold, onChange: show, onRelease });
  let scroller: Scroller;
  /** Whether the pull area was empty. An empty area need not follow the page. */
  let wasEmpty = true;
  let failed = false;

  function onRelease(): void {
    machine.release(core);
    show();
  }

  function show(): void {
    const state = machine.state(core);
    const refreshing = state === PullState.Refreshing;
    const isIdle = state === PullState.Idle || state === PullState.Touching;
    const distance = refreshing ? threshold() : machine.distance(core);
    failed &&= !refreshing;
    if (!isIdle) note.set(false);
    if (wasEmpty && (!isIdle || note.isShown)) placeArea(scroller, true);
    wasEmpty = isIdle && !note.isShown;
    cx.set(element, "@data-state", isIdle ? "idle" : PULL_STATE_NAMES[state]);
    cx.set(indicator, "--hr-pulled", px(distance));
    cx.set(indicator, "--pull-progress", Math.min(1, distance / (threshold() || 1)));
    publish(cx, { refreshing, failed });
  }

  return {
    adjust: () => true,
    destroy: () => lists.delete(element),
    commands: {
      refresh: () => !cx.options.disabled && machine.refresh(core) && show(),
      finish({ error }) {
        if (error !== null) cx.warn(`\`on_refresh\` failed: ${error}`);
        note.set((failed = error !== null));
        machine.finish(core);
        show();
      },
    },
    measure() {
      const [{ disabled }, before] = [cx.options, scroller];
      lists.set(element, (scroller = cx.findScroller(area)));
      if (scroller !== before) ownGesture.clear();
      const contains = !disabled && (!scroller.isWindow || hasOwnGesture());
      ownGesture.suggest(scroller.element, "overscroll-behavior-y", contains ? "contain" : null);
      if (disabled) machine.cancel(core);
      else follow(scroller);
      // A wrapper may have changed.
      wasEmpty = true;
      const follows = (): unknown => wasEmpty || placeArea(scroller, false);
      cx.follow(scroller, follows, follows);
      show();
    },
  };
}
