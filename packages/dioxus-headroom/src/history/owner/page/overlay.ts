// Tells whether a new route has opened over the page, or has taken its place.

import { css, OVERLAY, type Scroller } from "../../../bridge/page";
import { openOverlays } from "../../../bridge/page/sight";
import * as machine from "../../../generated/types/core/history";
import type { Context } from "../../../generated/types/wire/owner";
import type { Entry } from "../../journal";
import { type Noted, stillThere } from "../../place/note";
import { Search } from "../../place/search";
import { walk } from "../../place/walk";
import { hasSameContent, type Sample } from "./bookmarks";
import { type Batch, hasAdded } from "./changes";
import { isKeyed, type Panes } from "./panes";

/** How many of a route's new elements are looked at. */
const MOST_TRIED = 500;
/** A page that has been made anew is known by what is within this many elements of the reader's place. */
const REACH = 256;
/** The kit's own drawers close as the route changes. */
const MODAL = ":is(:modal,[aria-modal=true]):not([data-panel])";

/** The page as it was before a step. */
export interface Departure {
  entry: Entry;
  samples: Map<string, Sample>;
  /** What was open when the step before had ended. */
  overlays: WeakSet<Element>;
  locks: number;
  isReturn: boolean;
  isJudged?: boolean;
}

export const countLocks = (panes: Panes): number => [...panes.values()].reduce((sum, { locks }) => sum + locks, 0);

/** Whether it has been made anew, with the same content at the reader's place. */
function hasLikeContent({ landmark, own }: Noted, scroller: Scroller, extent: number): boolean {
  if (stillThere(own)) return false;
  if (!landmark.marks.length) return Math.abs(scroller.extent - extent) < 1;
  return !!new Search(landmark, scroller, landmark.position, REACH).match();
}

/** A backdrop or a sheet. A bar or a toast is smaller, and an app's shell has the content in it. */
function hasAddedCover({ added }: Batch, panes: Panes): boolean {
  const covers = (element: Element): boolean => {
    const { offsetWidth, offsetHeight } = element as HTMLElement;
    const isLarge = offsetWidth * offsetHeight * 4 >= innerWidth * innerHeight;
    const { position, visibility } = css(element);
    // Whether a dialog is open is not told by its size.
    return (
      isLarge &&
      position === "fixed" &&
      visibility === "visible" &&
      !element.matches(OVERLAY) &&
      !element.contains(panes.get("main")?.element ?? null)
    );
  };
  const roots = added.slice(-MOST_TRIED).reverse();
  if (roots.some(covers)) return true;
  let left = MOST_TRIED;
  for (const root of roots)
    for (const element of walk(root, root, 1)) {
      if (!left--) return false;
      if (covers(element)) return true;
    }
  return false;
}

export interface Verdict {
  keepsPosition: boolean;
  isOverlay: boolean;
  /** Whether the old page is still there, so that an overlay may yet open over it. */
  isIntact: boolean;
  /** A lock and a `dialog` are in the markup a moment before they take effect. */
  mayBeOpening: boolean;
}

/** After the first look, only what could be an overlay is a reason for another. */
export const mayHaveOpened = (from: Departure, panes: Panes, batch: Batch): boolean =>
  !batch.changed.length || hasAdded(batch, OVERLAY) || hasAddedCover(batch, panes) || countLocks(panes) > from.locks;

export function judgeStep(cx: Context, from: Departure, isAsked: boolean, panes: Panes, batch: Batch): Verdict {
  const scrolled = [...from.entry.places].filter(([name, { landmark }]) => landmark && !isKeyed(name));
  const intact =
    scrolled.length > 0 &&
    scrolled.every(([name, { extent }]) => {
      const [scroller, sample] = [panes.get(name), from.samples.get(name)];
      return scroller && sample?.view && (hasSameContent(sample) || hasLikeContent(sample.view, scroller, extent));
    });
  const isLocked = countLocks(panes) > from.locks;
  const open = intact || (!scrolled.length && !from.isReturn) || from.entry.isOverlay ? openOverlays() : [];
  const isOverlay = scrolled.length
    ? intact && (isLocked || open.some((overlay) => !from.overlays.has(overlay)) || hasAddedCover(batch, panes))
    : isLocked || open.some((overlay) => overlay.matches(MODAL));
  const keepsPosition = machine.keepsPosition(cx.core, {
    is_asked: isAsked,
    is_return: from.isReturn,
    was_scrolled: scrolled.length > 0,
    is_intact: intact,
    opened_overlay: isOverlay,
    left_overlay: !!from.entry.isOverlay,
  });
  const isStillOpen = !!from.entry.isOverlay && (countLocks(panes) > 0 || open.length > 0);
  return {
    keepsPosition,
    isIntact: intact,
    isOverlay: isOverlay || isAsked || isStillOpen,
    mayBeOpening: intact && !from.isReturn && hasAdded(batch, `${OVERLAY},[data-hr-scroll_lock]`),
  };
}
