// Keeps the URL's hash and the sections in step.

import { fragmentTarget } from "../../bridge/page/shared/dom";
import { SCROLL_IDLE, watchScrollEnd } from "../../bridge/page/shared/scroll-end";
import type { Context } from "../../generated/types/wire/sections";
import type { Tracker } from "./tracker";

/** Browsers limit how often the history may be written. */
const WRITE_DELAY = SCROLL_IDLE * 2;

export interface Hash {
  /** Adds a history entry for a section that the reader chose. */
  push(section: HTMLElement): void;
  /** The active section changed. */
  follow(): void;
  /** Content rendered by script is too late for the browser's own jump to the URL's fragment. */
  honour(): void;
}

export function createHash(cx: Context, tracker: Tracker, jumpTo: (section: HTMLElement) => void): Hash {
  const scrollEnd = watchScrollEnd(cx, () => write("replaceState", tracker.active()), { idle: WRITE_DELAY });
  let knownUrl = "";

  function write(method: "pushState" | "replaceState", element: HTMLElement | undefined): void {
    if (element === (fragmentTarget(location.hash) ?? undefined)) return;
    const hash = element ? `#${encodeURIComponent(element.id)}` : "";
    try {
      history[method](method === "pushState" ? null : history.state, "", location.pathname + location.search + hash);
      knownUrl = location.href;
    } catch {
      // A sandboxed page has no history to write.
    }
  }

  function honour(): void {
    const target = fragmentTarget(location.hash);
    if (knownUrl === location.href || !target || !tracker.all.includes(target)) return;
    knownUrl = location.href;
    const position = tracker.scroller.position();
    // Anywhere else is a position that the browser restored.
    if (!position || Math.abs(position - tracker.landing(target)) <= tracker.clearance() + 1) jumpTo(target);
  }

  cx.on(window, "hashchange", honour);
  return {
    honour,
    push: (section) => write("pushState", section),
    follow: () => cx.options.follow_hash && scrollEnd.postpone(),
  };
}
