// What was last measured of the tab bar, and what other widgets may ask of it.

import { type BarView, px, type Scroller } from "../../../bridge/page";
import type { Context } from "../../../generated/types/wire/tab_bar";

export interface TabBarView extends BarView {
  /** Its `data-state`. */
  state: string;
  fullHeight: number;
  currentHeight: number;
  keyboardHeight: number;
  /** How far the app's styles raise the bar, minus how far below the scroller the bar rests. */
  raisedBy: number;
  /** Whether it lies over the content, and has not been put in the flow. */
  isOver: boolean;
}

export function createTabBarView(cx: Context, scroller: () => Scroller, show: () => void): TabBarView {
  const overlap = (length: number): number => (view.isOver && length ? Math.max(0, length + view.raisedBy) : 0);
  const cover = (): number => (view.hidden ? 0 : overlap(view.currentHeight));
  const view: TabBarView = {
    state: "shown",
    fullHeight: 0,
    currentHeight: 0,
    keyboardHeight: 0,
    raisedBy: 0,
    isOver: true,
    element: cx.element!,
    edge: "bottom",
    overContent: true,
    isStuck: () => view.isOver,
    get hidden() {
      return view.state === "hidden";
    },
    show,
    cover,
    visible: cover,
    height: () => overlap(view.fullHeight),
    reserved: () => (view.hidden ? 0 : view.height()),
    innerEdge: (position) => position + scroller().height - overlap(view.currentHeight) - 1,
    stack(free) {
      cx.suggest(view.element, "--hr-lift", px(Math.max(view.keyboardHeight, free.inset)));
      return { inset: free.inset + cover(), order: free.order + 1 };
    },
  };
  return view;
}
