// Tells each widget of the changes that may matter to it, and of no others. Sizes come from a
// ResizeObserver, after layout, so that hearing of a change never forces one.

import { afterAnimations, isRunning } from "../index";
import { hasOwnStyle, isPatched } from "./patches";

export interface Watcher {
  /** Something that it depends on has changed. */
  remeasure(): void;
  /** Something may have moved it. The widget's `adjust` is called once layout is done. */
  check(): void;
  onChildAdded?(child: Element): void;
  onChildRemoved?(): void;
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

/** The attributes to observe. Any may switch the app's styles, but on a widget's element most are the kit's own. */
function attributesOf(element: Element): MutationObserverInit {
  // A hook's attributes can move to another element. Each names a widget, and holds its id.
  const keys = element
    .getAttributeNames()
    .filter((name) => name.startsWith("data-hr-") && +element.getAttribute(name)! > 0);
  return keys.length ? { attributeFilter: ["class", "style", "hidden", "id", ...keys] } : { attributes: true };
}

export class Watch {
  readonly #interests: Map<Node, Set<Watcher>>[] = [];
  /** Each watcher's interests, so that they can be ended. */
  readonly #held = new Map<Watcher, [Set<Watcher>, Interest, Element][]>();
  readonly #observed = new Set<Element>();
  /** The elements whose size may have to be observed, or no longer, at the next commit. */
  readonly #unsettled = new Set<Element>();
  readonly #sizes = new WeakMap<Element, ResizeObserverSize>();
  readonly #awaited = new WeakSet<Animation>();
  readonly #styles = new MutationObserver((records) => this.#onMutations(records));
  readonly #children = new MutationObserver((records) => this.#onMutations(records));
  readonly #resizes: ResizeObserver;

  /** `afterSizes` is called once the watchers have heard of a frame's new sizes. */
  constructor(afterSizes: () => void) {
    this.#resizes = new ResizeObserver((entries) => {
      for (const entry of entries) this.#onResize(entry);
      afterSizes();
    });
  }

  watchers(interest: Interest): Map<Node, Set<Watcher>> {
    return (this.#interests[interest] ??= new Map());
  }

  tell(interest: Interest, node: Node, how: "remeasure" | "check"): void {
    for (const watcher of this.watchers(interest).get(node) ?? []) watcher[how]();
  }

  add(watcher: Watcher, interest: Interest, element: Element): void {
    let all = this.watchers(interest).get(element);
    if (all?.has(watcher)) return;
    if (!all) {
      this.watchers(interest).set(element, (all = new Set()));
      if (interest <= Interest.Width) this.#unsettled.add(element);
      if (interest === Interest.Style) this.#styles.observe(element, attributesOf(element));
      const parent = interest === Interest.Style ? element.parentNode : interest === Interest.Children && element;
      if (parent) this.#children.observe(parent, { childList: true });
    }
    all.add(watcher);
    if (!this.#held.get(watcher)?.push([all, interest, element])) this.#held.set(watcher, [[all, interest, element]]);
  }

  /** Ends one watcher's interests, except in the elements that `keeps` picks. */
  release(watcher: Watcher, keeps?: (element: Element) => boolean): void {
    const kept = this.#held.get(watcher)?.filter(([all, interest, element]) => {
      if (keeps?.(element)) return true;
      all.delete(watcher);
      if (all.size || this.watchers(interest).get(element) !== all) return false;
      this.watchers(interest).delete(element);
      if (interest <= Interest.Width) this.#unsettled.add(element);
    });
    if (kept?.length) this.#held.set(watcher, kept);
    else this.#held.delete(watcher);
  }

  /** Makes a change without noticing it. */
  ignore(change: () => void): void {
    this.#onMutations(this.#styles.takeRecords());
    change();
    this.#styles.takeRecords();
  }

  /** Whether a commit has anything to do. */
  isUnsettled(): boolean {
    return [...this.#unsettled].some((element) => this.#isSized(element) !== this.#observed.has(element));
  }

  /** Starts and stops observing sizes. Doing that from a ResizeObserver's callback would raise a loop error. */
  commit(): void {
    for (const element of this.#unsettled) {
      const isWanted = this.#isSized(element);
      if (isWanted && !this.#observed.has(element) && this.#observed.add(element))
        this.#resizes.observe(element, { box: "border-box" });
      if (isWanted || !this.#observed.delete(element)) continue;
      this.#sizes.delete(element);
      this.#resizes.unobserve(element);
    }
    this.#unsettled.clear();
    // A MutationObserver can't drop one target, so it keeps them all until nothing is watched.
    if (!this.#held.size) for (const observer of [this.#styles, this.#children]) observer.disconnect();
  }

  /** Stops observing sizes until the next commit. */
  pause(): void {
    this.#resizes.disconnect();
    for (const element of this.#observed) this.#unsettled.add(element);
    this.#observed.clear();
  }

  /** An animated transform moves things and resizes nothing, so no observer tells when one has ended. */
  awaitAnimations(): void {
    for (const animation of document.getAnimations()) {
      const target = (animation.effect as KeyframeEffect | null)?.target;
      if (!target || !this.watchers(Interest.Style).has(target) || hasOwnStyle(target) || !isRunning(animation))
        continue;
      if (!this.#awaited.has(animation) && this.#awaited.add(animation))
        afterAnimations([animation], () => this.tell(Interest.Style, target, "remeasure"));
    }
  }

  #isSized(element: Element): boolean {
    return this.watchers(Interest.Size).has(element) || this.watchers(Interest.Width).has(element);
  }

  #onResize({ target, borderBoxSize }: ResizeObserverEntry): void {
    const [before, now] = [this.#sizes.get(target), borderBoxSize[0]!];
    this.#sizes.set(target, now);
    const hasNewWidth = before?.inlineSize !== now.inlineSize;
    if (!hasNewWidth && before.blockSize === now.blockSize) return;
    this.tell(Interest.Size, target, "remeasure");
    this.tell(Interest.Width, target, before && hasNewWidth ? "remeasure" : "check");
    if (!target.isConnected && this.watchers(Interest.Width).delete(target)) this.#unsettled.add(target);
  }

  #onMutations(records: MutationRecord[]): void {
    for (const { target, attributeName, addedNodes, removedNodes } of records) {
      if (attributeName) {
        if (!isPatched(target, attributeName)) this.tell(Interest.Style, target, "remeasure");
        continue;
      }
      for (const node of removedNodes) this.tell(Interest.Style, node, "remeasure");
      for (const watcher of this.watchers(Interest.Children).get(target) ?? []) {
        watcher.check();
        if (removedNodes.length) watcher.onChildRemoved?.();
        for (const node of addedNodes) if (node instanceof Element) watcher.onChildAdded?.(node);
      }
    }
  }
}
