// Finds the sections, and their names.

import { describe, isRendered } from "../../bridge/page/shared/dom";
import type { Context } from "../../generated/types/wire/sections";

const MOST_SECTIONS = 10_000;
const HEADING = "h1,h2,h3,h4,h5,h6";

export const isHeading = (element: Element): boolean => element.matches(HEADING);

function candidates(cx: Context): HTMLElement[] {
  const { headings } = cx.options;
  const { selector } = cx.options.spy;
  if (selector) return cx.query("selector", selector, true);
  const sections = headings ? [] : [...document.querySelectorAll<HTMLElement>("[data-hr-tracked]")];
  const scope = document.querySelector("main,[role=main]") ?? document;
  return sections.length ? sections : [...scope.querySelectorAll<HTMLElement>("h2[id],h3[id]")];
}

export function collect(cx: Context): HTMLElement[] {
  const found = candidates(cx);
  if (found.length > MOST_SECTIONS) {
    cx.warn(`more than ${MOST_SECTIONS} sections, so none are tracked; narrow \`selector\``);
    return [];
  }
  const ids = new Set<string>();
  let [nameless, repeated] = [0, 0];
  return found.filter((element) => {
    if (!isRendered(element)) return false;
    const { id } = element;
    if (id && !id.includes("\0") && !ids.has(id)) return ids.add(id);
    // One warning of each kind, however many there are.
    if (id && !repeated++) cx.warn(`sections share an \`id\`, and only the first is tracked: ${id}`);
    if (!id && !nameless++) cx.warn(`a section has no \`id\`, and is not tracked: ${describe(element)}`);
    return false;
  });
}

/** The element whose text names a section. */
export const headingOf = (section: HTMLElement): Element | null =>
  isHeading(section) ? section : section.querySelector(HEADING);

/** NUL is left out, since it parts the texts on their way to Rust. */
export function describeAll(sections: HTMLElement[]): { ids: string[]; titles: string[]; levels: number[] } {
  const headings = sections.map(headingOf);
  const titleOf = (section: HTMLElement, index: number): string => {
    const title = section.getAttribute("aria-label") ?? headings[index]?.textContent ?? "";
    return title.replace(/[\s\0]+/g, " ").trim() || section.id;
  };
  return {
    ids: sections.map(({ id }) => id),
    titles: sections.map(titleOf),
    levels: headings.map((heading) => +(heading?.localName[1] ?? 2)),
  };
}

/** Dioxus changes a heading's words without adding or removing a node. */
export function watchTitles(cx: Context): void {
  const texts = new MutationObserver((records) => {
    if (records.some(({ target }) => target.parentElement?.closest(HEADING))) cx.remeasure();
  });
  texts.observe(document, { characterData: true, subtree: true });
  cx.onDestroy(() => texts.disconnect());
}
