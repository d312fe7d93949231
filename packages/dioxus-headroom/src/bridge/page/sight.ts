// Answers two questions for the whole kit: whether the reader can see an element, and what is open over the page.

import { ancestors, atRest, css, isRendered, OVERLAY, rect, ROUNDING, type Scroller, scrollsAsWindow } from "./index";

/** Where an element must be to count as seen. By default it must be on the screen. */
export interface Reach {
  /** The position of this scroller is ignored. */
  scroller?: Scroller;
  /** A pane that is within this many pixels of the screen is near enough. */
  margin?: number;
}

/** Whether a box of the element, or its pane if that scrolls, is inside the screen and all that clips it. */
function isInReach(element: Element, { scroller, margin = 0 }: Reach): boolean {
  const own = rect(element);
  const upright = !scroller ? own : scroller.isWindow ? undefined : rect(scroller.element);
  const meets = (left: number, right: number): boolean =>
    own.width > ROUNDING || !scroller
      ? own.right > left + ROUNDING && own.left < right - ROUNDING
      : own.right >= left && own.left <= right;
  const shows = (top: number, bottom: number): boolean =>
    !upright || (upright.bottom > top - margin && upright.top < bottom + margin);
  if (!meets(0, innerWidth) || !shows(0, innerHeight)) return false;
  // A sheet may be fixed or in the top layer, and so outside what clips its parent.
  if (!scroller) return own.width > 0 && own.height > 0;
  return ancestors(element).every((box) => {
    if (css(box).overflow === "visible" || scrollsAsWindow(box) || css(box).display === "contents") return true;
    const { left, right, top, bottom, height } = rect(box);
    // A wrapper that hugs an empty list has no height either.
    const isShut = !height && box.scrollHeight > 0;
    return !isShut && meets(left, right) && (scroller.element.contains(box) || shows(top, bottom));
  });
}

/**
 * Whether the reader can see an element. With no `reach`, it only has to be shown, wherever it is. With one, it must
 * also be there, and not faded out or inert, as tabs and sheets are that stay laid out while they are closed.
 */
export function isVisible(element: Element, reach?: Reach): boolean {
  // Safari before 17.4 has no such method.
  const isLaidOut =
    element.checkVisibility?.() ?? (isRendered(element) && !element.closest("details:not([open]) > :not(summary)"));
  const isShown = isLaidOut && css(element).visibility === "visible";
  if (!reach) return isShown;
  // A list that is only transparent may be waiting for its rows before it fades in.
  const isFaded = (box: Element): boolean =>
    css(box).opacity === "0" && (!reach.scroller || css(box).pointerEvents === "none");
  if (reach.scroller ? element.closest("[inert]") || ancestors(element).some(isFaded) : isFaded(element)) return false;
  // A wrapper has no size of its own if all that is in it is fixed.
  const parts = !reach.scroller && css(element).overflow === "visible" ? [...element.children] : [];
  return (isShown && isInReach(element, reach)) || parts.some((part) => isVisible(part) && isInReach(part, reach));
}

/** The dialogs, popovers and sheets in `root` that are open now, or are on their way in. */
export const openOverlays = (root: ParentNode = document): Element[] =>
  [...root.querySelectorAll(OVERLAY)].filter(
    (overlay) =>
      overlay.matches(":not(dialog,[popover]),[open],:is(:popover-open),[aria-modal=true]") &&
      !overlay.matches("[data-ring]") &&
      isRendered(overlay) &&
      atRest(overlay, () => isVisible(overlay, {})),
  );
