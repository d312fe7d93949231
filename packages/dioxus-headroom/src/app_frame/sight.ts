// Whether the reader can see a list. Tabs and accordions hide one in many ways that leave it laid out.

import { ancestors, css, rect, type Scroller, scrollsAsWindow } from "../bridge/page";

function isHidden(box: Element): boolean {
  const { opacity, pointerEvents, contentVisibility } = css(box);
  // A list that is only clear may be waiting for its rows before it fades in.
  return (opacity === "0" && pointerEvents === "none") || contentVisibility === "hidden";
}

/** How far the list is scrolled does not count. A pane that is within `margin` of the screen is in sight. */
export function isInSight(list: Element, scroller: Scroller, margin: number): boolean {
  const around = ancestors(list);
  if (list.closest("[inert],details:not([open])") || around.some(isHidden)) return false;
  if (css(around[0] ?? list).visibility !== "visible") return false;
  const own = rect(list);
  const pane = scroller.isWindow ? undefined : rect(scroller.element);
  const meets = (left: number, right: number): boolean =>
    own.width ? own.right > left + 1 && own.left < right - 1 : own.right >= left && own.left <= right;
  const shows = (top: number, bottom: number): boolean =>
    !pane || (pane.bottom > top - margin && pane.top < bottom + margin);
  return (
    meets(0, innerWidth) &&
    shows(0, innerHeight) &&
    around.every((box) => {
      if (css(box).overflow === "visible" || scrollsAsWindow(box) || css(box).display === "contents") return true;
      const { left, right, top, bottom, height } = rect(box);
      // A wrapper that hugs an empty list has no height either.
      const isShut = !height && box.scrollHeight > 0;
      return !isShut && meets(left, right) && (scroller.element.contains(box) || shows(top, bottom));
    })
  );
}
