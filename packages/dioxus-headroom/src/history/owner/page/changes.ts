// Hears what the app adds to the page, so that nothing has to search the page for it.

import { NAMING_ATTRIBUTES } from "../../place/names";
import type { Context } from "./context";

const [RENDERED, KEY] = ["data-hr-rendered", "data-scroll-key"];
/** More added elements than this are not searched one by one. */
const MOST_SEARCHED = 200;

export interface Batch {
  /** Each stands for all that is in it. */
  added: Element[];
  /** Their own words or attributes have changed. */
  changed: Element[];
}

const matchesIn = (element: Element, selector: string): Element[] => [
  ...(element.matches(selector) ? [element] : []),
  ...element.querySelectorAll(selector),
];

export const hasAdded = ({ added }: Batch, selector: string): boolean =>
  added.some((element) => matchesIn(element, selector).length > 0);

export class Changes {
  readonly #cx: Context;
  readonly #onSwap?: (parents: Node[]) => void;
  readonly #observer = new MutationObserver((records) => this.#hear(records) && this.#cx.measureNow());
  /** The containers that have a key. */
  #keyed?: Set<HTMLElement>;
  #batch: Batch = { added: [], changed: [] };
  #isWaiting?: boolean;

  /**
   * `onSwap` gets the parents of a change that has both added and removed elements, and so may have resized nothing.
   * Without `onSwap`, changes are heard only while the page waits for content.
   */
  constructor(cx: Context, onSwap?: (parents: Node[]) => void) {
    this.#cx = cx;
    this.#onSwap = onSwap;
    cx.onDestroy(() => this.#observer.disconnect());
  }

  /** While the page waits for content, every change is kept for `take`, and asks for a measure. */
  observe(isWaiting: boolean): void {
    if (isWaiting === this.#isWaiting) return;
    this.#isWaiting = isWaiting;
    if (!isWaiting && !this.#onSwap) return this.#observer.disconnect();
    const attributeFilter = [RENDERED, KEY, ...(isWaiting ? NAMING_ATTRIBUTES : [])];
    this.#observer.observe(document.body, {
      subtree: true,
      childList: true,
      characterData: isWaiting,
      attributeFilter,
    });
  }

  /** What came with the last route, or since the last call while the page has been waiting. */
  take(): Batch {
    this.#hear(this.#observer.takeRecords());
    const { added, changed } = this.#batch;
    this.#batch = { added: [], changed: [] };
    const inPage = (elements: Element[]): Element[] => [...new Set(elements)].filter(({ isConnected }) => isConnected);
    return { added: inPage(added), changed: inPage(changed) };
  }

  keyed(): HTMLElement[] {
    return [...(this.#keyed ??= new Set(document.querySelectorAll<HTMLElement>(`[${KEY}]`)))];
  }

  /** Returns whether another route has been rendered. No scroll event or paint may come before its position is set. */
  #hear(records: MutationRecord[]): boolean {
    const isRoute = records.some(({ attributeName }) => attributeName === RENDERED);
    const batch: Batch = this.#isWaiting ? this.#batch : { added: [], changed: [] };
    const { added, changed } = isRoute ? (this.#batch = batch) : batch;
    let hasRemoved = false;
    for (const { target, addedNodes, removedNodes } of records) {
      const parent = target instanceof Element ? target : target.parentElement;
      if (parent) changed.push(parent);
      for (const node of addedNodes) if (node instanceof Element) added.push(node);
      hasRemoved ||= [...removedNodes].some((node) => node instanceof Element);
    }
    const hasOtherKeys = !!this.#onSwap && records.length > 0 && this.#updateKeyed({ added, changed });
    if (hasOtherKeys || (this.#isWaiting && records.length)) this.#cx.remeasure();
    else if (hasRemoved && added.length && !isRoute) this.#onSwap?.(changed);
    return isRoute;
  }

  /** Returns whether the keyed containers have changed. */
  #updateKeyed({ added, changed }: Batch): boolean {
    const before = this.keyed();
    // One search of the page is quicker than one of each row of a new page.
    const roots = added.length > MOST_SEARCHED ? [document.body] : added;
    const all = [...before, ...changed, ...roots.flatMap((element) => matchesIn(element, `[${KEY}]`))] as HTMLElement[];
    const now = (this.#keyed = new Set(all.filter((element) => element.isConnected && element.hasAttribute(KEY))));
    return now.size !== before.length || before.some((element) => !now.has(element));
  }
}
