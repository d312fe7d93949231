// Tells whether a new route has opened over the page, or has taken its place.

import { css, DIALOG, type Scroller } from "../../../bridge/page";
import * as machine from "../../../generated/types/core/history";
import type { Context } from "../../../generated/types/wire/owner";
import type { Entry } from "../../journal";
import { type Census, openDialogs } from "../../landmarks/census";
import { findLandmark } from "../../landmarks/find";
import { isKeyed, type Panes } from "./panes";

/** How many of a route's new elements are looked at. */
const MOST_TRIED = 500;

/** The page as it was before a step. */
export interface Departure {
  entry: Entry;
  /** None if the reader had not scrolled. */
  census?: Census;
  locks: number;
  isReturn: boolean;
}

export const countLocks = (panes: Panes): number => [...panes.values()].reduce((sum, { locks }) => sum + locks, 0);

/** A backdrop or a sheet. A bar or a toast is smaller, and an app's shell has the content in it. */
function coversPage(element: Element, scrollers: Scroller[]): boolean {
  const { offsetWidth, offsetHeight } = element as HTMLElement;
  const isLarge = offsetWidth * offsetHeight * 4 >= innerWidth * innerHeight;
  return isLarge && css(element).position === "fixed" && !scrollers.some((each) => element.contains(each.element));
}

function hasNewOverlay({ census: before, locks }: Departure, panes: Panes, now: () => Census): boolean {
  if (countLocks(panes) > locks) return true;
  if (!before) return !!document.querySelector(":modal,[aria-modal=true]");
  const scrollers = [panes.get("main")].filter((each) => !!each);
  const added = now().elements.filter((element) => !before.indexOf.has(element));
  // A lock and a `dialog` are in the markup a moment before they take effect.
  return (
    openDialogs().some((dialog) => !before.dialogs.includes(dialog)) ||
    added.some((element) => element.matches(`${DIALOG},[data-hr-scroll_lock]`)) ||
    [...added.slice(0, MOST_TRIED), ...added.slice(MOST_TRIED).slice(-MOST_TRIED)].some((element) =>
      coversPage(element, scrollers),
    )
  );
}

export interface Verdict {
  keepsPosition: boolean;
  isOverlay: boolean;
  /** Whether the old page is still there, so that an overlay may yet open over it. */
  isIntact: boolean;
}

export function judgeStep(cx: Context, from: Departure, isAsked: boolean, panes: Panes, now: () => Census): Verdict {
  const scrolled = [...from.entry.places].filter(([name, { landmark }]) => landmark && !isKeyed(name));
  const isIntact =
    scrolled.length > 0 &&
    scrolled.every(([name, place]) => {
      const scroller = panes.get(name);
      const seen = scroller && findLandmark(place.landmark!, place.position, scroller, now());
      return seen && machine.isIntact(cx.core, place, seen, scroller);
    });
  const isOverlay = scrolled.length
    ? isIntact && hasNewOverlay(from, panes, now)
    : hasNewOverlay({ ...from, census: undefined }, panes, now);
  const keepsPosition = machine.keepsPosition(cx.core, {
    is_asked: isAsked,
    is_return: from.isReturn,
    was_scrolled: scrolled.length > 0,
    is_intact: isIntact,
    opened_overlay: isOverlay,
    left_overlay: !!from.entry.isOverlay,
  });
  const isStillOpen = !!from.entry.isOverlay && (countLocks(panes) > 0 || openDialogs().length > 0);
  return { keepsPosition, isIntact, isOverlay: isOverlay || isAsked || isStillOpen };
}
