// Tells keyboard and screen-reader users that they are on a new page.

import { isTextField, type Scroller } from "../../../bridge/page";
import { findMain, moveFocusTo } from "../../../bridge/page/navigation";

/** Returns whether focus is settled. It is not while the page has no content to take it. */
export function focusPage(before: Element | null, target: Element | undefined, pane: Scroller | undefined): boolean {
  const focused = document.activeElement;
  // A menu that closes gives focus to its button, which is no choice of the app's.
  const isPlaced = focused !== before && focused !== document.body && !focused?.matches("[data-toggle]");
  if (isPlaced || isTextField(focused)) return true;
  const main = findMain();
  const content = (target as HTMLElement | undefined) ?? main ?? document.querySelector("h1");
  const next = content ?? pane?.element;
  // Focus that stays where it is tells a screen reader nothing.
  if (next === focused) next.blur();
  if (next) moveFocusTo(next);
  return !!content;
}
