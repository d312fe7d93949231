// Notices whatever may have moved or resized something that a widget measured.

import { ancestors, css, overflows, QUIETLY, root } from "../shared/dom";
import { isPatched } from "./patches";

/** Observers cost a little in every frame, so long rows of siblings are watched in part. */
const MOST_SIBLINGS = 32;
/** Nothing else tells when the content of a pane grows. */
const MOST_CHILDREN = 1000;

export interface Watch {
  add(element: Element): void;
  /** Watches whatever places `element`: its ancestors, and what comes before each. */
  addSurroundings(element: Element): void;
  /** Watches whatever gives a scroller its extent. */
  addContent(parent: Element): void;
  /** Watches what was added since the last commit, and nothing else. No attributes, no watch. */
  commit(attributes: string[]): void;
}

export function createWatch(measureNow: () => void, measureSoon: () => void): Watch {
  let wanted = new Set<Element>();
  let styled = new Set<Element>();
  const observed = new Set<Element>();
  let inResize = false;

  const sizes = new ResizeObserver(() => {
    inResize = true;
    measureNow();
    inResize = false;
  });
  const mutations = new MutationObserver((records) => {
    if (records.some((record) => record.attributeName !== "style" || !isPatched(record.target))) measureSoon();
  });

  function addContent(parent: Element): void {
    let child = parent.firstElementChild;
    for (let count = 0; child && count < MOST_CHILDREN; count++, child = child.nextElementSibling) {
      wanted.add(child);
      // A wrapper of fixed height does not grow with what spills out of it.
      const { display, overflowY } = css(child);
      const mayBeFixed = child.clientHeight >= parent.clientHeight - 1 && child.clientHeight <= innerHeight;
      if (display === "contents" || (overflowY === "visible" && (mayBeFixed || overflows(child)))) addContent(child);
    }
  }

  return {
    add: (element) => wanted.add(element),
    addContent,
    addSurroundings(element) {
      for (const link of [element, ...ancestors(element), root()]) {
        if (styled.has(link)) break;
        if (link !== element) styled.add(link);
        let before: Element | null = link;
        for (let count = 0; before && count < MOST_SIBLINGS; count++, before = before.previousElementSibling) {
          wanted.add(before);
        }
      }
    },
    commit(attributes) {
      for (const element of observed) {
        if (!wanted.has(element) && observed.delete(element)) sizes.unobserve(element);
      }
      for (const element of wanted) {
        if (observed.has(element)) continue;
        // Observing from inside the observer's callback would raise a loop error.
        if (inResize) measureSoon();
        else if (observed.add(element)) sizes.observe(element, { box: "border-box" });
      }
      mutations.disconnect();
      const active = attributes.length > 0;
      if (active) mutations.observe(document, { childList: true, subtree: true, attributeFilter: attributes });
      for (const element of styled) mutations.observe(element, { attributeFilter: ["class", "style"] });
      const listen = active ? "addEventListener" : "removeEventListener";
      window[listen]("resize", measureNow);
      // Late images, wherever they are.
      document[listen]("load", measureSoon, QUIETLY);
      wanted = new Set();
      styled = new Set();
    },
  };
}
