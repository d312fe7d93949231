// Tells rows from a placeholder, for an app that does not say when it is loading. Words are only compared with each
// other, and never read. When in doubt the answer is `Unsure`, for which the core waits.

import { isRunning, rect, willEnd } from "../../../bridge/page";
import { Arrival } from "../../../generated/types/shared";
import {
  findRuns,
  isAlike,
  longestOf,
  lookOf,
  NEIGHBOURS,
  resembles,
  type Run,
  vacancyBeside,
  varietyOf,
  type Way,
  wordsOf,
} from "./rows";

const DECLARED = "progress,[role=progressbar],[role=status],[aria-busy=true],[aria-hidden=true]";
/** How many placeholders are remembered. */
const MOST_KNOWN = 8;

const spins = (element: Element, subtree: boolean): boolean =>
  element.getAnimations({ subtree }).some((each) => isRunning(each) && !willEnd(each));

/** An element is not kept from being collected once it has left the page. */
interface Noted {
  element: WeakRef<Element>;
  words: string;
}

export const note = (element: Element, words = wordsOf(element)): Noted => ({ element: new WeakRef(element), words });

export const inPage = (noted?: Noted): Element | undefined =>
  [noted?.element.deref()].find((element) => element?.isConnected);

export class Arrivals {
  readonly #seen = new WeakSet<Element>();
  /** How each placeholder looked that has come and gone. */
  #known: string[] = [];
  /** The list's end when it was last marked. A new list has none. */
  #mark?: { rows: Noted[]; siblings: number; vacancy?: Node };
  /** How the last element looked that may be a row or a placeholder. */
  #suspect?: Noted;
  /** An element that counts as a row because it stayed too long to be a placeholder. */
  #proven?: Noted;

  /** Only elements that come after this call count as new. With `hasOutlasted`, a doubtful element is a row. */
  mark(end: Element, way: Way, hasOutlasted: boolean): void {
    // This marks more neighbours than are judged, because one that leaves brings the next into reach.
    const runs = findRuns(end, way, 2 * NEIGHBOURS);
    for (const { members } of runs) for (const member of members) this.#seen.add(member);
    const rows = longestOf(runs);
    const siblings = rows[0]?.parentElement!.childElementCount ?? 0;
    this.#mark = { rows: rows.map((row) => note(row)), siblings, vacancy: vacancyBeside(end, way) };
    if (hasOutlasted) this.#proven = this.#suspect;
  }

  forget(): void {
    this.#mark = this.#proven = undefined;
  }

  judge(runs: Run[], end: Element, way: Way): Arrival {
    if (this.#suspect && !inPage(this.#suspect)) {
      this.#known = [this.#suspect.words, ...this.#known].slice(0, MOST_KNOWN);
      this.#suspect = undefined;
    }
    const longest = longestOf(runs);
    const news = runs
      .map((run) => ({ run, fresh: this.#freshIn(run, longest) }))
      .filter(({ fresh }) => fresh.length > 0);
    const nearest = news.find(({ run, fresh }) => fresh[0] === run.members[0] && rect(fresh[0]).height > 0);
    // Before the first call, an element further from the loader may be any part of the page.
    const judged = this.#mark ? news : news.filter(({ run }) => nearest?.fresh[0]!.contains(run.members[0]));
    if (judged.some(({ run, fresh }) => this.#areRows(fresh, run))) return Arrival.Rows;
    if (!nearest) return this.#hasShifted(longest, way) ? Arrival.Rows : Arrival.Nothing;
    const first = nearest.fresh[0]!;
    const arrival = this.#mark ? this.#judgeNew(nearest.fresh, way) : this.#judgeFound(first, judged, end, way);
    if (arrival !== Arrival.Nothing) this.#suspect = note(first, lookOf(first));
    return arrival;
  }

  /** The members that have come since the mark. */
  #freshIn({ members, wrappers }: Run, longest: Element[]): Element[] {
    const rows = this.#mark?.rows ?? [];
    const oldest = members.findLastIndex((member) => this.#seen.has(member));
    const isInOldRow = rows.some((row) => row.words && wrappers.includes(inPage(row)!));
    if (oldest < 0 && isInOldRow && (members !== longest || members.length <= rows.length)) return [];
    const unseen = members.slice(0, oldest < 0 ? undefined : oldest).filter((member) => !this.#seen.has(member));
    // A row may be made anew, and a list with no keys hands its words on from one element to the next.
    const hasMoved = (words: string): boolean =>
      rows.some((row) => words && row.words === words && (!inPage(row) || wordsOf(inPage(row)!) !== words));
    return unseen.filter((member) => !hasMoved(wordsOf(member)));
  }

  #areRows(fresh: Element[], { members, wrappers }: Run): boolean {
    if (wrappers.some((wrapper) => !this.#seen.has(wrapper) && this.#isPlaceholder(wrapper))) return false;
    const candidates = fresh.filter((element) => !this.#isPlaceholder(element));
    // Two elements that were there from the start may be a heading and a note that only look alike.
    if (!this.#mark)
      return candidates[0] === members[0] && varietyOf(candidates) > Math.max(2, varietyOf(candidates.slice(1)));
    if (varietyOf(candidates) > 1) return !(this.#proven = undefined);
    const [first, proven] = [candidates[0], inPage(this.#proven)];
    if (!first) return false;
    const areCopies = candidates.length > 1;
    const isLike = (example?: Element): boolean =>
      !!example && (areCopies ? lookOf(first) === lookOf(example) : resembles(first, example));
    return (!!proven && isAlike(first, proven)) || this.#mark.rows.map(inPage).some(isLike);
  }

  #isPlaceholder(element: Element): boolean {
    return element.matches(DECLARED) || this.#known.includes(lookOf(element)) || spins(element, false);
  }

  /** Whether a list with no keys has taken rows at its start, and so grown at its other end. */
  #hasShifted([first]: Element[], way: Way): boolean {
    const words = this.#mark?.rows[0]?.words;
    if (!first || !words || wordsOf(first) === words) return false;
    let row: Element | null = first;
    for (let added = first.parentElement!.childElementCount - this.#mark!.siblings; row && added > 0; added--)
      row = row[way.element];
    return !!row && wordsOf(row) === words;
  }

  /** Judges elements that came after a call, and are not clearly rows. */
  #judgeNew(fresh: Element[], way: Way): Arrival {
    const [first, { rows, vacancy }] = [fresh[0]!, this.#mark!];
    const hasListOwnPlace = new Set(rows.map(({ words }) => words)).size > 1 || vacancyBeside(fresh.at(-1)!, way);
    const towardsLoader = way.node === "previousSibling" ? first.nextSibling : first.previousSibling;
    // It stands where an `if` rendered nothing before, and not where the list's `for` did.
    const isConditional = vacancy?.isConnected === false && hasListOwnPlace && !(towardsLoader instanceof Comment);
    const isSure = isConditional || this.#isPlaceholder(first) || first.querySelector(DECLARED) || spins(first, true);
    return isSure ? Arrival.Placeholder : Arrival.Unsure;
  }

  /** Judges elements that are there before the first call. */
  #judgeFound(first: Element, inside: { fresh: Element[] }[], end: Element, way: Way): Arrival {
    const hasCopies = inside.some(({ fresh: [a, b] }) => b && lookOf(a!) === lookOf(b));
    if (this.#isPlaceholder(first) || (hasCopies && !wordsOf(first))) return Arrival.Placeholder;
    // An empty list lies between the loader and these elements, so they are not rows.
    return vacancyBeside(end, way) ? Arrival.Nothing : Arrival.Unsure;
  }
}
