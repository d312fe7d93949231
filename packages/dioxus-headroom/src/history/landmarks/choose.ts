// Finds what the reader is at, and notes it as a landmark.

import {
  ancestors,
  boxesOf,
  css,
  isRendered,
  isScrollContainer,
  offsetOf,
  overflows,
  rect,
  type Scroller,
} from "../../bridge/page";
import { type Census, namesOf, shapeOf } from "./census";
import type { Landmark, Mark } from "./landmark";

const MOST_MARKS = 12;
/** How many elements are tried as marks. */
const MOST_TRIED = 300;
/** Of a longer list, only this many children round the line are measured. */
const MOST_MEASURED = 32;
/** An id may be only a row's index, so it counts for less than what the row holds. */
const ID_WEIGHT = 0.25;

const isPinned = (element: Element): boolean => /fixed|sticky/.test(css(element).position);

const isPane = (element: Element): boolean => isScrollContainer(element) && overflows(element);

/** Content may spill out of a wrapper such as one of `height: 100%`. */
function bottomOf(element: Element): number {
  const { top, bottom } = rect(element);
  return overflows(element) && css(element).overflowY === "visible" ? top + element.scrollHeight : bottom;
}

function childrenNear({ children }: Element, y: number): Element[] {
  const all = [...children];
  if (all.length <= MOST_MEASURED) return all;
  const hasPlace = (child: Element): boolean => rect(child).height > 0 && !isPinned(child);
  const [first, last] = [all.find(hasPlace), all.findLast(hasPlace)];
  if (!first || !last) return all;
  if (rect(first).top > rect(last).top) all.reverse();
  let [low, high] = [0, all.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    const probe = all.slice(middle, middle + MOST_MEASURED).find(hasPlace);
    if (probe && rect(probe).bottom <= y) low = middle + 1;
    else high = middle;
  }
  return all.slice(low, low + MOST_MEASURED);
}

/** The innermost element that lies across the line `y`, or else the first below it. */
function elementAt(parent: Element, y: number, viewHeight: number): Element | undefined {
  const isSeen = (box: Element): boolean =>
    rect(box).right > 0 && rect(box).left < innerWidth && bottomOf(box) > Math.max(y + 1, rect(box).top);
  const boxes = childrenNear(parent, y)
    .flatMap(boxesOf)
    .filter((box) => isSeen(box) && !isPinned(box) && css(box).display !== "inline");
  const across = boxes.filter((box) => rect(box).top <= y + 1);
  // The content is wider than a side column, and in the flow unlike a backdrop.
  const rank = (box: Element): number => rect(box).width / (css(box).position === "absolute" ? 1000 : 1);
  const isLong = bottomOf(parent) - rect(parent).top > viewHeight || overflows(parent);
  const [next] = across.length
    ? across.sort((a, b) => rank(b) - rank(a))
    : isLong
      ? boxes.sort((a, b) => rect(a).top - rect(b).top)
      : [];
  return next && ((!isPane(next) && next instanceof HTMLElement && elementAt(next, y, viewHeight)) || next);
}

/** `ends` are the ends of feeds. What follows one is there however few of its rows are. */
function chooseMarks(element: Element, scroller: Scroller, y: number, census: Census, ends: Element[]): Mark[] {
  const index = census.indexOf.get(element)!;
  const row = ancestors(element, scroller.element).filter((box) => rect(box).height <= scroller.height);
  const marks: Mark[] = [];
  for (const other of [...row, ...census.elements.slice(index, index + MOST_TRIED)]) {
    if (marks.length >= MOST_MARKS || (other !== element && ends.includes(other))) break;
    const names = namesOf(other).map((name) => (census.holders.get(name)?.length === 1 ? name : 0));
    if (!names.some(Boolean) || !isRendered(other) || !scroller.element.contains(other)) continue;
    const around = ancestors(other, scroller.element);
    if (isPinned(other) || around.some((box) => isPinned(box) || isPane(box))) continue;
    const offset = (rect(other).top - y) / scroller.scale;
    if (offset > scroller.height) break;
    const distance = census.indexOf.get(other)! - index;
    names.forEach((name, kind) => {
      if (name) marks.push({ name, distance, offset, weight: (kind ? ID_WEIGHT : 1) / (marks.length + 2) });
    });
  }
  return marks;
}

export const ofShape = (shape: number, scroller: Scroller, { holders, elements }: Census): Element[] =>
  (holders.get(shape) ?? []).map((index) => elements[index]!).filter((each) => scroller.element.contains(each));

export function chooseLandmark(scroller: Scroller, census: Census, ends: Element[]): Landmark | undefined {
  scroller.measure();
  const [position, line] = [offsetOf(scroller), scroller.total("top", "visible")];
  const y = scroller.top + line * scroller.scale;
  const element = elementAt(scroller.element, y, scroller.height);
  if (!element || !census.indexOf.has(element)) return;
  const [shape, height] = [shapeOf(element), rect(element).height / scroller.scale];
  const alike = ofShape(shape, scroller, census);
  // In a whole list, the first of its kind is near the start.
  const skipped = alike[0] ? rect(alike[0]).top - scroller.top + scroller.position() : 0;
  return {
    position,
    line,
    shape,
    height,
    width: scroller.element.clientWidth,
    offset: (rect(element).top - y) / scroller.scale,
    order: skipped > Math.max(scroller.height, scroller.position() / 2) ? -1 : alike.indexOf(element),
    elements: census.elements.length,
    marks: chooseMarks(element, scroller, y, census, ends),
  };
}
