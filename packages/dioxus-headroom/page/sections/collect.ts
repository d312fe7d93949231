// Finds the sections, and tells Rust when they are no longer the same.

import { describe, isRendered } from "../shared/dom";
import type { Context } from "../types";
import type { SectionOptions } from "./options";

const MOST_SECTIONS = 10_000;
const HEADING = "h1,h2,h3,h4,h5,h6";

export const isHeading = (element: Element): boolean => element.matches(HEADING);

function candidates(cx: Context<SectionOptions>): HTMLElement[] {
  const { selector, headings } = cx.options;
  if (selector) return cx.query("selector", selector, true);
  const sections = headings ? [] : [...document.querySelectorAll<HTMLElement>("[data-hr-section]")];
  const scope = document.querySelector("main,[role=main]") ?? document;
  return sections.length ? sections : [...scope.querySelectorAll<HTMLElement>("h2[id],h3[id]")];
}

export function collect(cx: Context<SectionOptions>): HTMLElement[] {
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

/** Each section's level, and its id and title with NUL after each. */
export function describeAll(sections: HTMLElement[]): { levels: number[]; text: string } {
  let text = "";
  const levels = sections.map((section) => {
    const heading = headingOf(section);
    const title = section.getAttribute("aria-label") ?? heading?.textContent ?? "";
    text += `${section.id}\0${title.replace(/[\s\0]+/g, " ").trim() || section.id}\0`;
    return +(heading?.localName[1] ?? 2);
  });
  return { levels, text };
}
