// Answers which element the reader is at. Of a long list it measures only a few rows.

import { css, isScrollContainer, offsetOf, overflows, rect, ROUNDING, type Scroller } from "../../bridge/page";

/** Of a longer list, only this many children at the line are measured. */
const MOST_MEASURED = 16;

const PINNED = /fixed|sticky/;

export const isPinned = (element: Element): boolean => PINNED.test(css(element).position);

export const isPane = (element: Element): boolean => overflows(element) && isScrollContainer(element);

/** The scroller's offset at which the top of this box would be at the top of the view. */
export const offsetAt = ({ top }: DOMRect, scroller: Scroller): number =>
  offsetOf(scroller) + (top - scroller.top) / scroller.scale;

interface Measured {
  element: Element;
  box: DOMRect;
}

/** The index that each row had when it was last measured. Finding one anew takes a walk along its list. */
export const lastIndexes = new WeakMap<Element, number>();

/** Whether it reaches below `y`. Content may spill out of a wrapper such as one of `height: 100%`. */
const reaches = ({ element, box }: Measured, y: number): boolean =>
  box.bottom > y || (box.top + element.scrollHeight > y && overflows(element) && css(element).overflowY === "visible");

/** Where a child is in the flow, if it is there at all. */
function boxOf(child: Element): DOMRect | undefined {
  const box = rect(child);
  if (box.height) return isPinned(child) ? undefined : box;
  return child.firstElementChild && css(child).display === "contents" ? boxOf(child.firstElementChild) : undefined;
}

function childrenNear({ children }: Element, y: number): Element[] {
  const count = children.length;
  if (count <= 2 * MOST_MEASURED) return [...children];
  /** The children that are in the flow, from one index on. */
  function* from(start: number, way: number): Generator<[Element, DOMRect, number]> {
    for (let index = way > 0 ? start : count - 1 - start; index >= 0 && index < count; index += way) {
      const box = boxOf(children[index]!);
      if (box) yield [children[index]!, box, index];
    }
  }
  const boxAt = (start: number, way: number): DOMRect | undefined => from(start, way).next().value?.[1];
  const way = (boxAt(0, 1)?.top ?? 0) > (boxAt(0, -1)?.top ?? 0) ? -1 : 1;
  let [low, high] = [0, count];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((boxAt(middle, way)?.bottom ?? Infinity) <= y) low = middle + 1;
    else high = middle;
  }
  const near: Element[] = [];
  for (const [child, { top }, index] of from(low, way)) {
    lastIndexes.set(child, index);
    if (near.push(child) === MOST_MEASURED || top > y + ROUNDING) break;
  }
  return near;
}

const boxesNear = (parent: Element, y: number): Measured[] =>
  childrenNear(parent, y).flatMap((element) => {
    const box = rect(element);
    return !box.width && css(element).display === "contents" ? boxesNear(element, y) : { element, box };
  });

/** The innermost element that lies across the line `y` of the window, or else the first below it. */
export function elementAt(parent: Element, y: number, viewHeight: number): Element | undefined {
  function isContent(measured: Measured): boolean {
    const { element, box } = measured;
    if (box.right <= 0 || box.left >= innerWidth || !reaches(measured, Math.max(y + ROUNDING, box.top))) return false;
    const { position, display } = css(element);
    return !PINNED.test(position) && display !== "inline";
  }
  // The content is wider than a side column, and in the flow unlike a backdrop.
  const rank = ({ element, box }: Measured): number => box.width / (css(element).position === "absolute" ? 1000 : 1);
  const isLong = (): boolean => rect(parent).height > viewHeight || overflows(parent);
  const boxes = boxesNear(parent, y);
  const across = boxes
    .filter((each) => each.box.top <= y + ROUNDING && isContent(each))
    .sort((a, b) => rank(b) - rank(a));
  const next = (across[0] ?? (isLong() ? boxes.sort((a, b) => a.box.top - b.box.top).find(isContent) : undefined))
    ?.element;
  const mayHoldIt = next instanceof HTMLElement && next.firstElementChild && !isPane(next);
  return (mayHoldIt && elementAt(next, y, viewHeight)) || next;
}
