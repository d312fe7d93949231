// Notices when a section comes into sight or leaves it, or its heading changes its words.

import { css, isRendered, QUIETLY, root } from "../../bridge/page/shared/dom";
import type { BaseContext } from "../../bridge/page/types";
import { HEADING } from "./anchors";

/** Observers cost a little in every frame, so only so many groups of sections are watched for size. */
const MOST_GROUPS = 64;
/** What CSS can react to with no change of the DOM. */
const EVENTS = ["toggle", "change", "click", "focusin", "transitionend", "animationend", "hashchange"];

export function isShown(element: Element): boolean {
  // Safari before 17.4 has no such method.
  const isOpen = element.checkVisibility?.() ?? isRendered(element);
  return isOpen && css(element).visibility === "visible";
}

/** Returns a function to call in each measure, with all the candidates and those that show. */
export function watchVisibility(cx: BaseContext): (all: HTMLElement[], shown: HTMLElement[]) => void {
  /** Siblings nearly always show and hide together, so one stands for each group. */
  let samples = new Map<HTMLElement, boolean>();
  let around = new Set<Node>();
  let frame = 0;

  function check(): void {
    frame ||= requestAnimationFrame(() => {
      frame = 0;
      if ([...samples].some(([sample, wasShown]) => isShown(sample) !== wasShown)) cx.measureNow();
    });
  }

  const mutations = new MutationObserver((records) => {
    for (const { type, target } of records) {
      // Dioxus changes a heading's words without adding or removing a node.
      const element = type === "characterData" ? target.parentElement : (target as Element);
      if (element?.closest(HEADING)) cx.remeasure();
      // A sibling's class can hide what follows it.
      else if (type === "attributes" && (around.has(target) || around.has(element!.nextElementSibling!))) check();
    }
  });
  mutations.observe(document, {
    characterData: true,
    subtree: true,
    attributeFilter: ["class", "style", "open", "data-state", "aria-hidden", "aria-selected", "aria-expanded"],
  });
  for (const type of EVENTS) cx.on(window, type, check, QUIETLY);
  cx.onDestroy(() => {
    mutations.disconnect();
    cancelAnimationFrame(frame);
  });

  return (all, shown) => {
    const showing = new Set(shown);
    const parents = new Set<Element | null>();
    samples = new Map();
    around = new Set([root()]);
    for (const element of all) {
      if (parents.has(element.parentElement) && showing.has(element) && isHeadingLike(element)) continue;
      parents.add(element.parentElement);
      samples.set(element, showing.has(element));
      for (let next: Element | null = element; next && !around.has(next); next = next.parentElement) around.add(next);
      if (samples.size <= MOST_GROUPS) cx.observe(element);
    }
  };
}

/** A section that holds its own content may be a tab, apart from its siblings. */
const isHeadingLike = (element: Element): boolean => element.matches(HEADING);
