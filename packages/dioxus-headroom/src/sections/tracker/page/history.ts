// Keeps the tracker and the history in step: links add entries, the hash follows the reader, and Back marks a section.

import {
  fragmentTarget,
  onTraversal,
  ROUNDING,
  SCROLL_IDLE,
  type SharedTracker,
  watchScrollEnd,
} from "../../../bridge/page";
import type { Context } from "../../../generated/types/wire/tracker";
import type { Navigator } from "./navigator";
import { Tracker } from "./tracker";

/** Browsers limit how often the history may be written, so the hash waits this many milliseconds after a scroll. */
const WRITE_DELAY = SCROLL_IDLE * 2;

/**
 * dioxus-liveview 0.7.10 puts the address between single quotes in a script, so it must have none of its own.
 * https://docs.rs/crate/dioxus-liveview/0.7.10/source/src/history.rs
 */
const fragmentOf = (id: string): string => encodeURIComponent(id).replaceAll("'", "%27");

export interface SectionLinks {
  /** The reader chose the link to this section. */
  follow(id: string): void;
  /** The active section may have changed. */
  updateHash(): void;
}

export function connectHistory(cx: Context, tracker: Tracker, navigator: Navigator): SectionLinks {
  const writeHash = (): void => cx.shared.history?.replace(fragmentOf(tracker.activeId()));
  const hashWrite = watchScrollEnd(cx, writeHash, { idle: WRITE_DELAY });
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
  cx.onDestroy(() => cx.shared.trackers.delete(shared));

  // The browser has followed a plain link. A short last section must still become the active one.
  onTraversal(cx, "hashchange", () => {
    const section = sectionOf(fragmentTarget(location.hash));
    const isThere = section && Math.abs(tracker.landing(section) - tracker.scroller.position()) < ROUNDING;
    if (isThere && !navigator.isMoving()) navigator.choose(section);
  });

  return {
    updateHash: () => cx.options.follow_hash && hashWrite.postpone(),
    follow(id) {
      const section = tracker.withId(id);
      if (!section) return;
      cx.shared.history?.push(fragmentOf(id));
      navigator.goTo(section);
    },
  };
}
