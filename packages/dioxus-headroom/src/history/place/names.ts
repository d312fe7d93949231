// Names an element by what it holds, so that it is known again after Dioxus has made it anew. Names are stored, so the
// way that they are made must stay.

const NO_CONTENT = /^(style|script|template)$/;
const LONGEST_NAME = 200;

/** The attributes that names are made from. */
export const NAMING_ATTRIBUTES = ["id", "src", "href", "aria-posinset", "aria-rowindex"];

/** FNV-1a. Only these numbers are kept, and never the words of a row. */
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

/** A row's number in its whole list, from 1, or 0 if it declares none. */
export const declaredIndex = (element: Element): number =>
  Number(element.getAttribute("aria-posinset") ?? element.getAttribute("aria-rowindex")) || 0;

/** The first name is from the element's words, picture or link. The app declares the others. A missing name is 0. */
export function namesOf(element: Element): [content: number, id: number, index: number] {
  const { localName } = element;
  const address = element.getAttribute("src") ?? element.getAttribute("href");
  const content = NO_CONTENT.test(localName) ? "" : (address?.slice(-LONGEST_NAME / 2) ?? "") + ownText(element);
  const [id, index] = [element.getAttribute("id"), declaredIndex(element)];
  return [
    content ? hash(`${localName} ${content}`) : 0,
    id ? hash(`#${id}`) : 0,
    index && hash(`${localName}[${index}]`),
  ];
}

/** What it has in common with the other rows of its list. Later classes often tell a state. */
export const shapeOf = ({ localName, classList, parentElement }: Element): number =>
  hash(`${parentElement?.localName}>${localName}.${classList[0]}`);
