// Looks for a landmark's marks. It starts where they should be, and widens only as far as it must. After that it looks
// only at what it is told has changed.

import { isRendered, offsetOf, type Scroller } from "../../bridge/page";
import { Agreement } from "../../generated/types/shared";
import { type Landmark, type Mark, Source } from "./landmark";
import { declaredIndex, namesOf } from "./names";
import { elementAt } from "./view";
import { elementAfter, walk } from "./walk";

/** The first look takes in this many elements each way, and each further one twice as many as the last. */
const FIRST_REACH = 64;
/** Beyond this reach, it is enough that most marks have been found. */
const NEARBY = 1024;
/** How many elements with one name are kept. Most may be hidden copies. */
const MOST_HOLDERS = 8;

export interface Match {
  /** The first of the marks that agree. */
  mark: Mark;
  element: Element;
  /** The landmark's own element, according to that mark. */
  own?: Element;
  agreement: Agreement;
}

export class Search {
  /** Of the rows with a declared index that have been looked at, the nearest to the landmark's. */
  indexed?: WeakRef<Element>;
  readonly #landmark: Landmark;
  readonly #scroller: Scroller;
  readonly #holders: Map<number, WeakRef<Element>[]>;

  /** Looks round the scroller's offset `start`, at no more than about `reach` elements each way. */
  constructor(landmark: Landmark, scroller: Scroller, start: number, reach = Infinity) {
    this.#landmark = landmark;
    this.#scroller = scroller;
    this.#holders = new Map(landmark.marks.map(({ name }) => [name, []]));
    if (!landmark.marks.length) return;
    const root = scroller.element;
    const y = scroller.top + (start - offsetOf(scroller) + landmark.line) * scroller.scale;
    const from = elementAt(root, y, scroller.height) ?? root;
    this.look(from);
    let walks = [walk(root, from, -1), walk(root, from, 1)];
    for (let count = FIRST_REACH; walks.length && count <= reach; count *= 2) {
      walks = walks.filter((each) => this.#lookAlong(each, count));
      const match = this.match();
      if (match && (match.agreement === Agreement.Whole || count >= NEARBY)) break;
    }
  }

  /** Looks at an element whose words or attributes may have changed. */
  look(element: Element): void {
    const names = namesOf(element);
    if (names[2] && this.#rowsAway(element) < this.#rowsAway(this.indexed?.deref()))
      this.indexed = new WeakRef(element);
    for (const name of names) {
      if (!this.#holders.has(name)) continue;
      const others = this.#holdersOf(name).filter((other) => other !== element);
      this.#holders.set(
        name,
        [element, ...others].slice(0, MOST_HOLDERS).map((each) => new WeakRef(each)),
      );
    }
  }

  /** Looks at an element that has been added, and at all that is in it. */
  lookInside(element: Element): void {
    this.look(element);
    this.#lookAlong(walk(element, element, 1), Infinity);
  }

  /** Whether any mark may still identify the row. A mark whose name several elements share can't. */
  hasName(): boolean {
    return this.#landmark.marks.some(({ name }) => this.#shownWith(name).length < 2);
  }

  /** A time or a count may by now be another row's, so the marks must mostly be there, and those that agree win. */
  match(): Match | undefined {
    const root = this.#scroller.element;
    const groups = new Map<Element | undefined, { mark: Mark; element: Element }[]>();
    const telling: Mark[] = [];
    for (const mark of this.#landmark.marks) {
      const shown = this.#shownWith(mark.name);
      if (shown.length < 2) telling.push(mark);
      if (shown.length !== 1) continue;
      const element = shown[0]!;
      const own = elementAfter(root, element, -mark.distance);
      groups.set(own, [...(groups.get(own) ?? []), { mark, element }]);
    }
    const support = (hits: { mark: Mark }[]): number => hits.reduce((sum, { mark }) => sum + mark.weight, 0);
    if (!groups.size) return;
    const [own, best] = [...groups].sort(([, a], [, b]) => support(b) - support(a))[0]!;
    const marks = best.map(({ mark }) => mark);
    const isDeclared = marks.some(({ source }) => source === Source.Declared);
    if (!isDeclared && [...groups.values()].flat().length * 2 < telling.length) return;
    return { ...best[0]!, own, agreement: agreementOf(marks, telling) };
  }

  /** The first row is at the list's start, whatever size the rows are, and so says nothing. */
  #rowsAway(row?: Element): number {
    const index = row?.isConnected ? declaredIndex(row) : 0;
    return index > 1 ? Math.abs(index - (this.#landmark.index ?? Infinity)) : Infinity;
  }

  /** Returns whether there is more. */
  #lookAlong(elements: Generator<Element>, count: number): boolean {
    for (let next; count > 0; count--) {
      if ((next = elements.next()).done) return false;
      this.look(next.value);
    }
    return true;
  }

  #holdersOf(name: number): Element[] {
    return this.#holders
      .get(name)!
      .flatMap((holder) => holder.deref() ?? [])
      .filter((element) => this.#scroller.element.contains(element) && namesOf(element).includes(name));
  }

  #shownWith(name: number): Element[] {
    return this.#holdersOf(name).filter(isRendered);
  }
}

/** A count or a time may change, but links and ids do not. So the match is whole if only some words are missing. */
function agreementOf(agreeing: Mark[], all: Mark[]): Agreement {
  const count = (marks: Mark[], wanted: Source): number => marks.filter(({ source }) => source === wanted).length;
  const [links, declared] = [count(agreeing, Source.Link), count(agreeing, Source.Declared)];
  const isWhole = agreeing.length === all.length || (links > 0 && links === count(all, Source.Link));
  return isWhole || (declared > 0 && agreeing.length > declared) ? Agreement.Whole : Agreement.Partial;
}
