// Finds the sections that show, and their names.

import { describe, findMain } from "../../bridge/page/shared/dom";
import type { Context } from "../../generated/types/wire/sections";
import { createNamer, HEADING, ownId, writtenId } from "./anchors";
import { titleOf } from "./titles";
import { isShown, watchVisibility } from "./visibility";

const MOST_SECTIONS = 10_000;
/** Headings in these are not the page's own, unless they say so with an id. */
const FURNITURE = "nav,aside,footer,dialog,[role=navigation],[role=dialog]";

export const isHeading = (element: Element): boolean => element.matches(HEADING);

export interface Collected {
  elements: HTMLElement[];
  /** No id or title has a NUL, which parts texts on their way to Rust. */
  ids: string[];
  titles: string[];
  levels: number[];
}

const headingOf = (section: HTMLElement): Element | null =>
  isHeading(section) ? section : section.querySelector(HEADING);

function nameOf(section: HTMLElement, id: string): string {
  const heading = headingOf(section);
  return (
    section
      .getAttribute("aria-label")
      ?.replace(/[\s\0]+/g, " ")
      .trim() || (heading ? titleOf(heading, id) : "")
  );
}

/** Returns a function to call in each measure. */
export function createCollector(cx: Context): () => Collected {
  const giveIds = createNamer(cx);
  const watch = watchVisibility(cx);

  function candidates(): { found: HTMLElement[]; areHeadings: boolean } {
    const { selector } = cx.options.spy;
    const sections = selector
      ? cx.query("selector", selector, true)
      : cx.options.headings
        ? []
        : [...document.querySelectorAll<HTMLElement>("[data-hr-tracked]")];
    if (selector || sections.length) return { found: sections, areHeadings: false };
    const scope = findMain() ?? document.body;
    const isContent = (heading: HTMLElement): boolean =>
      !!ownId(heading) || !scope.contains(heading.closest(FURNITURE));
    return { found: [...scope.querySelectorAll<HTMLElement>("h2,h3")].filter(isContent), areHeadings: true };
  }

  /** If some have an id of their own, those are the ones that the app means. */
  function chosen(): HTMLElement[] {
    const { found, areHeadings } = candidates();
    const shown = found.filter(isShown);
    watch(found, shown);
    if (cx.options.spy.all_headings || !found.some(ownId)) return shown;
    const nameless = !areHeadings && shown.find((element) => !ownId(element));
    if (nameless)
      cx.warn(
        `a section has no \`id\`, and is not tracked: ${describe(nameless)}; give it one, or set \`all_headings\``,
      );
    return shown.filter(ownId);
  }

  function withoutRepeats(found: HTMLElement[]): Map<HTMLElement, string> {
    const ids = new Set<string>();
    const kept = new Map<HTMLElement, string>();
    let repeated: string | undefined;
    for (const element of found) {
      const id = writtenId(element);
      if (id && ids.has(id)) repeated ??= id;
      else if (!id.includes("\0") && ids.add(id)) kept.set(element, id);
    }
    if (repeated) cx.warn(`sections share an \`id\`, and only the first is tracked: ${repeated}`);
    return kept;
  }

  return () => {
    let found = chosen();
    if (found.length > MOST_SECTIONS) {
      cx.warn(`more than ${MOST_SECTIONS} sections, so none are tracked; narrow \`selector\``);
      found = [];
    }
    const sections = [...withoutRepeats(found)]
      .map(([element, id]) => ({ element, id, title: nameOf(element, id) }))
      .filter(({ id, title }) => id || title);
    const made = giveIds(new Map(sections.filter(({ id }) => !id).map(({ element, title }) => [element, title])));
    return {
      elements: sections.map(({ element }) => element),
      ids: sections.map(({ element, id }) => id || made.get(element)!),
      titles: sections.map(({ id, title }) => title || id),
      levels: sections.map(({ element }) => +(headingOf(element)?.localName[1] ?? 2)),
    };
  };
}
