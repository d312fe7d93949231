// The one section tracker: joins the scroll spy, the lists of links and the navigator.

import { Phase } from "../../../bridge/page/phases";
import { fragmentTarget } from "../../../bridge/page/helpers/dom";
import { SCROLL_IDLE, watchScrollEnd } from "../../../bridge/page/helpers/scroll-end";
import type { SharedTracker } from "../../../bridge/page/types";
import * as machine from "../../../generated/types/core/sections";
import { type Context, emitListed, publish, type Values, type Widget } from "../../../generated/types/wire/tracker";
import { createNavigator } from "./navigator";
import { createSnap } from "./snap";
import { createList } from "./list";
import { createTracker } from "./tracker";

/** Browsers limit how often the history may be written. */
const WRITE_DELAY = SCROLL_IDLE * 2;

export default function sections(cx: Context): Widget {
  const list = cx.element && createList(cx, cx.element, followLink);
  const tracker = createTracker(cx, () => !list || list.hasMarker || cx.options.snap);
  const navigator = createNavigator(cx, tracker, show, followHash);
  const hashWrite = watchScrollEnd(cx, () => cx.shared.history?.replace(encodeURIComponent(tracker.activeId())), {
    idle: WRITE_DELAY,
  });
  const snap = createSnap(cx.patches());
  let listed = "";
  let isMeasuring = false;

  const values = (): Values => ({ ...machine.view(cx.core), moving: navigator.isMoving() });

  function show(): void {
    const now = values();
    list?.mark(now);
    snap.view(now.first_visible, now.end_visible);
    // A list that tells Rust nothing costs no message.
    if (cx.options.reports) publish(cx, now);
  }

  function onScroll(position: number): void {
    navigator.onScroll(position);
    if (tracker.scrolled(position)) onNewView();
  }

  function onNewView(): void {
    // A hash that the page was opened with must outlast its layout.
    if (!isMeasuring) followHash();
    show();
  }

  function followHash(): void {
    if (cx.options.follow_hash) hashWrite.postpone();
  }

  function followLink(id: string): void {
    const section = tracker.withId(id);
    if (!section) return;
    cx.shared.history?.push(encodeURIComponent(id));
    navigator.goTo(section);
  }

  const sectionOf = (target: HTMLElement | null): HTMLElement | undefined =>
    (target && tracker.withId(target.id || target.getAttribute("name")!)) ?? undefined;

  const shared: SharedTracker = {
    scroller: () => tracker.scroller,
    arrivedAt(target) {
      const section = sectionOf(target);
      if (section) navigator.goTo(section, true);
    },
    release() {
      if (tracker.scroller) navigator.release();
      hashWrite.cancel();
    },
  };
  cx.shared.trackers.add(shared);

  // The browser has followed a plain link. A short last section must still become the active one.
  cx.on(window, "hashchange", () => {
    const section = sectionOf(fragmentTarget(location.hash));
    const isThere = section && Math.abs(tracker.landing(section) - tracker.scroller.position()) < 1;
    if (isThere && !navigator.isMoving()) navigator.choose(section);
  });

  return {
    destroy: () => cx.shared.trackers.delete(shared),
    commands: navigator.commands,
    adjust() {
      if (cx.options.snap || !tracker.adjust()) return false;
      if (tracker.decide()) show();
      return true;
    },
    *measure() {
      isMeasuring = true;
      yield Phase.Measure;
      tracker.measure();
      const { all, scroller } = tracker;
      list?.measure(tracker.names.ids, all[0] ?? scroller.element);
      tracker.choose(tracker.chosen, navigator.isMoving());
      cx.follow(scroller, onScroll, () => tracker.decide() && onNewView());

      yield Phase.Show;
      snap.measure(cx.options.snap ? all : [], scroller);
      tracker.decide();
      const text = JSON.stringify(tracker.names);
      if (text !== listed) emitListed(cx, { ...tracker.names, values: values() });
      listed = text;
      show();

      yield Phase.Place;
      isMeasuring = false;
    },
  };
}
