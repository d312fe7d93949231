// The one section tracker: joins the scroll spy, the lists of links and the navigator.

import { Phase } from "../../../bridge/page";
import * as machine from "../../../generated/types/core/sections";
import { type Context, emitListed, publish, type Values, type Widget } from "../../../generated/types/wire/tracker";
import { connectHistory } from "./history";
import { createList } from "./list";
import { createNavigator } from "./navigator";
import { createSnap } from "./snap";
import { Tracker } from "./tracker";

export default function sections(cx: Context): Widget {
  const list = cx.element && createList(cx, cx.element, (id) => links.follow(id));
  const tracker = new Tracker(cx, () => !list || list.hasMarker || cx.options.snap);
  const navigator = createNavigator(cx, tracker, show, () => links.updateHash());
  const links = connectHistory(cx, tracker, navigator);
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
    if (!isMeasuring) links.updateHash();
    show();
  }

  return {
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
