// Which list a pull is for, where a page has several or the finger is on none.

import { rect, type Scroller } from "../../../bridge/page";
import { isVisible } from "../../../bridge/page/sight";

/** A large title, and the bar that lies over its backdrop. */
const HERO = "[data-hr-title],[data-hr-bar]:has(+ [data-hr-title])";

/** The element of each `PullToRefresh`, with its scroller. */
export type Lists = Map<HTMLElement, Scroller>;

export const createLists = (): Lists => new Map();

function distanceTo(list: Element, { clientX: x, clientY: y }: Touch): number {
  const { left, right, top, bottom } = rect(list);
  return Math.hypot(Math.max(left - x, 0, x - right), Math.max(top - y, 0, y - bottom));
}

/** The innermost list under the finger. On a hero or the empty page, it is the nearest that the reader can see. */
export function listAt(touch: Touch, lists: Lists): HTMLElement | undefined {
  const target = touch.target as Element;
  for (let box: Element | null = target; box; box = box.parentElement)
    if (lists.has(box as HTMLElement)) return box as HTMLElement;
  const isOnHero = !!target.closest(HERO);
  const isSeen = (list: HTMLElement): boolean =>
    (isOnHero || rect(list).top < innerHeight) && isVisible(list, { scroller: lists.get(list) });
  return [...lists.keys()]
    .filter((list) => (isOnHero || target.contains(list)) && isSeen(list))
    .sort((a, b) => distanceTo(a, touch) - distanceTo(b, touch))[0];
}
