// The id that links to a heading. Generators put it in several places, and some give none.

import type { BaseContext } from "../../../bridge/page";

export const HEADING = "h1,h2,h3,h4,h5,h6";

/** The ids that the kit gave, which do not count as the app's. */
const made = new WeakMap<Element, string>();

export const ownId = (element: Element): string => (made.get(element) === element.id ? "" : element.id);

function nameOf(anchor: Element | null): string {
  return (anchor && (anchor.id || (anchor.localName === "a" && anchor.getAttribute("name")))) || "";
}

/** On the heading, on an anchor in it or just before it, or on the section that it opens. */
export function writtenId(heading: Element): string {
  if (ownId(heading) || !heading.matches(HEADING)) return ownId(heading);
  const { parentElement: parent, previousElementSibling: before } = heading;
  const opens = parent?.matches("section,article,.section") && parent.querySelector(HEADING) === heading;
  const inner = nameOf(heading.querySelector("a[id],a[name],span[id]"));
  return inner || (opens && parent!.id) || (before?.matches("a:empty,span:empty") ? nameOf(before) : "");
}

const slugOf = (title: string): string =>
  title
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}\s_-]/gu, "")
    .trim()
    .replace(/\s/g, "-") || "section";

/** Returns a function that gives each element an id from its title, and takes back those of the last call. */
export function createNamer(cx: BaseContext): (nameless: Map<HTMLElement, string>) => Map<HTMLElement, string> {
  let named = new Map<HTMLElement, string>();
  return (nameless) => {
    const before = named;
    const taken = new Set<string>();
    const counts = new Map<string, number>();
    const isTaken = (id: string): boolean => {
      const holder = document.getElementById(id);
      return taken.has(id) || (!!holder && !!ownId(holder));
    };
    named = new Map();
    for (const [element, title] of nameless) {
      const slug = slugOf(title);
      let [id, count] = [slug, counts.get(slug) ?? 0];
      while (isTaken(id)) id = `${slug}-${++count}`;
      counts.set(slug, count);
      taken.add(id);
      named.set(element, id);
    }
    cx.unobserved(() => {
      for (const element of before.keys()) if (!named.has(element)) cx.set(element, "@id", null);
      for (const [element, id] of named) {
        made.set(element, id);
        cx.set(element, "@id", id);
      }
    });
    return named;
  };
}
