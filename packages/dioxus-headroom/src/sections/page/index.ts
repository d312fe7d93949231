// The one section tracker: joins the scroll spy, the lists of links and the navigator.

import { Phase } from "../../bridge/page/phases";
import * as machine from "../../generated/types/core/sections";
import { type Context, emitListed, publish, type Values, type Widget } from "../../generated/types/wire/sections";
import { createNavigator } from "../../scroll_navigator/page/navigator";
import { createSnap } from "../../scroll_navigator/page/snap";
import { describeAll, watchTitles } from "./collect";
import { createHash } from "./hash";
import { createList } from "./list";
import { createTracker } from "./tracker";

export default function sections(cx: Context): Widget {
  const list = cx.element && createList(cx, cx.element, followLink);
  const tracker = createTracker(cx, () => !list || list.hasMarker || cx.options.snap);
  const navigator = createNavigator(cx, tracker, show, () => hash.follow());
  const hash = createHash(cx, tracker, (section) => navigator.goTo(section, true));
  const snap = createSnap(cx.patches());
  let listed = "";
  watchTitles(cx);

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
    if (!tracker.scrolled(position)) return;
    hash.follow();
    show();
  }

  function followLink(id: string): void {
    const section = tracker.all.find((each) => each.id === id);
    if (!section) return;
    hash.push(section);
    navigator.goTo(section);
  }

  return {
    commands: navigator.commands,
    *measure() {
      yield Phase.Measure;
      tracker.measure();
      const { all, scroller } = tracker;
      list?.measure(all, scroller);
      tracker.choose(tracker.chosen, navigator.isMoving());
      cx.follow(scroller, onScroll, () => tracker.decide() && show());

      yield Phase.Show;
      snap.measure(cx.options.snap ? all : [], scroller);
      tracker.decide();
      const described = describeAll(all);
      const text = JSON.stringify(described);
      if (text !== listed) emitListed(cx, { ...described, values: values() });
      listed = text;
      show();
      hash.honour();
    },
  };
}
