// Notes what is in view as a landmark. It reads nothing that is far from the view.

import { ancestors, atRest, css, offsetOf, rect, root, type Scroller } from "../../bridge/page";
import { type Landmark, type Mark, Source, type Trail } from "./landmark";
import { declaredIndex, namesOf, shapeOf } from "./names";
import { chainTo, mostChildren, trailOf } from "./trail";
import { elementAt, isPane, isPinned } from "./view";
import { walk } from "./walk";

const MOST_MARKS = 12;
/** Marks are chosen from this many names, among this many elements. */
const MOST_NAMES = 2 * MOST_MARKS;
const MOST_TRIED = 300;
/** What the app declares outweighs any words. An id may be only a row's index, so a link's address outweighs that. */
const WEIGHTS = { [Source.Words]: 1, [Source.Declared]: 30, [Source.Link]: 90 };

/** An element as it was when it was noted. It is not kept from being collected. */
export interface Seen {
  element: WeakRef<Element>;
  /** 0 for the landmark's own element, which need have none. */
  name: number;
  /** In the scroller's content. */
  top: number;
}

export interface Noted {
  landmark: Landmark;
  own: Seen;
  marked: Seen[];
}

/** The element, if it is still in the page and has its name. */
export function stillThere({ element, name }: Seen): Element | undefined {
  const found = element.deref();
  return found?.isConnected && (!name || namesOf(found).includes(name)) ? found : undefined;
}

/** Whether most of it is still there. A list with no keys keeps its elements, and gives them to other rows. */
export const isIntact = ({ own, marked }: Noted): boolean =>
  marked.length ? marked.filter(stillThere).length * 2 >= marked.length : !!stillThere(own);

/** The rows round `own`, then itself, then what lies below it. Each comes with its distance from `own`. */
function* candidates(own: Element, { element: root, height }: Scroller): Generator<[Element, number]> {
  const around = ancestors(own, root);
  const tooTall = around.findIndex((box) => rect(box).height > height);
  const rows = tooTall < 0 ? around : around.slice(0, tooTall);
  const inRows: [Element, number][] = [[own, 0]];
  let distance = 0;
  for (const element of walk(root, own, -1)) {
    if (inRows.length > rows.length || --distance < -MOST_TRIED) break;
    if (element === rows[inRows.length - 1]) inRows.push([element, distance]);
  }
  yield* inRows.reverse();
  const list = [...around, root].find((box) => box.firstElementChild !== box.lastElementChild && !rows.includes(box));
  const way = list && css(list).flexDirection === "column-reverse" ? -1 : 1;
  distance = 0;
  for (const element of walk(root, own, way)) {
    if (Math.abs((distance += way)) > MOST_TRIED) return;
    if (!element.contains(own)) yield [element, distance];
  }
}

/** `ends` are the ends of feeds. Content after a feed is there even when the feed's rows are not. */
function chooseMarks(own: Element, scroller: Scroller, lineY: number, ends: Element[]): [Mark, Element][] {
  const known = new Map([own, ...ancestors(own), root()].map((box) => [box, true]));
  function scrollsAlong(box: Element): boolean {
    if (!known.has(box)) known.set(box, !isPinned(box) && !isPane(box) && scrollsAlong(box.parentElement!));
    return known.get(box)!;
  }
  const found: (Omit<Mark, "weight" | "offset"> & { source: Source; element: Element })[] = [];
  for (const [element, distance] of candidates(own, scroller)) {
    if (found.length >= MOST_NAMES || (element !== own && ends.includes(element))) break;
    const names = namesOf(element);
    const add = (name: number, source: Source): unknown => name && found.push({ name, source, distance, element });
    // A control's id is often a counter's.
    if ((names[1] || names[2]) && !css(element).display.startsWith("inline"))
      for (const name of names.slice(1)) add(name, Source.Declared);
    if (names[0]) add(names[0], element.hasAttribute("href") ? Source.Link : Source.Words);
  }
  const names = found.map(({ name }) => name);
  const bottom = Math.max(rect(own).top, lineY) + scroller.height * scroller.scale;
  const marks: [Mark, Element][] = [];
  for (const { element, ...mark } of found) {
    if (names.indexOf(mark.name) !== names.lastIndexOf(mark.name)) continue;
    const { top, width, height } = rect(element);
    if (!(width || height) || !scrollsAlong(element)) continue;
    if (top > bottom) break;
    const [offset, weight] = [(top - lineY) / scroller.scale, WEIGHTS[mark.source] / (marks.length + 2)];
    if (marks.push([{ ...mark, offset, weight }, element]) === MOST_MARKS) break;
  }
  return marks;
}

/** Whether the rows before the trail's end fill the way from the start. A virtual list has a gap, or an empty box. */
function hasAllRows(chain: Element[], trail: Trail, scroller: Scroller): boolean {
  const isGap = (box: Element): boolean =>
    rect(box).height > scroller.height && !box.firstElementChild && !box.textContent;
  const filled = chain.reduce((sum, link, depth) => {
    if (!trail[depth]![1]) return sum;
    let first = link.parentElement!.firstElementChild!;
    while (first !== link && (shapeOf(first) !== shapeOf(link) || isGap(first))) first = first.nextElementSibling!;
    return sum + Math.abs(rect(link).top - rect(first).top) / scroller.scale;
  }, 0);
  const distance = Math.abs(offsetOf(scroller));
  return distance - filled <= Math.max(scroller.height, distance / 2);
}

/** Notes the element at `y` in the window, which by default is just under the bars. */
export function note(scroller: Scroller, ends: Element[], y = -Infinity): Noted | undefined {
  const { element: root, scale } = scroller;
  const line = scroller.total("top", "visible");
  const lineY = scroller.top + line * scale;
  const own = elementAt(root, Number.isFinite(y) ? y : lineY, scroller.height);
  if (!own) return;
  return atRest(own, () => {
    const position = offsetOf(scroller);
    const see = (element: Element, name: number, offset: number): Seen => ({
      element: new WeakRef(element),
      name,
      top: position + line + offset,
    });
    const [box, chain, marks] = [rect(own), chainTo(own, root), chooseMarks(own, scroller, lineY, ends)];
    const trail = trailOf(chain);
    const landmark: Landmark = {
      position,
      width: root.clientWidth,
      line,
      offset: (box.top - lineY) / scale,
      height: box.height / scale,
      shape: shapeOf(own),
      marks: marks.map(([mark]) => mark),
      index: chain.map(declaredIndex).find(Boolean),
      ...(hasAllRows(chain, trail, scroller) && { trail, length: mostChildren([root, ...chain.slice(0, -1)]) }),
    };
    return {
      landmark,
      own: see(own, 0, landmark.offset),
      marked: marks.map(([{ name, offset }, element]) => see(element, name, offset)),
    };
  });
}
