// Finds the element that scrolls for the reader, which CSS alone does not say: `overflow-x: hidden`
// makes a scroll container of any wrapper.

import { ancestors, css, isScrollContainer, overflows, rect, root } from "../shared/dom";

/** More than a last child's margin would explain. */
const SPARE_ROOM = 48;

function hasRoomToSpare(element: Element): boolean {
  const filled = [...element.children].reduce(
    (lowest, child) => Math.max(lowest, rect(child).bottom),
    rect(element).top,
  );
  return rect(element).bottom - parseFloat(css(element).paddingBottom) - filled > SPARE_ROOM;
}

function isPane(element: HTMLElement, mayBeWrapper: boolean): boolean {
  if (!isScrollContainer(element)) return false;
  const { overflowX, overflowY } = css(element);
  // Hidden overflow that has been scrolled is a pane under a lock.
  if (overflowY === "hidden") return element.scrollTop > 0 || element.hasAttribute("data-scroll-locked");
  if (overflows(element)) return true;
  // With nothing to scroll yet, a pane fits the window and has room to spare.
  if (element.clientHeight > innerHeight || (mayBeWrapper && !hasRoomToSpare(element))) return false;
  if (overflowX !== "hidden") return true;
  // `clip` does not force the other axis to `auto`, so it shows what the author wrote there.
  const own = element.style.overflowX;
  element.style.overflowX = "clip";
  const meant = css(element).overflowY !== "visible";
  element.style.overflowX = own;
  return meant;
}

/** The pane of an app shell: one that takes up most of the window, outside any overlay. */
function findMainPane(parent: Element, leads: boolean): HTMLElement | undefined {
  let idle: HTMLElement | undefined;
  for (const child of parent.children as Iterable<HTMLElement>) {
    const { display, position } = css(child);
    if (display === "none") continue;
    // A fixed element is the shell itself only if nothing comes before it.
    const first = leads;
    if (child.matches("dialog,[popover],[role=dialog],textarea") || (position === "fixed" && !first)) continue;
    const { width, height } = rect(child);
    const large = width * 2 >= innerWidth && height * 2 >= innerHeight;
    if (large || (height && !/fixed|absolute/.test(position))) leads = false;
    if (!large && height) continue;
    const own = large && isPane(child, false) ? child : undefined;
    const pane = own && overflows(own) ? own : (findMainPane(child, first) ?? own);
    if (pane && overflows(pane)) return pane;
    idle ??= pane;
  }
  return idle;
}

export function findScroller(element: Element | null): HTMLElement {
  const panes = element ? ancestors(element).filter((ancestor) => isPane(ancestor, true)) : [];
  const [nearest] = panes;
  if (nearest && overflows(nearest)) return nearest;
  if (nearest) return findMainPane(nearest, false) ?? nearest;
  return overflows(document.scrollingElement ?? root()) ? root() : (findMainPane(document.body, true) ?? root());
}
