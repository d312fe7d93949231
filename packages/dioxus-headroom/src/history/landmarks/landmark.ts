// A landmark is the content that the reader was at. It is plain numbers, so that it can be stored.

/** An element in view whose name no other had. */
export interface Mark {
  name: number;
  /** How many elements after the landmark's own it came. */
  distance: number;
  offset: number;
  /** How much its word counts, when marks disagree. */
  weight: number;
}

export interface Landmark {
  /** The scroller's position and width, and how far down it the bars reached. Offsets count from that line. */
  position: number;
  width: number;
  line: number;
  /** Of the element at the line. */
  offset: number;
  height: number;
  shape: number;
  /** How many of that shape came before it, or -1 if most of those were not in the page, as in a virtual list. */
  order: number;
  /** How many elements the page had. */
  elements: number;
  marks: Mark[];
}

const hasNumbers = (record: object, keys: string[]): boolean =>
  keys.every((key) => Number.isFinite((record as Record<string, unknown>)[key]));

export const isLandmark = (stored: Landmark | undefined): boolean =>
  !!stored &&
  hasNumbers(stored, ["position", "width", "line", "offset", "height", "shape", "order", "elements"]) &&
  Array.isArray(stored.marks) &&
  stored.marks.every((mark) => mark && hasNumbers(mark, ["name", "distance", "offset", "weight"]));
