// Finds what is at the end of a list, and compares rows with each other. The kit knows nothing of the app's data.

import { ancestors, css, isOutOfFlow, isRendered, rect } from "../../../bridge/page";
import type { Edge } from "../../../generated/types/shared";

/** How many elements beside the loader may be the list. */
export const NEIGHBOURS = 3;
/** How many siblings a run reaches over, so that a long list costs no more than a short one. */
const REACH = 16;

/** Like siblings, nearest to the loader first. */
export interface Run {
  members: [Element, ...Element[]];
  /** The elements that contain the rows, from the loader's neighbour inwards. */
  wrappers: Element[];
}

/** The loader, or the wrapper that holds it alone. */
export const endOfList = (loader: Element): Element =>
  [loader, ...ancestors(loader)].find((box) => box.previousElementSibling ?? box.nextElementSibling) ?? loader;

/**
 * The length of a list whose loader is at its top. The page's height is no use, because it does not grow until the view
 * is full.
 */
export function lengthBelow(loader: Element): number {
  const holder = endOfList(loader).parentElement!;
  let last = holder.lastElementChild!;
  while (last.previousElementSibling && (!isRendered(last) || isOutOfFlow(last))) last = last.previousElementSibling;
  return Math.max(rect(holder.firstElementChild!).bottom, rect(last).bottom) - rect(loader).bottom;
}

const BACKWARDS = {
  element: "previousElementSibling",
  node: "previousSibling",
  innerElement: "lastElementChild",
  innerNode: "lastChild",
} as const;
const FORWARDS = {
  element: "nextElementSibling",
  node: "nextSibling",
  innerElement: "firstElementChild",
  innerNode: "firstChild",
} as const;

/** The steps that lead from the loader into its list. */
export type Way = typeof BACKWARDS | typeof FORWARDS;

/** A reversed list has its items before its top. An empty list is only a comment, so any node shows the way. */
export function wayFrom(end: Element, edge: Edge): Way {
  const isReversed = css(end.parentElement ?? end).flexDirection === "column-reverse";
  const [usual, other] = (edge === "top") === isReversed ? [BACKWARDS, FORWARDS] : [FORWARDS, BACKWARDS];
  return end[usual.node] ? usual : other;
}

export const isAlike = (a: Element, b: Element): boolean =>
  a.localName === b.localName && a.classList[0] === b.classList[0];

/** Every run that ends at one of the loader's neighbours, or inside one. The nearest and outermost is first. */
export function findRuns(end: Element, way: Way, neighbours = NEIGHBOURS): Run[] {
  const runs: Run[] = [];
  for (let box = end[way.element], count = 0; box && count < neighbours; box = box[way.element], count++)
    for (let row: Element | null = box, wrappers: Element[] = []; row; row = row[way.innerElement]) {
      const members: Run["members"] = [row];
      for (let next = row[way.element], step = 1; next && step < REACH; next = next[way.element], step++)
        if (isAlike(next, row)) members.push(next);
      runs.push({ members, wrappers });
      wrappers = [...wrappers, row];
    }
  return runs;
}

export const longestOf = (runs: Run[]): Element[] =>
  runs.reduce<Element[]>((longest, { members }) => (members.length > longest.length ? members : longest), []);

/** What tells a row from its neighbours: its text, and the address of its first picture or link. */
export function wordsOf(row: Element): string {
  const source = "[src],a[href],[style*='url(']";
  const found = row.matches(source) ? row : row.querySelector(source);
  return (
    row.textContent.trim() + (["src", "href", "style"].map((name) => found?.getAttribute(name)).find(Boolean) ?? "")
  );
}

/** A count or a time may tick in a row that stays the same. */
export const withoutDigits = (words: string): string => words.replace(/\p{Nd}+/gu, "");

/** A text that is equal for two elements that are copies of each other. */
export const lookOf = (row: Element, words = wordsOf(row)): string =>
  [row.localName, row.getAttribute("class"), row.getAttribute("style"), words].join();

/** How many different texts these elements have. */
export const varietyOf = (rows: Element[]): number => new Set(rows.map(wordsOf).filter(Boolean)).size;

const partsOf = (row: Element): Element[] => [...row.querySelectorAll("*")];

/**
 * Whether an element resembles a known row: only its numbers differ, or it has the same structure and several texts.
 */
export function resembles(row: Element, example: Element): boolean {
  if (!isAlike(row, example)) return false;
  const [look, other] = [row, example].map((each) => lookOf(each, withoutDigits(wordsOf(each))));
  if (look === other) return true;
  const [outline, otherOutline] = [row, example].map((each) =>
    partsOf(each)
      .map(({ localName }) => localName)
      .join(),
  );
  return outline === otherOutline && varietyOf(partsOf(row).filter((part) => !part.firstElementChild)) > 1;
}

/**
 * Dioxus leaves a comment node where a `for` or an `if` renders nothing. Gives that comment, if it is the next thing in
 * the list after `from`.
 */
export function vacancyBeside(from: Node, way: Way): Node | undefined {
  let node = from[way.node];
  while (node instanceof Element) node = node[way.innerNode];
  return node instanceof Comment && !(node[way.node] instanceof Text) ? node : undefined;
}
