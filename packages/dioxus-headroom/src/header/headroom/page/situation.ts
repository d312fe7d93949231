// Finds what must move for a bar to hide, and how that stands to its scroller.

import { ancestors, css, isOutOfFlow, isRendered, layoutParent, rect } from "../../../bridge/page/helpers/dom";
import { isLockedPage } from "../../../bridge/page/helpers/fixed";
import { contentLine, offsetOf, type Ruler, rulerFor } from "../../../bridge/page/helpers/geometry";
import type { Scroller } from "../../../bridge/page/types";
import type { Edge } from "../../../generated/types/shared";

export interface Site {
  /** What moves: the bar, or a header in it that positions itself. */
  box: HTMLElement;
  scroller: Scroller;
  edge: Edge;
  ruler: Ruler;
  disabled: boolean;
  isInside: boolean;
  /** What lies between the box and its scroller, nearest first. */
  wrappers: HTMLElement[];
  /** Whether the scroller's content takes its place along. */
  isCarried: boolean;
}

export function findSite(box: HTMLElement, scroller: Scroller, edge: Edge, disabled: boolean): Site {
  const isInside = scroller.element.contains(box);
  const wrappers = isInside ? ancestors(box, scroller.element) : [];
  const isFixed = wrappers.some((wrapper) => css(wrapper).position === "fixed" && !isLockedPage(wrapper));
  const isCarried = isInside && !isFixed;
  return { box, scroller, edge, ruler: rulerFor(box, scroller), disabled, isInside, wrappers, isCarried };
}

/** Whether a short sticky wrapper keeps it at the edge. */
export const isInStickyWrapper = ({ wrappers, scroller }: Site): boolean =>
  wrappers.some((wrapper) => css(wrapper).position === "sticky" && wrapper.offsetHeight < scroller.height);

export function isBesideScroller({ box, isInside, scroller: { top, height, scale } }: Site): boolean {
  return !isInside && !isOutOfFlow(box) && (rect(box).bottom - top <= 1 || top + height * scale - rect(box).top <= 1);
}

export function isAtScreenEdge({ edge, isInside, scroller: { isWindow, top, height, scale } }: Site): boolean {
  return !isInside || isWindow || (edge === "top" ? top : innerHeight - top - height * scale) <= 1;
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

/** A few reads that change when the site must be measured again. */
export function fingerprintOf(site: Site): unknown[] {
  const { box, scroller, edge, isCarried } = site;
  return [
    isCarried && edge === "top" && Math.round(contentLine(scroller)(edgeBefore(box))),
    isInStickyWrapper(site),
    isBesideScroller(site),
    scroller.top,
    scroller.position() - offsetOf(scroller),
  ];
}
