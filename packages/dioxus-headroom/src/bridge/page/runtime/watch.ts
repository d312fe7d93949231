// Tells each widget of the changes that may matter to it, and of no others. Sizes come from a
// ResizeObserver, after layout, so that hearing of a change never forces one.

import { afterAnimations, isRunning } from "../helpers/motion";
import { hasOwnStyle, isPatched } from "./patches";

export interface Watcher {
  /** Something that it depends on has changed. */
  remeasure(): void;
  /** Something may have moved it. It is asked to look once layout is done. */
  check(): void;
  onChildAdded?(child: Element): void;
}

export const enum Interest {
  /** Any change of size means a measure. */
  Size,
  /** A change of width means a measure, and one of height a check. */
  Width,
  /** A change of an attribute, the end of an animation, or its removal means a measure. */
  Style,
  /** A child that comes or goes means a check. */
  Children,
  /** It is a scroller in use. */
  Use,
  /** It is a scroller whose extent matters. */
  Extent,
  /** Whether it overflows decides which scroller is used. */
  Overflow,
}

export interface Watch {
  add(watcher: Watcher, interest: Interest, element: Element): void;
  /** Ends all of one watcher's interests. */
  release(watcher: Watcher): void;
  watchers(interest: Interest): ReadonlyMap<Node, Set<Watcher>>;
  /** Makes a change without noticing it. */
  ignore(change: () => void): void;
  /** Whether a commit has anything to do. */
  isUnsettled(): boolean;
  /** Starts and stops observing sizes. Doing that from an observer's callback would raise a loop error. */
  commit(): void;
  /** Stops observing sizes until the next commit. */
  pause(): void;
  awaitAnimations(): void;
}

/** Any attribute may carry a theme, but on a widget's element most are the kit's own reports. */
function attributesOf(element: Element): MutationObserverInit {
  // A hook's attributes can move to another element. Each names a widget, and holds its id.
  const keys = element
    .getAttributeNames()
    .filter((name) => name.startsWith("data-hr-") && +element.getAttribute(name)! > 0);
  return keys.length ? { attributeFilter: ["class", "style", "hidden", "id", ...keys] } : { attributes: true };
}

/** `afterSizes` is called once the watchers have heard of a frame's new sizes. */
export function createWatch(afterSizes: () => void): Watch {
  const interests: Map<Node, Set<Watcher>>[] = [];
  const held = new Map<Watcher, [Set<Watcher>, Interest, Element][]>();
  const observed = new Set<Element>();
  const unsettled = new Set<Element>();
  const sizes = new WeakMap<Element, ResizeObserverSize>();
  const awaited = new WeakSet<Animation>();
  const watchers = (interest: Interest): Map<Node, Set<Watcher>> => (interests[interest] ??= new Map());
  const isSized = (element: Element): boolean =>
    watchers(Interest.Size).has(element) || watchers(Interest.Width).has(element);
  const tell = (interest: Interest, node: Node, how: "remeasure" | "check"): void =>
    watchers(interest)
      .get(node)
      ?.forEach((watcher) => watcher[how]());

  const resizes = new ResizeObserver((entries) => {
    for (const { target, borderBoxSize } of entries) {
      const [before, now] = [sizes.get(target), borderBoxSize[0]!];
      sizes.set(target, now);
      const isWider = before?.inlineSize !== now.inlineSize;
      if (!isWider && before.blockSize === now.blockSize) continue;
      tell(Interest.Size, target, "remeasure");
      tell(Interest.Width, target, before && isWider ? "remeasure" : "check");
      if (!target.isConnected && watchers(Interest.Width).delete(target)) unsettled.add(target);
    }
    afterSizes();
  });
  const styles = new MutationObserver(onMutations);
  const children = new MutationObserver(onMutations);

  function onMutations(records: MutationRecord[]): void {
    for (const { target, attributeName, addedNodes, removedNodes } of records) {
      if (attributeName) {
        if (!isPatched(target, attributeName)) tell(Interest.Style, target, "remeasure");
        continue;
      }
      for (const node of removedNodes) tell(Interest.Style, node, "remeasure");
      for (const watcher of watchers(Interest.Children).get(target) ?? []) {
        watcher.check();
        for (const node of addedNodes) if (node instanceof Element) watcher.onChildAdded?.(node);
      }
    }
  }

  return {
    watchers,
    add(watcher, interest, element) {
      let all = watchers(interest).get(element);
      if (all?.has(watcher)) return;
      if (!all) {
        watchers(interest).set(element, (all = new Set()));
        if (interest <= Interest.Width) unsettled.add(element);
        if (interest === Interest.Style) styles.observe(element, attributesOf(element));
        const parent = interest === Interest.Style ? element.parentNode : interest === Interest.Children && element;
        if (parent) children.observe(parent, { childList: true });
      }
      all.add(watcher);
      if (!held.get(watcher)?.push([all, interest, element])) held.set(watcher, [[all, interest, element]]);
    },
    release(watcher) {
      for (const [all, interest, element] of held.get(watcher) ?? []) {
        all.delete(watcher);
        if (all.size || watchers(interest).get(element) !== all) continue;
        watchers(interest).delete(element);
        if (interest <= Interest.Width) unsettled.add(element);
      }
      held.delete(watcher);
    },
    ignore(change) {
      onMutations(styles.takeRecords());
      change();
      styles.takeRecords();
    },
    isUnsettled: () => [...unsettled].some((element) => isSized(element) !== observed.has(element)),
    commit() {
      for (const element of unsettled) {
        const isWanted = isSized(element);
        if (isWanted && !observed.has(element) && observed.add(element))
          resizes.observe(element, { box: "border-box" });
        if (isWanted || !observed.delete(element)) continue;
        sizes.delete(element);
        resizes.unobserve(element);
      }
      unsettled.clear();
      // A MutationObserver can't drop one target, so it keeps them all until nothing is watched.
      if (!held.size) for (const observer of [styles, children]) observer.disconnect();
    },
    pause() {
      resizes.disconnect();
      for (const element of observed) unsettled.add(element);
      observed.clear();
    },
    /** A transform moves things and resizes nothing, so no observer tells when one has ended. */
    awaitAnimations() {
      for (const animation of document.getAnimations()) {
        const target = (animation.effect as KeyframeEffect | null)?.target;
        if (!target || !watchers(Interest.Style).has(target) || hasOwnStyle(target) || !isRunning(animation)) continue;
        if (!awaited.has(animation) && awaited.add(animation))
          afterAnimations([animation], () => tell(Interest.Style, target, "remeasure"));
      }
    },
  };
}
