// Finds a list's rows in the page, and tells when they have been replaced. The kit knows nothing of the app's data.

import { ancestors, isRunning, willEnd } from "../../../bridge/page";
import type { Content, Edge } from "../../../generated/types/shared";

/** How many elements beside the loader may be the list, and how many rows stand for it. */
const SAMPLE = 3;
const BUSY = "progress,[role=progressbar],[role=status],[aria-busy=true],[class*=skeleton i],[class*=spinner i]";
const BUSY_WORDS = /^\s*loading\b|^\s*\S+( \S+)? ?(…|\.\.\.)\s*$/i;

const countIn = (parent: Element): number => parent.getElementsByTagName("*").length;

const textOf = (row: Element): string => row.textContent + (row.querySelector("img")?.getAttribute("src") ?? "");

/** A count or a time may tick in a row that stays the same. */
const withoutDigits = (text: string): string => text.replace(/\d+/g, "");

const isAlike = (a: Element, b: Element): boolean => a.localName === b.localName && a.classList[0] === b.classList[0];

/** The loader, or the wrapper that holds it alone. */
export const endOfList = (loader: Element): Element =>
  [loader, ...ancestors(loader)].find((box) => box.previousElementSibling ?? box.nextElementSibling) ?? loader;

/** Whether it only says that rows are coming, as a spinner or a skeleton does. */
function isPlaceholder(row: Element, first: Element): boolean {
  const text = textOf(row).trim();
  if (row.matches(BUSY) || BUSY_WORDS.test(text)) return true;
  const isSpinning = row.getAnimations({ subtree: true }).some((each) => isRunning(each) && !willEnd(each));
  return !text && (isSpinning || !!row.querySelector(BUSY) || !!textOf(first).trim());
}

/** The longest run of like elements at the loader's end of the list, nearest first. */
function findRun(end: Element, edge: Edge): Element[] {
  // A reversed list has its items before its top.
  const isBefore = edge === "top" ? !end.nextElementSibling : !!end.previousElementSibling;
  const [beside, within] = isBefore
    ? (["previousElementSibling", "lastElementChild"] as const)
    : (["nextElementSibling", "firstElementChild"] as const);
  let longest: Element[] = [];
  for (let box = end[beside], count = 0; box && count < SAMPLE; box = box[beside], count++)
    for (let row: Element | null = box; row; row = row[within]) {
      const run = [row];
      for (let next = row[beside]; next; next = next[beside]) if (isAlike(next, row)) run.push(next);
      if (run.length > longest.length) longest = run;
    }
  return longest;
}

export class List {
  readonly #loader: Element;
  readonly #edge: () => Edge;
  readonly #changes: MutationObserver;
  #found?: { elements: number; rows: Element[]; hasPlaceholder: boolean };
  /** The rows at the end, at the last call. */
  #sample: { row: Element; text: string }[] = [];
  #isObserved = false;

  /** `onChange` is called for each change in it, while it is observed. */
  constructor(loader: Element, edge: () => Edge, onChange: () => void) {
    this.#loader = loader;
    this.#edge = edge;
    this.#changes = new MutationObserver(() => {
      this.#found = undefined;
      onChange();
    });
  }

  /** New words in the same elements change no size, so only this can tell of them. */
  observe(isWanted: boolean): void {
    if (isWanted === this.#isObserved) return;
    [this.#isObserved, this.#found] = [isWanted, undefined];
    if (isWanted) this.#changes.observe(this.#holder(), { subtree: true, childList: true, characterData: true });
    else this.#changes.disconnect();
  }

  content(length: number): Content {
    const { elements, rows } = this.#read();
    return { length, elements, rows: rows.length, has_new_end: !!rows[0] && rows[0] !== this.#sample[0]?.row };
  }

  /** Takes the rows that are there now for the list. */
  remember(): void {
    this.#sample = this.#read()
      .rows.slice(0, SAMPLE)
      .map((row) => ({ row, text: textOf(row) }));
  }

  /** Whether most of the remembered rows have gone. With `mayBeAway`, a spinner may stand in for them. */
  isReplaced(mayBeAway: boolean): boolean {
    const isMost = (some: unknown[]): boolean => some.length * 2 > this.#sample.length;
    const changed = this.#sample.filter(
      ({ row, text }) => !row.isConnected || !withoutDigits(textOf(row)).includes(withoutDigits(text)),
    );
    if (!isMost(changed)) return false;
    const { rows, hasPlaceholder } = this.#read();
    // A list with no keys gives its elements to other items.
    const texts = new Set(rows.map(textOf));
    return isMost(changed.filter(({ text }) => !texts.has(text))) && !(mayBeAway && hasPlaceholder && !rows.length);
  }

  #holder(): Element {
    return endOfList(this.#loader).parentElement ?? this.#loader;
  }

  #read(): { elements: number; rows: Element[]; hasPlaceholder: boolean } {
    if (this.#found && this.#isObserved) return this.#found;
    const run = findRun(endOfList(this.#loader), this.#edge());
    const start = run.findIndex((row) => !isPlaceholder(row, run.at(-1)!));
    return (this.#found = {
      elements: countIn(this.#holder()) - countIn(this.#loader),
      rows: start < 0 ? [] : run.slice(start),
      hasPlaceholder: run.length > 0 && start !== 0,
    });
  }
}
