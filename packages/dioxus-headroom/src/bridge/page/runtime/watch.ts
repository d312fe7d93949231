// Notices whatever may have moved or resized something that a widget measured.

import { ancestors, boxesOf, css, overflows, QUIETLY, root } from "../shared/dom";
import { afterAnimations } from "../shared/motion";
import { hasOwnStyle } from "./patches";

/** Observers cost a little in every frame, so long rows of siblings are watched in part. */
const MOST_SIBLINGS = 32;
/** Nothing else tells when the content of a pane grows. */
const MOST_CHILDREN = 1000;

export interface Watch {
  add(element: Element): void;
  /** Also watches its `class` and `style`, and the end of its animations. */
  addStyled(element: Element): void;
  /** Makes a change without noticing it. */
  ignore(change: () => void): void;
  /** Watches whatever places `element`: its ancestors, and what comes before each. */
  addSurroundings(element: Element): void;
  /** Watches whatever gives a scroller its extent. */
  addContent(parent: Element): void;
  /** Watches what was added since the last commit, and nothing else. No attributes, no watch. */
  commit(attributes: string[]): void;
}

/** `measureNow` returns whether that measure asked for another, as it does if it resized anything. */
export function createWatch(measureNow: () => boolean, measureSoon: () => void): Watch {
  let wanted = new Set<Element>();
  let styled = new Set<Element>();
  let surrounding = new Set<Element>();
  const observed = new Set<Element>();
  let inResize = false;

  const sizes = new ResizeObserver(() => {
    inResize = true;
    // Resizing what is observed from in here would raise a loop error. The next measure observes again.
    if (measureNow()) {
      sizes.disconnect();
      observed.clear();
    }
    inResize = false;
  });
  const mutations = new MutationObserver(onMutations);
  const awaited = new WeakSet<Animation>();

  function onMutations(records: MutationRecord[]): void {
    if (records.some((record) => record.attributeName !== "style" || !hasOwnStyle(record.target))) measureSoon();
  }

  /** A transform moves things and resizes nothing, so no observer tells when one has ended. */
  function awaitAnimations(): void {
    for (const animation of document.getAnimations()) {
      const target = (animation.effect as KeyframeEffect | null)?.target;
      if (!target || !styled.has(target) || hasOwnStyle(target) || animation.playState !== "running") continue;
      if (!awaited.has(animation) && awaited.add(animation)) afterAnimations([animation], measureSoon);
    }
  }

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
    addStyled(element) {
      wanted.add(element);
      styled.add(element);
    },
    ignore(change) {
      onMutations(mutations.takeRecords());
      change();
      mutations.takeRecords();
    },
    addContent,
    addSurroundings(element) {
      for (const link of [element, ...ancestors(element), root()]) {
        if (surrounding.has(link)) break;
        if (link !== element) for (const set of [surrounding, styled]) set.add(link);
        let before: Element | null = link;
        for (let count = 0; before && count < MOST_SIBLINGS; count++, before = before.previousElementSibling) {
          wanted.add(before);
          // A bar's outer element makes no box.
          if (before.hasAttribute("data-hr-slot")) for (const box of boxesOf(before)) wanted.add(box);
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
      if (active) awaitAnimations();
      [wanted, styled, surrounding] = [new Set(), new Set(), new Set()];
    },
  };
}
