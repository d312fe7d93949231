// Which key presses go from section to section.

import {
  ancestors,
  css,
  isScrollContainer,
  overflows,
  OVERLAY,
  ROUNDING,
  type Scroller,
  scrollWay,
} from "../../../bridge/page";
import { isControlsKey } from "../../../bridge/page/controls";
import * as machine from "../../../generated/types/core/sections";
import { Direction } from "../../../generated/types/shared";
import type { Context } from "../../../generated/types/wire/tracker";
import { Tracker } from "./tracker";

/** These keep their own meaning: the ends of the page. */
const END_KEYS = /^(Home|End)$/;
const WIDGET = `${OVERLAY},[role]:not([role=main],[role=region])`;

/** The way that a key press asks to turn the scroller's page, if it does. */
function pagingDirection(event: KeyboardEvent, { element: scroller }: Scroller): Direction | null {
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

/** `onPage` gets the position to go to, and the section that starts there, if one does. */
export function listenForPaging(
  cx: Context,
  tracker: Tracker,
  onPage: (position: number, section?: HTMLElement) => void,
): void {
  cx.on<KeyboardEvent>(window, "keydown", (event) => {
    const { scroller, all } = tracker;
    const direction = cx.options.keyboard_paging && !scroller.locks ? pagingDirection(event, scroller) : null;
    if (direction === null) return;
    event.preventDefault();
    const position = machine.page(cx.core, scroller.position(), tracker.clearance(), direction);
    const section = all[machine.at(cx.core, position + tracker.clearance() + ROUNDING) ?? -1];
    onPage(position, section && Math.abs(tracker.landing(section) - position) < ROUNDING ? section : undefined);
  });
}
