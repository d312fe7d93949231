// Places elements in a scroller's content, in the pixels that its position counts, whatever is
// transformed or zoomed.

import { type Edge, ROUNDING } from "../../../generated/types/shared";
import type { Scroller } from "../types";
import { ancestors, css, rect, root } from "./dom";

const TRANSFORMS = ["transform", "translate", "scale", "rotate"];

/** Whether any of these properties is other than `none`. */
export function hasAny(element: Element, properties: string[]): boolean {
  const style = css(element);
  return properties.some((name) => (style.getPropertyValue(name) || "none") !== "none");
}

export const isTransformed = (element: Element): boolean =>
  hasAny(element, TRANSFORMS) && css(element).display !== "contents";

export function zoomOf(element: Element): number {
  const parent = element.parentElement;
  return (element.currentCSSZoom as number | undefined) ?? (+css(element).zoom || 1) * (parent ? zoomOf(parent) : 1);
}

/** `scrollTop` or `scrollY`. Unlike `position()`, it is 0 at the bottom of a `column-reverse` pane, and negative above. */
export const offsetOf = (scroller: Scroller): number => (scroller.isWindow ? scrollY : scroller.element.scrollTop);

/** Returns a function from the top or bottom of a client rectangle to its place in the content. */
export function contentLine(scroller: Scroller): (clientY: number) => number {
  const position = scroller.position();
  return (clientY) => (clientY - scroller.top) / scroller.scale + position;
}

/** From the top of the document, with no transform. */
function layoutTop(element: HTMLElement): number {
  const parent = element.offsetParent as HTMLElement | null;
  const own = element.offsetTop * zoomOf(element);
  if (element === document.body) return parseFloat(css(element).marginTop) * zoomOf(element);
  // A plain body is every offset's parent, but they count from the document.
  const isOrigin = !parent || (parent === document.body && css(parent).position === "static" && !isTransformed(parent));
  return isOrigin ? own : own + layoutTop(parent) + parent.clientTop * zoomOf(parent);
}

/** Measures one element in its scroller. */
export interface Ruler {
  /** Where the element is now, leaving out any transform of its own. */
  span(): { top: number; height: number };
  /** The scale: how many of the scroller's pixels one pixel of the element takes. */
  readonly unit: number;
  /** Whether `inset` changes as the page scrolls, as it does inside a scaled wrapper. */
  readonly drifts: boolean;
  /** The sticky inset that holds the element `distance` from an edge. Sticking ignores transforms. */
  inset(distance: number, edge: Edge): number;
}

export function rulerFor(element: HTMLElement, scroller: Scroller): Ruler {
  const pane = scroller.element;
  const paneZoom = scroller.isWindow ? 1 : zoomOf(pane);
  const zoom = zoomOf(element) / paneZoom;
  const transformed = [element, ...ancestors(element), root()].filter(isTransformed);
  const isPlain = !transformed.length && zoom === 1 && paneZoom === 1;

  function laidOut(box: HTMLElement): { top: number; height: number } {
    if (isPlain) return { top: contentLine(scroller)(rect(box).top), height: rect(box).height };
    const origin = scroller.isWindow ? 0 : layoutTop(pane) / paneZoom + pane.clientTop;
    // The offsets in a reversed pane count from its last view.
    const before = scroller.isWindow ? 0 : scroller.position() - pane.scrollTop;
    const [rounded, shown] = [(box.offsetHeight * zoomOf(box)) / paneZoom, rect(box).height / scroller.scale];
    const height = Math.abs(shown - rounded) < ROUNDING ? shown : rounded;
    return { top: layoutTop(box) / paneZoom - origin + before, height };
  }

  // A transform inside the scroller shows a laid-out `y` at `y * stretch + offset`.
  let [stretch, offset] = [1, 0];
  const inside = transformed.find((box) => box !== element && box !== pane && pane.contains(box));
  if (inside && zoom === 1) {
    const [{ top, bottom }, line, laid] = [rect(inside), contentLine(scroller), laidOut(inside)];
    const height = line(bottom) - line(top);
    if (laid.height && height && Math.abs(height - laid.height) > ROUNDING) stretch = height / laid.height;
    offset = line(top) - laid.top * stretch;
    if (stretch === 1 && Math.abs(offset) < ROUNDING) offset = 0;
  }

  return {
    unit: zoom * stretch,
    drifts: stretch !== 1,
    span() {
      const { top, height } = laidOut(element);
      return { top: top * stretch + offset, height: height * stretch };
    },
    inset(distance, edge) {
      const way = edge === "top" ? 1 : -1;
      if (stretch === 1) return (distance - way * offset) / zoom;
      const side = scroller.position() + (edge === "top" ? 0 : scroller.height);
      return (way * ((side + way * distance - offset) / stretch - side)) / zoom;
    },
  };
}
