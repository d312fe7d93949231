// `TabBar`: a bar over the bottom of the content, which other widgets keep clear of.

import {
  afterAnimations,
  css,
  isOutOfFlow,
  isRunning,
  lengthOf,
  Phase,
  prefersReducedMotion,
  px,
  root,
  type Scroller,
  willEnd,
} from "../../../bridge/page";
import * as machine from "../../../generated/types/core/tabs";
import { type Edge, TabBarMode } from "../../../generated/types/shared";
import type { Context, Widget } from "../../../generated/types/wire/tab_bar";
import { type Arrivals, controlOf, watchArrivals } from "../../../header/arrivals";
import { createSafeAreaPadding } from "../../../header/safe-area";
import { join, restack, updateScrollPadding } from "../../../header/stack";
import { createBackground } from "../../../menus/background";
import { depthBelow } from "../../bottom-edge";
import { scrollToTop } from "../../scroll-to-top";
import { createEndPadding, type EndPadding } from "./end-padding";
import { watchKeyboard } from "./keyboard";
import { watchTabs } from "./tabs";
import { createTabBarView, type TabBarView } from "./view";

const TIMING = "200ms ease-in-out";

/** Its `data-state` once the reader has scrolled down. */
const AWAY = { [TabBarMode.Stay]: "shown", [TabBarMode.Hide]: "hidden", [TabBarMode.Shrink]: "compact" };

export default function tabBar(cx: Context): Widget {
  return new TabBarWidget(cx);
}

class TabBarWidget implements Widget {
  readonly #cx: Context;
  readonly #nav: HTMLElement;
  readonly #view: TabBarView;
  readonly #endPadding: EndPadding;
  readonly #arrivals: Arrivals;
  readonly #markCurrent: () => void;
  readonly #paint: () => void;
  readonly #padForSafeArea: (edge: Edge | null) => void;
  readonly #measureKeyboard: () => number;
  #scroller!: Scroller;
  #route: string;
  /** Whatever the app animates as the bar comes back from its compact form. */
  #regrowth: Animation[] = [];

  constructor(cx: Context) {
    const nav = (this.#nav = cx.element!);
    this.#cx = cx;
    this.#route = cx.options.route;
    this.#view = createTabBarView(
      cx,
      () => this.#scroller,
      () => this.#arrive(),
    );
    this.#endPadding = createEndPadding(cx);
    this.#markCurrent = watchTabs(cx, nav, () => scrollToTop(this.#scroller));
    this.#paint = createBackground(cx, nav, nav, () => nav);
    this.#padForSafeArea = createSafeAreaPadding(cx, nav);
    this.#measureKeyboard = watchKeyboard(cx);
    this.#arrivals = watchArrivals(cx, {
      onBegin: () => machine.beginArrival(cx.core),
      onArrival: () => this.#arrive(),
      onEnd: () => machine.endArrival(cx.core),
    });
    for (const type of ["focusin", "focusout"]) cx.on(nav, type, cx.remeasure);
  }

  destroy(): void {
    // Other bars take their places from it.
    this.#cx.remeasureAll();
  }

  adjust(): boolean {
    const [nav, view, scroller] = [this.#nav, this.#view, this.#scroller];
    const before = view.currentHeight;
    view.currentHeight = nav.offsetHeight;
    machine.layout(
      this.#cx.core,
      scroller.position(),
      scroller,
      view.fullHeight,
      !!nav.querySelector(":focus-visible"),
    );
    this.#show();
    if (view.currentHeight !== before) restack(scroller, "0s");
    return (!this.#isFullSize() || view.currentHeight === view.fullHeight) && !this.#endPadding.isStale();
  }

  *measure(): Generator<Phase> {
    const [cx, before] = [this.#cx, this.#scroller];
    const scroller = (this.#scroller = cx.findScroller(this.#nav, { followsReader: true }));
    cx.untilMeasure(join(scroller, this.#view));
    this.#markCurrent();
    this.#paint();

    yield Phase.Measure;
    this.#measureOverlap();
    cx.follow(scroller, (position) => {
      this.#arrivals.onScroll();
      machine.moved(cx.core, position, scroller, controlOf(scroller));
      this.#show();
    });

    yield Phase.Show;
    this.adjust();
    if (this.#route !== cx.options.route) this.#arrivals.begin();
    else if (scroller !== before || scroller.autoScrolls) this.#arrive();
    this.#route = cx.options.route;
    restack(scroller, "0s");
    updateScrollPadding(scroller);
  }

  /** Finds how much of the content the bar covers, and makes room for that. */
  #measureOverlap(): void {
    const [cx, nav, view] = [this.#cx, this.#nav, this.#view];
    view.keyboardHeight = this.#measureKeyboard();
    this.#padForSafeArea(view.keyboardHeight ? null : "bottom");
    view.isOver = /fixed|absolute|sticky/.test(css(nav).position);
    const gap = Math.max(0, lengthOf(nav, "bottom") + lengthOf(nav, "margin-bottom") - lengthOf(nav, "--hr-lift"));
    view.raisedBy = gap - depthBelow(cx, nav, this.#scroller);
    if (this.#isFullSize()) view.fullHeight = nav.offsetHeight;
    cx.suggest(nav, "--hr-gap", px(gap));
    cx.suggest(root(), "--tab-bar-height", px(view.fullHeight && view.fullHeight + gap));
    this.#endPadding.make(this.#scroller, cx.options.clear_content && isOutOfFlow(nav) ? view.height() : 0);
  }

  #isFullSize(): boolean {
    return this.#view.state !== "compact" && !this.#regrowth.some(isRunning);
  }

  #arrive(): void {
    machine.arrive(this.#cx.core, this.#scroller.position());
    this.#show();
  }

  #show(): void {
    const [cx, nav, view] = [this.#cx, this.#nav, this.#view];
    const before = view.state;
    view.state = machine.isAway(cx.core) ? AWAY[cx.options.mode] : "shown";
    if (view.state === before) return;
    cx.set(nav, "@data-state", view.state);
    if (before === "compact") {
      this.#regrowth = nav.getAnimations({ subtree: true }).filter(willEnd);
      afterAnimations(
        this.#regrowth,
        () => this.#isFullSize() && nav.offsetHeight !== view.fullHeight && cx.remeasure(),
      );
    }
    restack(this.#scroller, prefersReducedMotion() ? "0s" : TIMING);
    updateScrollPadding(this.#scroller);
  }
}
