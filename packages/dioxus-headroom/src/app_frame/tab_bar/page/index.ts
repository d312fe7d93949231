// `TabBar`: a bar over the bottom of the content, which other widgets keep clear of.

import { Phase } from "../../../bridge/page/phases";
import {
  css,
  isOutOfFlow,
  lengthOf,
  prefersStillness,
  px,
  QUIETLY,
  READER_INPUT,
  root,
} from "../../../bridge/page/helpers/dom";
import { depthBelow } from "../../bottom-edge";
import { afterAnimations, isRunning, willEnd } from "../../../bridge/page/helpers/motion";
import { watchScrollEnd } from "../../../bridge/page/helpers/scroll-end";
import { scrollToTop } from "../../scroll-to-top";
import type { BarView, Scroller } from "../../../bridge/page/types";
import * as machine from "../../../generated/types/core/tabs";
import { TabBarMode } from "../../../generated/types/shared";
import type { Context, Widget } from "../../../generated/types/wire/tab_bar";
import { createNotchGuard } from "../../../header/safe-area";
import { join, pad, restack } from "../../../header/stack";
import { createSurface } from "../../../menus/background";
import { watchKeyboard } from "./keyboard";
import { createRoom } from "./end-padding";
import { watchTabs } from "./tabs";

const TIMING = "200ms ease-in-out";

/** Its `data-state` once the reader has scrolled down. */
const AWAY = { [TabBarMode.Stay]: "shown", [TabBarMode.Hide]: "hidden", [TabBarMode.Shrink]: "compact" };

export default function tabBar(cx: Context): Widget {
  const { core } = cx;
  const nav = cx.element!;
  const room = createRoom(cx);
  const markCurrent = watchTabs(cx, nav, () => scrollToTop(scroller));
  const paint = createSurface(cx, nav, nav, () => nav);
  const guardNotch = createNotchGuard(cx, nav);
  const measureKeyboard = watchKeyboard(cx);
  const arrival = watchScrollEnd(cx, () => (isArriving = false));
  let scroller: Scroller;
  let { route } = cx.options;
  let state = "shown";
  let isArriving = false;
  /** Its height when shown, and its height now. */
  let [full, height] = [0, 0];
  /** Whatever the app animates as the bar comes back from its compact form. */
  let regrowth: Animation[] = [];
  let keyboard = 0;
  /** How far the app's styles raise it, less how far below the scroller it rests. */
  let raised = 0;
  let isOver = true;

  const overlap = (length: number): number => (isOver && length ? Math.max(0, length + raised) : 0);
  const cover = (): number => (state === "hidden" ? 0 : overlap(height));
  const isFullSize = (): boolean => state !== "compact" && !regrowth.some(isRunning);

  const view: BarView = {
    element: nav,
    edge: "bottom",
    overContent: true,
    shunsPadding: false,
    get hidden() {
      return state === "hidden";
    },
    cover,
    visible: cover,
    height: () => overlap(full),
    reserved: () => (state === "hidden" ? 0 : overlap(full)),
    innerEdge: (position) => position + scroller.height - overlap(height) - 1,
    show: arrive,
    stack(free) {
      cx.suggest(nav, "--hr-lift", px(Math.max(keyboard, free.inset)));
      return { inset: free.inset + cover(), order: free.order + 1 };
    },
  };

  function show(): void {
    const next = machine.isAway(core) ? AWAY[cx.options.mode] : "shown";
    if (next === state) return;
    const wasCompact = state === "compact";
    cx.set(nav, "@data-state", (state = next));
    if (wasCompact) awaitRegrowth();
    restack(scroller, prefersStillness() ? "0s" : TIMING);
    pad(scroller);
  }

  function awaitRegrowth(): void {
    regrowth = nav.getAnimations({ subtree: true }).filter(willEnd);
    afterAnimations(regrowth, () => isFullSize() && nav.offsetHeight !== full && cx.remeasure());
  }

  function arrive(): void {
    machine.arrive(core, scroller.position());
    show();
  }

  /** The scrolling that follows a step through the history is not the reader's. */
  function expectArrival(): void {
    isArriving = true;
    arrival.postpone();
    arrive();
  }

  function onScroll(position: number): void {
    if (isArriving) arrival.postpone();
    if (isArriving || scroller.guides) return arrive();
    if (!scroller.locks) machine.scroll(core, position);
    show();
  }

  function adjust(): boolean {
    const before = height;
    height = nav.offsetHeight;
    machine.layout(core, scroller.position(), scroller, full, !!nav.querySelector(":focus-visible"));
    show();
    if (height !== before) restack(scroller, "0s");
    return (!isFullSize() || height === full) && !room.isStale();
  }

  for (const type of ["focusin", "focusout"]) cx.on(nav, type, cx.remeasure);
  for (const type of ["popstate", "hashchange"]) cx.on(window, type, expectArrival);
  for (const type of READER_INPUT) cx.on(window, type, () => (isArriving = false), QUIETLY);

  return {
    adjust,
    // Other bars take their places from it.
    destroy: cx.remeasureAll,
    *measure() {
      const [before, around] = [scroller, cx.locateReader(nav)];
      scroller = cx.named(cx.options.scroller) ?? around;
      cx.untilMeasure(join(scroller, view));
      markCurrent();
      // The page's colours may follow the system's.
      cx.media("surface", "(prefers-color-scheme: dark)");
      paint();

      yield Phase.Measure;
      keyboard = measureKeyboard();
      guardNotch(keyboard ? null : "bottom");
      isOver = /fixed|absolute|sticky/.test(css(nav).position);
      const gap = Math.max(0, lengthOf(nav, "bottom") + lengthOf(nav, "margin-bottom") - lengthOf(nav, "--hr-lift"));
      raised = gap - depthBelow(cx, nav, scroller);
      if (isFullSize()) full = nav.offsetHeight;
      cx.suggest(nav, "--hr-gap", px(gap));
      cx.suggest(root(), "--tab-bar-height", px(full && full + gap));
      room.make(scroller, cx.options.clear_content && isOutOfFlow(nav) ? overlap(full) : 0);
      cx.follow(scroller, onScroll);

      yield Phase.Show;
      adjust();
      if (route !== (route = cx.options.route)) expectArrival();
      else if (scroller !== before || scroller.guides) arrive();
      restack(scroller, "0s");
      pad(scroller);
    },
  };
}
