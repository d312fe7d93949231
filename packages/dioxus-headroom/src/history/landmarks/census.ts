// Names every element of the page by what it holds, so that it is known again after Dioxus has made it anew.

import { DIALOG, isRendered } from "../../bridge/page";

export interface Census {
  /** In the document's order. */
  readonly elements: Element[];
  readonly indexOf: Map<Element, number>;
  /** The indexes of the elements that have each name or shape. */
  readonly holders: Map<number, number[]>;
  /** The dialogs that were showing. */
  readonly dialogs: Element[];
}

const NO_CONTENT = /^(style|script|template)$/;
const LONGEST_NAME = 200;
/** A census of this many elements fits in a frame. */
const SMALL_PAGE = 3000;

/** FNV-1a. Only these numbers are kept, and never the page's own words. */
function hash(text: string): number {
  let sum = 0x811c9dc5;
  for (let i = 0; i < text.length && i < LONGEST_NAME; i++) sum = Math.imul(sum ^ text.charCodeAt(i), 0x01000193);
  return sum;
}

function ownText(element: Element): string {
  let text = "";
  for (let node = element.firstChild; node; node = node.nextSibling) if (node instanceof Text) text += node.data;
  return text.trim();
}

/** The first is for its words, picture or link, and the second for its id. Either is 0 if it has none. */
export function namesOf(element: Element): [number, number] {
  const { localName } = element;
  const address = element.getAttribute("src") ?? element.getAttribute("href");
  const content = NO_CONTENT.test(localName) ? "" : (address?.slice(-LONGEST_NAME / 2) ?? "") + ownText(element);
  const id = element.getAttribute("id");
  return [content ? hash(`${localName} ${content}`) : 0, id ? hash(`#${id}`) : 0];
}

/** What it has in common with the other rows of its list. Later classes often tell a state. */
export const shapeOf = ({ localName, classList, parentElement }: Element): number =>
  hash(`${parentElement?.localName}>${localName}.${classList[0]}`);

export const openDialogs = (): Element[] => [...document.querySelectorAll(DIALOG)].filter(isRendered);

function takeCensus(): Census {
  const elements = [...document.body.querySelectorAll("*")];
  const census: Census = { elements, indexOf: new Map(), holders: new Map(), dialogs: [] };
  elements.forEach((element, index) => {
    census.indexOf.set(element, index);
    for (const name of [...namesOf(element), shapeOf(element)])
      if (name && !census.holders.get(name)?.push(index)) census.holders.set(name, [index]);
  });
  return census;
}

/** Keeps a census until the page changes. */
export class CensusTaker {
  /** The last that was asked for, however old. */
  last?: Census;
  #isCurrent = false;
  readonly #changes = new MutationObserver(() => this.stop());

  /** Whether `current` would answer quickly. */
  isAtHand(): boolean {
    return this.#isCurrent || document.getElementsByTagName("*").length <= SMALL_PAGE;
  }

  current(): Census {
    if (!this.#isCurrent || this.#changes.takeRecords().length) {
      [this.last, this.#isCurrent] = [takeCensus(), true];
      const attributeFilter = ["id", "src", "href"];
      this.#changes.observe(document.body, { subtree: true, childList: true, characterData: true, attributeFilter });
    }
    return (this.last = { ...this.last!, dialogs: openDialogs() });
  }

  stop(): void {
    this.#isCurrent = false;
    this.#changes.disconnect();
  }
}
