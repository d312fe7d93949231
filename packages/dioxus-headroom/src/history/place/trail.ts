// Knows an element by its place among like elements, as for photos that have no words.

import { ancestors, inDocumentOrder } from "../../bridge/page";
import type { Trail } from "./landmark";
import { shapeOf } from "./names";
import { lastIndexes } from "./view";

/** The first row of a list is looked for among this many children. */
const MOST_BEFORE = 32;

function indexOf(element: Element): number {
  const { children } = element.parentElement!;
  const last = lastIndexes.get(element) ?? 0;
  if (children[last] === element) return last;
  let [low, high] = [0, children.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (inDocumentOrder(children[middle]!, element) < 0) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** A banner or a heading may come and go before a list, so rows are counted from the first of their shape. */
function firstOfShape({ children }: Element, shape: number): number {
  for (let index = 0; index < MOST_BEFORE && children[index]; index++)
    if (shapeOf(children[index]!) === shape) return index;
  return 0;
}

/** The elements from just inside `root` down to `element`. */
export const chainTo = (element: Element, root: Element): Element[] => [...ancestors(element, root).reverse(), element];

export const trailOf = (chain: Element[]): Trail =>
  chain.map((link) => {
    const shape = shapeOf(link);
    return [shape, indexOf(link) - firstOfShape(link.parentElement!, shape)];
  });

/** The elements on a trail, as far as it leads. */
export function follow(trail: Trail, root: Element): Element[] {
  const chain: Element[] = [];
  for (const [shape, index] of trail) {
    const parent = chain.at(-1) ?? root;
    const next = parent.children[firstOfShape(parent, shape) + index];
    if (!next || shapeOf(next) !== shape) break;
    chain.push(next);
  }
  return chain;
}

/** How many children the longest list among these has. */
export const mostChildren = (parents: Element[]): number => Math.max(...parents.map(({ children }) => children.length));
