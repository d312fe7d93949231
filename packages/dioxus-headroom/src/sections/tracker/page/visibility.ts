// Notices when a section comes into sight or leaves it, or its heading changes its words.

import { ancestors, type BaseContext, PASSIVE_CAPTURE, withAncestors } from "../../../bridge/page";
import { isVisible } from "../../../bridge/page/sight";
import { HEADING } from "./anchors";

/** Observers cost a little in every frame, so only so many groups of sections are watched for size. */
const MOST_GROUPS = 64;
/** After these events, CSS may show or hide something with no change of the DOM. */
const EVENTS = ["toggle", "change", "click", "focusin", "transitionend", "animationend", "hashchange"];

const STATES = ["class", "style", "hidden", "open", "data-state", "aria-hidden", "aria-selected", "aria-expanded"];

/** Returns a function to call in each measure, with all the candidates and those that show. */
export function watchVisibility(cx: BaseContext): (all: HTMLElement[], shown: HTMLElement[]) => void {
  /** Siblings nearly always show and hide together, so one stands for each group. */
  let samples = new Map<HTMLElement, boolean>();
  let frame = 0;

  function check(): void {
    frame ||= requestAnimationFrame(() => {
      frame = 0;
      if ([...samples].some(([sample, wasShown]) => isVisible(sample) !== wasShown)) cx.remeasure();
    });
  }

  const mutations = new MutationObserver(check);
  // Dioxus changes a heading's words without adding or removing a node.
  const texts = new MutationObserver(
    (records) => records.some(({ target }) => target.parentElement?.closest(HEADING)) && cx.remeasure(),
  );
  for (const type of EVENTS) cx.on(window, type, check, PASSIVE_CAPTURE);
  cx.onDestroy(() => {
    mutations.disconnect();
    texts.disconnect();
    cancelAnimationFrame(frame);
  });

  return (all, shown) => {
    const showing = new Set(shown);
    const parents = new Set<Element | null>();
    samples = new Map();
    for (const element of all) {
      // A section that holds its own content may be a tab, apart from its siblings.
      if (parents.has(element.parentElement) && showing.has(element) && element.matches(HEADING)) continue;
      parents.add(element.parentElement);
      samples.set(element, showing.has(element));
      if (samples.size <= MOST_GROUPS) cx.observeWidth(element);
    }
    mutations.disconnect();
    // A sibling's state can hide what follows it.
    for (const element of withAncestors(samples.keys()))
      for (const each of [element, element.previousElementSibling])
        if (each) mutations.observe(each, { attributeFilter: STATES });
    const common = all.length ? ancestors(all[0]!).find((ancestor) => ancestor.contains(all.at(-1)!)) : undefined;
    texts.disconnect();
    if (common) texts.observe(common, { characterData: true, subtree: true });
  };
}
