// Finds the sections that show, and their names.

import { OVERLAY } from "../../../bridge/page";
import { isVisible } from "../../../bridge/page/sight";
import { describe } from "../../../bridge/page";
import { findMain } from "../../../bridge/page/navigation";
import type { Context } from "../../../generated/types/wire/tracker";
import { createNamer, HEADING, ownId, writtenId } from "./anchors";
import { tidy, titleOf } from "./titles";
import { watchVisibility } from "./visibility";

const MOST_SECTIONS = 10_000;
const SECTION = "[data-hr-tracked]";
/** Headings in these are not the page's own, unless they say so with an id. */
const NOT_CONTENT = `nav,aside,footer,[role=navigation],${OVERLAY}`;

export const isHeading = (element: Element): boolean => element.matches(HEADING);

export interface Collected {
  elements: HTMLElement[];
  /** No id or title has a NUL, which separates texts on their way to Rust. */
  ids: string[];
  titles: string[];
  levels: number[];
}

const headingOf = (section: HTMLElement): Element | null =>
  isHeading(section) ? section : section.querySelector(HEADING);

function nameOf(section: HTMLElement, id: string): string {
  const heading = headingOf(section);
  return tidy(section.getAttribute("aria-label") ?? "") || (heading ? titleOf(heading, id) : "");
}

/** Each element with its id, less those whose id an earlier one has. */
function withoutRepeats(cx: Context, found: HTMLElement[]): Map<HTMLElement, string> {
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

/** Returns a function to call in each measure. `onContent` hears of any other change among the sections. */
export function createCollector(cx: Context, onContent: () => void): () => Collected {
  const giveIds = createNamer(cx);
  const watch = watchVisibility(cx);
  const onOther = (parent: Node): void => ((parent as Element).closest?.(HEADING) ? cx.remeasure() : onContent());

  function candidates(): { found: HTMLElement[]; areHeadings: boolean } {
    const { selector } = cx.options.spy;
    if (selector) return { found: cx.query("selector", selector, { mayBeEmpty: true, onOther }), areHeadings: false };
    const sections = cx.options.headings ? [] : [...document.querySelectorAll<HTMLElement>(SECTION)];
    const scope = findMain() ?? document.body;
    const found = sections.length ? sections : [...scope.querySelectorAll<HTMLElement>("h2,h3")];
    cx.observeMatches({
      selector: `${SECTION},h2,h3,main,[role=main]`,
      found,
      scope: cx.options.headings ? scope : document,
      onOther,
    });
    cx.observeWidth(scope);
    if (sections.length) return { found, areHeadings: false };
    const isContent = (heading: HTMLElement): boolean =>
      !!ownId(heading) || !scope.contains(heading.closest(NOT_CONTENT));
    return { found: found.filter(isContent), areHeadings: true };
  }

  /** If some have an id of their own, those are the ones that the app means. */
  function chosen(): { found: HTMLElement[]; nameless?: HTMLElement } {
    const { found, areHeadings } = candidates();
    const shown = found.filter((element) => isVisible(element));
    watch(found, shown);
    if (cx.options.spy.all_headings || !found.some(ownId)) return { found: shown };
    return { found: shown.filter(ownId), nameless: areHeadings ? undefined : shown.find((element) => !ownId(element)) };
  }

  return () => {
    const { found, nameless } = chosen();
    if (found.length > MOST_SECTIONS) {
      cx.warn(`more than ${MOST_SECTIONS} sections, so none are tracked; narrow \`selector\``);
      found.length = 0;
    }
    const sections = [...withoutRepeats(cx, found)]
      .map(([element, id]) => ({ element, id, title: nameOf(element, id) }))
      .filter(({ id, title }) => id || title);
    if (nameless)
      cx.warn(
        `a section has no \`id\`, and is not tracked: ${describe(nameless)}; give it one, or set \`all_headings\``,
      );
    const made = giveIds(new Map(sections.filter(({ id }) => !id).map(({ element, title }) => [element, title])));
    return {
      elements: sections.map(({ element }) => element),
      ids: sections.map(({ element, id }) => id || made.get(element)!),
      titles: sections.map(({ id, title }) => title || id),
      levels: sections.map(({ element }) => +(headingOf(element)?.localName[1] ?? 2)),
    };
  };
}
