// Says where a scroller must be to show a landmark, by each of the ways that it is known.

import { atRest, isRendered, offsetOf, rect, type Scroller } from "../../bridge/page";
import { Agreement, type Sighting } from "../../generated/types/shared";
import type { Landmark } from "./landmark";
import { declaredIndex, shapeOf } from "./names";
import { type Match, Search } from "./search";
import { follow, mostChildren } from "./trail";
import { offsetAt } from "./view";
import { walk } from "./walk";

export const UNSEEN: Sighting = {
  by_name: null,
  by_index: null,
  by_order: null,
  agreement: Agreement.Partial,
  has_name: false,
  has_index: false,
  has_order: false,
  has_fewer_rows: false,
  has_as_many_rows: false,
};

const isResized = ({ width }: Landmark, { element }: Scroller): boolean => element.clientWidth !== width;

/**
 * The offset that puts `element` where it was. The reader sees the same share of the landmark's element at any width.
 */
export function aimAt(landmark: Landmark, scroller: Scroller, element: Element, offset?: number): number {
  const box = atRest(element, () => rect(element));
  const stretches = offset === undefined && isResized(landmark, scroller) && landmark.offset < 0;
  const stretch = stretches ? box.height / scroller.scale / landmark.height : 1;
  return offsetAt(box, scroller) - (offset ?? landmark.offset) * stretch - landmark.line;
}

const isOwn = ({ shape }: Landmark, element?: Element): element is Element =>
  !!element && isRendered(element) && shapeOf(element) === shape;

export const aimAtMatch = (landmark: Landmark, scroller: Scroller, { own, element, mark }: Match): number =>
  isResized(landmark, scroller) && isOwn(landmark, own)
    ? aimAt(landmark, scroller, own)
    : aimAt(landmark, scroller, element, mark.offset);

/** For a landmark of format 2. */
function elementByOrder({ shape, order = -1 }: Landmark, root: Element): Element | undefined {
  if (order >= 0) for (const element of walk(root, root, 1)) if (shapeOf(element) === shape && !order--) return element;
}

export class Finder {
  readonly search: Search;
  readonly #landmark: Landmark;
  readonly #scroller: Scroller;
  readonly #position: number;
  #estimate: number | null = null;

  /** `position` is where the reader last was, which may be a little way on from the landmark. */
  constructor(landmark: Landmark, position: number, scroller: Scroller, reach?: number) {
    this.#landmark = landmark;
    this.#scroller = scroller;
    this.#position = position;
    this.search = new Search(landmark, scroller, landmark.position, reach);
  }

  sight(): Sighting {
    const [landmark, scroller, position] = [this.#landmark, this.#scroller, this.#position];
    const { trail, order = -1, length } = landmark;
    const onward = (aim: number): number =>
      position < 0 ? Math.min(0, aim + position - landmark.position) : Math.max(0, aim + position - landmark.position);
    const match = this.search.match();
    const chain = follow(trail ?? [], scroller.element);
    const counted = trail ? chain[trail.length - 1] : match ? undefined : elementByOrder(landmark, scroller.element);
    const hasAsManyRows = mostChildren([scroller.element, ...chain]) >= (length ?? 0);
    const countsRows = !!trail && isResized(landmark, scroller);
    if (!match) this.#estimateByIndex();
    return {
      by_name: match ? onward(aimAtMatch(landmark, scroller, match)) : null,
      by_index: this.#estimate,
      by_order: isOwn(landmark, counted) ? onward(aimAt(landmark, scroller, counted)) : null,
      agreement: match?.agreement ?? Agreement.Partial,
      has_name: this.search.hasName(),
      has_index: !!landmark.index,
      has_order: !!trail || order >= 0,
      has_fewer_rows: countsRows && !hasAsManyRows,
      has_as_many_rows: countsRows && hasAsManyRows,
    };
  }

  /** A virtual list has only the rows round the view. Each look at those gives a better guess of where the row is. */
  #estimateByIndex(): void {
    const [{ index, line }, scroller, row] = [this.#landmark, this.#scroller, this.search.indexed?.deref()];
    if (!index || !row || !scroller.element.contains(row) || declaredIndex(row) < 2) return;
    const [top, now] = [offsetAt(rect(row), scroller), offsetOf(scroller)];
    // The saved offset is the first guess. Rows far from the view are about to be replaced.
    const hasGuessed = now !== 0 || Math.abs(this.#position) > scroller.extent - scroller.height;
    if (hasGuessed && Math.abs(top - now) < 4 * scroller.height)
      this.#estimate = (top * (index - 1)) / (declaredIndex(row) - 1) - line;
  }
}
