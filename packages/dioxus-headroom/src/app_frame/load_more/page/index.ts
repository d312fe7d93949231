// `LoadMore`.

import { ancestors, isRendered, Phase, rect, rulerFor, type Scroller } from "../../../bridge/page";
import * as machine from "../../../generated/types/core/loader";
import type { Edge } from "../../../generated/types/shared";
import { type Context, publish, type Widget } from "../../../generated/types/wire/load_more";
import { type Anchor, dropAnchor } from "./anchor";

/** The reader's place is held for this many milliseconds after they were last near, for what renders late. */
const LINGER = 1000;

const countIn = (parent: Element): number => parent.getElementsByTagName("*").length;

/** The list's elements are counted as well as measured, since an item that joins a row of a grid makes nothing longer. */
const countItems = (element: Element): number => countIn(element.parentElement!) - countIn(element);

/** The length of the list. The page's own won't do, as that does not grow until the view is full. */
function contentSize(element: Element, edge: Edge, top: number): number {
  if (edge === "bottom") return top;
  const holder = ancestors(element).find((box) => box.childElementCount > 1) ?? element.parentElement!;
  const ends = [holder.firstElementChild!, holder.lastElementChild!].map((box) => rect(box).bottom);
  return Math.max(...ends) - rect(element).bottom;
}

/** Calls back two frames from now, unless the widget has gone. */
function afterFirstFrames(cx: Context, callback: () => void): void {
  let frame = requestAnimationFrame(() => (frame = requestAnimationFrame(callback)));
  cx.onDestroy(() => cancelAnimationFrame(frame));
}

export default function loadMore(cx: Context): Widget {
  const element = cx.element!;
  const release = cx.timer(() => isLoading || isNear || (anchor = undefined));
  let scroller: Scroller;
  let anchor: Anchor | undefined;
  let span = { top: 0, height: 0 };
  let content = 0;
  let [isShown, isNear, isLoading] = [false, false, false];
  /** A call has ended, and what it added has not been measured. */
  let isStale = false;
  // A chat scrolls to its end as it mounts, and must not be taken to be at its start.
  let isStarting = true;
  afterFirstFrames(cx, () => {
    isStarting = false;
    cx.remeasure();
  });

  function setLoading(loading: boolean): void {
    isLoading = loading;
    cx.set(element, "@data-state", loading ? "loading" : "idle");
    publish(cx, { loading });
  }

  function decide(position: number): void {
    const { edge, margin, disabled } = cx.options;
    // A jump may have taken the reader right past it.
    const distance = edge === "top" ? position - span.top - span.height : span.top - position - scroller.height;
    const wasNear = isNear;
    isNear = isShown && !disabled && distance <= margin;
    if (anchor && wasNear && !isNear) release(LINGER);
    if (isStarting || !machine.update(cx.core, isNear, { length: content, items: isNear ? countItems(element) : 0 }))
      return;
    anchor = edge === "top" ? dropAnchor(element, scroller) : undefined;
    setLoading(true);
  }

  function adjust(): boolean {
    anchor?.hold();
    isStale = false;
    isShown = isRendered(element);
    span = rulerFor(element, scroller).span();
    content = contentSize(element, cx.options.edge, span.top);
    decide(scroller.position());
    return true;
  }

  return {
    adjust,
    commands: {
      finish({ error }) {
        if (error !== null) cx.warn(`\`on_load\` failed: ${error}`);
        machine.finish(cx.core);
        isStale = true;
        setLoading(false);
        if (anchor) release(LINGER);
        cx.remeasure();
      },
    },
    *measure() {
      yield Phase.Measure;
      scroller = cx.findScroller(element);
      // Content may have come since the last layout.
      cx.follow(scroller, () => (anchor || isStale || isNear ? adjust() : decide(scroller.position())));
      adjust();
    },
  };
}
