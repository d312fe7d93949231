// Watches the list that a loader is at the end of. The cost depends on the change, and not on the list's length.

import { rect } from "../../../bridge/page";
import { Arrival, type Content, type Edge } from "../../../generated/types/shared";
import { Arrivals, inPage, note } from "./arrivals";
import { endOfList, findRuns, longestOf, type Run, varietyOf, type Way, wayFrom, withoutDigits, wordsOf } from "./rows";

/** How many rows are sampled to represent the list. */
const SAMPLE = 5;

const elementsIn = (nodes: NodeList): Element[] => [...nodes].filter((node) => node instanceof Element);

export class List {
  readonly #loader: Element;
  readonly #edge: () => Edge;
  readonly #changes: MutationObserver;
  readonly #arrivals = new Arrivals();
  /** The elements that have come since the mark, and how many older ones have gone. */
  readonly #added = new Set<Element>();
  #removed = 0;
  #sample: ReturnType<typeof note>[] = [];
  #words: string[] = [];
  #found?: Omit<Content, "length">;
  #isObserved = false;

  /** `onChange` is called for each change in it, while it is observed. */
  constructor(loader: Element, edge: () => Edge, onChange: () => void) {
    this.#loader = loader;
    this.#edge = edge;
    this.#changes = new MutationObserver((records) => this.#count(records) && onChange());
  }

  /** New words in the same elements change no size, so only this can tell of them. */
  observe(isWanted: boolean): void {
    if (isWanted === this.#isObserved) return;
    [this.#isObserved, this.#found] = [isWanted, undefined];
    this.#added.clear();
    const holder = endOfList(this.#loader).parentElement ?? this.#loader;
    if (isWanted) this.#changes.observe(holder, { subtree: true, childList: true, characterData: true });
    else this.#changes.disconnect();
  }

  read(): Omit<Content, "length"> {
    this.#count(this.#changes.takeRecords());
    if (this.#found && this.#isObserved) return this.#found;
    const [runs, end, way] = this.#find();
    for (const element of this.#added) if (!element.isConnected) this.#added.delete(element);
    // An app may render an empty box for a page with no rows.
    const shown = [...this.#added].filter((element) => element.textContent.trim() || rect(element).height);
    return (this.#found = {
      has_more_elements: shown.length > this.#removed,
      arrival: this.#arrivals.judge(runs, end, way),
    });
  }

  /** Whether the text of all the last rows has changed since the last call. */
  hasNewWords(): boolean {
    const [rows, before] = [longestOf(this.#find()[0]).slice(0, SAMPLE), this.#words];
    this.#words = rows.map((row) => withoutDigits(wordsOf(row)));
    return varietyOf(rows) > 1 && !this.#words.some((words) => before.includes(words));
  }

  /** Only elements that come after this call count as new. With `hasOutlasted`, a doubtful element is a row. */
  mark(hasOutlasted = false): void {
    const [, end, way] = this.#find();
    this.#changes.takeRecords();
    this.#arrivals.mark(end, way, hasOutlasted);
    this.#added.clear();
    this.hasNewWords();
    [this.#removed, this.#found] = [0, undefined];
  }

  /** Samples the present elements, if they are clearly rows. */
  sample(): void {
    const rows = longestOf(this.#find()[0]).filter(wordsOf).slice(0, SAMPLE);
    this.#sample = varietyOf(rows) > 1 ? rows.map((row) => note(row)) : [];
  }

  /** Whether the sampled rows have left the page. One may stay, as it may be a note that only looks like a row. */
  hasLostRows(): boolean {
    const isAll = (some: unknown[]): boolean => some.length >= Math.max(2, this.#sample.length - 1);
    const gone = this.#sample.filter((row) => !inPage(row));
    if (!isAll(gone)) return false;
    // The same rows may have been rendered anew.
    const words = longestOf(this.#find()[0]).map(wordsOf);
    if (isAll(gone.filter((row) => !words.includes(row.words)))) return true;
    this.sample();
    return false;
  }

  /** Takes it for a new list. */
  forget(): Arrival {
    this.#arrivals.forget();
    [this.#sample, this.#found] = [[], undefined];
    return this.read().arrival;
  }

  #find(): [Run[], Element, Way] {
    const end = endOfList(this.#loader);
    const way = wayFrom(end, this.#edge());
    return [findRuns(end, way), end, way];
  }

  /** Returns whether anything but the loader changed. */
  #count(records: MutationRecord[]): boolean {
    const changes = records.filter(({ target }) => !this.#loader.contains(target));
    for (const { addedNodes, removedNodes } of changes) {
      for (const element of elementsIn(removedNodes)) if (!this.#added.delete(element)) this.#removed++;
      for (const element of elementsIn(addedNodes)) this.#added.add(element);
      this.#found = undefined;
    }
    return changes.length > 0;
  }
}
