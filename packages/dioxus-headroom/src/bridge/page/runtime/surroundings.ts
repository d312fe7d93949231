// Watches the elements that decide where a widget's element is, and how tall a scroller's content is.

import { ancestors, css, overflows, root, ROUNDING } from "../index";
import { Interest, Watch, type Watcher } from "./watch";

/** Observers cost a little in every frame, so long rows of siblings are watched in part. */
const MOST_SIBLINGS = 32;
/** Only the sizes of a pane's children tell when its content grows, so more of those children are watched. */
const MOST_CHILDREN = 1000;

export const chainOf = (element: Element): Element[] => [element, ...ancestors(element), root()];

/** Watches an element's ancestors, and what comes before each. */
export function watchPlace(watch: Watch, watcher: Watcher, element: Element): void {
  for (const link of chainOf(element)) {
    if (link !== element) watch.add(watcher, Interest.Children, link);
    let before: Element | null = link;
    for (let count = 0; before && count < MOST_SIBLINGS; count++, before = before.previousElementSibling)
      watch.add(watcher, Interest.Width, before);
  }
}

export interface Content extends Watcher {
  /** Watches the children that have come since, and lets go of those that have gone. Call after layout. */
  catchUp(): void;
}

/** `onChange` is called when the scroller's extent may have changed. */
export function watchContent(watch: Watch, scroller: Element, onChange: () => void): Content {
  const added: Element[] = [];
  let hasLostChild = false;
  const content: Content = {
    check: onChange,
    remeasure: onChange,
    onChildAdded: (child) => added.push(child),
    onChildRemoved: () => (hasLostChild = true),
    catchUp() {
      if (hasLostChild) watch.release(content, (child) => child.isConnected);
      hasLostChild = false;
      for (const child of added.splice(0))
        if (child.isConnected && child.parentElement!.childElementCount <= MOST_CHILDREN) addChild(child);
    },
  };

  function addChild(child: Element): void {
    watch.add(content, Interest.Width, child);
    // A wrapper of fixed height does not grow with what spills out of it.
    const { display, overflowY } = css(child);
    const mayBeFixed =
      child.clientHeight >= child.parentElement!.clientHeight - ROUNDING && child.clientHeight <= innerHeight;
    if (display === "contents" || (overflowY === "visible" && (mayBeFixed || overflows(child)))) addChildren(child);
  }

  function addChildren(parent: Element): void {
    watch.add(content, Interest.Children, parent);
    let child = parent.firstElementChild;
    for (let count = 0; child && count < MOST_CHILDREN; count++, child = child.nextElementSibling) addChild(child);
  }

  addChildren(scroller);
  return content;
}
