// A landmark is the content that the reader was at. It is plain numbers, so that it can be stored.

/** What a name was made from. These are stored, so their numbers must stay. */
export const enum Source {
  Words = 0,
  Link = 1,
  /** An `id`, `aria-posinset` or `aria-rowindex`. */
  Declared = 2,
}

/** An element in view whose name no other in view had. */
export interface Mark {
  name: number;
  /** How many elements after the landmark's own it came. */
  distance: number;
  offset: number;
  /** The mark's weight, when marks disagree. */
  weight: number;
  source?: Source;
}

/** The way down to an element: at each level its shape, and how many places after the first of that shape it is. */
export type Trail = [shape: number, index: number][];

export interface Landmark {
  /** The scroller's position and width, and how far down it the bars reached. Offsets count from that line. */
  position: number;
  width: number;
  line: number;
  /** Of the element at the line. */
  offset: number;
  height: number;
  shape: number;
  marks: Mark[];
  /** None if most rows before it were not in the page, as in a virtual list. */
  trail?: Trail;
  /** The most children that any element on the trail had. */
  length?: number;
  /** Its row's `aria-posinset` or `aria-rowindex`. */
  index?: number;
  /** Format 2 has this in place of a trail: how many elements of its shape came before it, or -1. */
  order?: number;
}

const areNumbers = (values: unknown[]): boolean => values.every(Number.isFinite);

export const isTrail = (stored: unknown): stored is Trail =>
  Array.isArray(stored) && stored.every((step) => Array.isArray(step) && areNumbers([step[0], step[1]]));

export function isLandmark(stored: Landmark): boolean {
  const { position, width, line, offset, height, shape, marks, trail = [], length = 0, index = 0, order = 0 } = stored;
  return (
    areNumbers([position, width, line, offset, height, shape, length, index, order]) &&
    isTrail(trail) &&
    Array.isArray(marks) &&
    marks.every((mark) => mark && areNumbers([mark.name, mark.distance, mark.offset, mark.weight]))
  );
}
