// Finds what must move for a bar to hide, and where that is in relation to its scroller.

import {
  ancestors,
  contentLine,
  css,
  isLockedPage,
  isOutOfFlow,
  isRendered,
  layoutParent,
  offsetOf,
  rect,
  ROUNDING,
  type Ruler,
  rulerFor,
  type Scroller,
} from "../../../bridge/page";
import type { Edge } from "../../../generated/types/shared";
import type { Header } from "./inner-header";

export interface Situation extends Pick<Header, "box" | "overhang"> {
  scroller: Scroller;
  edge: Edge;
  ruler: Ruler;
  disabled: boolean;
  isInside: boolean;
  /** What lies between the box and its scroller, nearest first. */
  wrappers: HTMLElement[];
  /** Whether its place moves with the scroller's content, as it does unless a wrapper is fixed. */
  isCarried: boolean;
}

export function findSituation({ box, overhang }: Header, scroller: Scroller, edge: Edge, disabled: boolean): Situation {
  const isInside = scroller.element.contains(box);
  const wrappers = isInside ? ancestors(box, scroller.element) : [];
  const isFixed = wrappers.some((wrapper) => css(wrapper).position === "fixed" && !isLockedPage(wrapper));
  const isCarried = isInside && !isFixed;
  return { box, overhang, scroller, edge, ruler: rulerFor(box, scroller), disabled, isInside, wrappers, isCarried };
}

/** Whether a short sticky wrapper keeps it at the edge. */
export const isInStickyWrapper = ({ wrappers, scroller }: Situation): boolean =>
  wrappers.some((wrapper) => css(wrapper).position === "sticky" && wrapper.offsetHeight < scroller.height);

export function isBesideScroller({ box, isInside, scroller: { top, height, scale } }: Situation): boolean {
  return (
    !isInside &&
    !isOutOfFlow(box) &&
    (rect(box).bottom - top < ROUNDING || top + height * scale - rect(box).top < ROUNDING)
  );
}

export function isAtScreenEdge({ edge, isInside, scroller: { isWindow, top, height, scale } }: Situation): boolean {
  return !isInside || isWindow || (edge === "top" ? top : innerHeight - top - height * scale) < ROUNDING;
}

/** Where what comes before a box in the flow ends. Unlike the box itself, this does not stick. */
function edgeBefore(box: Element): number {
  const parent = layoutParent(box);
  for (const link of [box, ...ancestors(box, parent)]) {
    for (let before = link.previousElementSibling; before; before = before.previousElementSibling)
      if (isRendered(before) && /static|relative/.test(css(before).position)) return rect(before).bottom;
  }
  return rect(parent).top - (parent.contains(document.body) ? 0 : parent.scrollTop);
}

/** A few reads that change when the situation must be measured again. */
export function fingerprintOf(situation: Situation): unknown[] {
  const { box, scroller, edge, isCarried } = situation;
  return [
    isCarried && edge === "top" && Math.round(contentLine(scroller)(edgeBefore(box))),
    isInStickyWrapper(situation),
    isBesideScroller(situation),
    scroller.top,
    scroller.position() - offsetOf(scroller),
  ];
}
