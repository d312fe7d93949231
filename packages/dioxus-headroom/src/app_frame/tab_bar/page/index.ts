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
import { watchReveals } from "../../../bridge/page/reveals";
import * as machine from "../../../generated/types/core/tabs";
import { type Edge, TabBarMode } from "../../../generated/types/shared";
import type { Context, Widget } from "../../../generated/types/wire/tab_bar";
import { type Arrivals, controlOf, positionToLayOut, watchArrivals } from "../../../header/arrivals";
import { createSafeAreaPadding } from "../../../header/safe-area";
import { join, restack } from "../../../header/stack";
import { createBackground } from "../../../menus/background";
import { depthBelow } from "../../bottom-edge";
import { scrollToTop } from "../../scroll-to-top";
import { createEndPadding, type EndPadding } from "./end-padding";
import { type Keyboard, watchKeyboard } from "./keyboard";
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
  readonly #keyboard: Keyboard;
  #scroller!: Scroller;
  #route: string;
  /** The last position that the core was given. */
  #position = 0;
  /** How far below the scroller's viewport the bar's edge is. */
  #depth = 0;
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
    this.#keyboard = watchKeyboard(cx, nav);
    this.#arrivals = watchArrivals(cx, {
      onBegin: () => machine.beginArrival(cx.core),
      onArrival: () => this.#arrive(),
      onEnd: () => machine.endArrival(cx.core),
    });
    watchReveals(cx, () => this.#scroller);
    for (const type of ["focusin", "focusout"]) cx.on(nav, type, cx.remeasure);
  }

  destroy(): void {
    // Other bars take their places from it.
    this.#cx.remeasureAll();
  }

  adjust(): boolean {
    const [view, scroller] = [this.#view, this.#scroller];
    this.#layOut(scroller.position());
    const hasSameRoom = !this.#endPadding.isStale() && Math.abs(this.#measureDepth() - this.#depth) < 1;
    return hasSameRoom && (!this.#isFullSize() || view.currentHeight === view.fullHeight);
  }

  *measure(): Generator<Phase> {
    const [cx, before] = [this.#cx, this.#scroller];
    const scroller = (this.#scroller = cx.findScroller(this.#nav, { followsReader: true }));
    if (!scroller.isWindow) cx.observePlace(scroller.element);
    cx.untilMeasure(join(scroller, this.#view));
    this.#markCurrent();
    this.#paint();

    yield Phase.Measure;
    this.#measureOverlap();
    cx.follow(scroller, (position) => {
      this.#arrivals.onScroll();
      machine.moved(cx.core, (this.#position = position), scroller, controlOf(scroller));
      this.#show();
    });

    yield Phase.Show;
    this.#layOut(positionToLayOut(scroller, before, this.#position));
    if (this.#route !== cx.options.route) this.#arrivals.begin();
    else if (scroller !== before || scroller.autoScrolls) this.#arrive(this.#position);
    this.#route = cx.options.route;
    restack(scroller, "0s");
    if (this.#view.isOver) this.#keyboard.clearField(scroller);
    this.#show();
  }

  #layOut(position: number): void {
    const [nav, view, scroller] = [this.#nav, this.#view, this.#scroller];
    const before = view.currentHeight;
    view.currentHeight = nav.offsetHeight;
    this.#position = position;
    machine.layout(this.#cx.core, position, scroller, view.fullHeight, !!nav.querySelector(":focus-visible"));
    this.#show();
    if (view.currentHeight !== before) restack(scroller, "0s");
  }

  #measureDepth(): number {
    return this.#scroller.isWindow ? 0 : depthBelow(this.#cx, this.#nav, this.#scroller);
  }

  /** Finds how much of the content the bar covers, and makes room for that. */
  #measureOverlap(): void {
    const [cx, nav, view] = [this.#cx, this.#nav, this.#view];
    view.keyboardHeight = this.#keyboard.measure();
    this.#padForSafeArea(view.keyboardHeight ? null : "bottom");
    view.isOver = /fixed|absolute|sticky/.test(css(nav).position);
    const gap = Math.max(0, lengthOf(nav, "bottom") + lengthOf(nav, "margin-bottom") - lengthOf(nav, "--hr-lift"));
    this.#depth = depthBelow(cx, nav, this.#scroller);
    view.raisedBy = gap - this.#depth;
    if (this.#isFullSize()) view.fullHeight = nav.offsetHeight;
    cx.suggest(nav, "--hr-gap", px(gap));
    cx.suggest(root(), "--tab-bar-height", px(view.fullHeight && view.fullHeight + gap));
    this.#endPadding.make(this.#scroller, cx.options.clear_content && isOutOfFlow(nav) ? view.height() : 0);
  }

  #isFullSize(): boolean {
    return this.#view.state !== "compact" && !this.#regrowth.some(isRunning);
  }

  #arrive(position = this.#scroller.position()): void {
    machine.arrive(this.#cx.core, (this.#position = position));
    this.#show();
  }

  #show(): void {
    const [cx, nav, view] = [this.#cx, this.#nav, this.#view];
    const before = view.state;
    const isInTheWay = view.isOver && this.#keyboard.isFieldCovered();
    cx.set(nav, "@data-hr-gives-way", isInTheWay ? "" : null);
    view.state = isInTheWay ? "hidden" : machine.isAway(cx.core) ? AWAY[cx.options.mode] : "shown";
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
    this.#scroller.pad();
  }
}
