// Looks for a landmark in the page as it is now.

import { atRest, isRendered, offsetOf, rect, type Scroller } from "../../bridge/page";
import type { Sighting } from "../../generated/types/shared";
import { type Census, shapeOf } from "./census";
import { ofShape } from "./choose";
import type { Landmark, Mark } from "./landmark";

export const UNSEEN: Sighting = { by_name: null, by_order: null, has_name: false, has_order: false };

interface Hit {
  mark: Mark;
  element: Element;
  /** Where it says that the landmark's own element is, in the census. */
  index: number;
}

/** A time or a count may by now be another row's, so the marks must mostly be there, and those that agree win. */
function bestHit({ marks }: Landmark, scroller: Scroller, { holders, elements }: Census): Hit | undefined {
  const hits: Hit[] = [];
  let misses = 0;
  for (const mark of marks) {
    const [only, other] = (holders.get(mark.name) ?? [])
      .filter((index) => scroller.element.contains(elements[index]!))
      .slice(0, 8)
      .filter((index) => isRendered(elements[index]!));
    if (only === undefined) misses++;
    else if (other === undefined) hits.push({ mark, element: elements[only]!, index: only - mark.distance });
  }
  const support = ({ index }: Hit): number =>
    hits.reduce((sum, hit) => sum + (hit.index === index ? hit.mark.weight : 0), 0);
  return hits.length >= misses ? [...hits].sort((a, b) => support(b) - support(a))[0] : undefined;
}

/** `position` is where the reader last was, which may be a little way on from the landmark. */
export function findLandmark(landmark: Landmark, position: number, scroller: Scroller, census: Census): Sighting {
  const isResized = scroller.element.clientWidth !== landmark.width;

  function aimAt(element: Element, offset: number, height?: number): number {
    const box = atRest(element, () => rect(element));
    // The reader was a part of the way through it, whatever its size is now.
    const stretch = isResized && height && offset < 0 ? box.height / scroller.scale / height : 1;
    const top = offsetOf(scroller) + (box.top - scroller.top) / scroller.scale;
    const aim = top - offset * stretch - landmark.line + position - landmark.position;
    return position < 0 ? Math.min(0, aim) : Math.max(0, aim);
  }

  const aimAtOwn = (element: Element | undefined): number | null =>
    element && isRendered(element) && shapeOf(element) === landmark.shape
      ? aimAt(element, landmark.offset, landmark.height)
      : null;
  const hit = bestHit(landmark, scroller, census);
  const own = hit && isResized ? aimAtOwn(census.elements[hit.index]) : null;
  return {
    by_name: hit ? (own ?? aimAt(hit.element, hit.mark.offset)) : null,
    by_order: hit ? null : aimAtOwn(ofShape(landmark.shape, scroller, census)[landmark.order]),
    has_name: landmark.marks.length > 0,
    has_order: landmark.order >= 0,
  };
}
