import { ancestors, css, isScrollContainer, overflows } from "../../../bridge/page/helpers/dom";
import { isControlsKey, scrollWay } from "../../../bridge/page/helpers/keys";
import type { Scroller } from "../../../bridge/page/types";
import { Direction } from "../../../generated/types/shared";

/** These keep their own meaning: the ends of the page. */
const END_KEYS = /^(Home|End)$/;
const WIDGET = "dialog,[popover],[role]:not([role=main],[role=region])";

/** The way that a key press asks to turn the scroller's page, if it does. */
export function pagingDirection(event: KeyboardEvent, { element: scroller }: Scroller): Direction | null {
  const target = event.target as Element;
  const way = END_KEYS.test(event.key) ? 0 : scrollWay(event);
  if (!way || event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return null;
  if ((event.shiftKey && event.key !== " ") || !(target.contains(scroller) || scroller.contains(target))) return null;
  const isInnerScroller = (box: Element): boolean =>
    box !== scroller &&
    scroller.contains(box) &&
    isScrollContainer(box) &&
    css(box).overflowY !== "hidden" &&
    overflows(box);
  // A handler that moved the focus has used the key.
  const wasUsed = target !== document.activeElement && target !== document.body;
  if (
    wasUsed ||
    isControlsKey(event, scroller) ||
    target.closest(WIDGET) ||
    [target, ...ancestors(target)].some(isInnerScroller)
  )
    return null;
  return way > 0 ? Direction.Down : Direction.Up;
}
