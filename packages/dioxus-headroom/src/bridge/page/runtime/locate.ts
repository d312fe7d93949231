// Finds the element that scrolls for the reader, which CSS alone does not say: `overflow-x: hidden`
// makes a scroll container of any wrapper.

import {
  ancestors,
  ASIDE,
  boxesIn,
  css,
  isScrollContainer,
  overflows,
  type Patches,
  rect,
  root,
  ROUNDING,
  scrollRange,
} from "../index";

/** Empty room in a box, in pixels, beyond what its last child's margin would explain. */
const SPARE_ROOM = 48;
/** An overflow this small, in pixels, is a border, an outline or a rounding, and is not meant to scroll. */
const STRAY_OVERFLOW = 4;

export interface Locator {
  /**
   * The scroller that `element` is in, or else the page's main one. With `followsReader`, one with little to scroll
   * gives way to a pane that the reader scrolls.
   */
  find(element: Element | null, followsReader?: boolean): HTMLElement;
  /** The reader scrolled this. Returns whether that may change an answer. */
  choose(scroller: HTMLElement): boolean;
}

const boxOf = (scroller: HTMLElement): Element => (scroller === root() && document.scrollingElement) || scroller;

const scrollsFar = (scroller: HTMLElement): boolean => scrollRange(boxOf(scroller)) * 2 > boxOf(scroller).clientHeight;

function hasRoomToSpare(element: Element): boolean {
  const filled = boxesIn(element).reduce((lowest, child) => Math.max(lowest, rect(child).bottom), rect(element).top);
  return rect(element).bottom - parseFloat(css(element).paddingBottom) - filled > SPARE_ROOM;
}

/** Whether it is half as wide and half as tall as the window, and on screen sideways. */
function isLarge(element: Element): boolean {
  const { left, right, height } = rect(element);
  return (Math.min(right, innerWidth) - Math.max(left, 0)) * 2 >= innerWidth && height * 2 >= innerHeight;
}

/** `overflow-x: hidden` turns a visible `overflow-y` into `auto`. `clip` does not, so it shows what the author wrote. */
function isMeantToScroll(element: HTMLElement, trial: Patches): boolean {
  if (css(element).overflowX !== "hidden") return true;
  trial.impose(element, "overflow-x", "clip");
  const meant = css(element).overflowY !== "visible";
  trial.clear();
  return meant;
}

export function createLocator(trial: Patches): Locator {
  let chosen: WeakRef<HTMLElement> | undefined;

  /** Whether a wrapper overflows by accident, while the reader scrolls `outer`. */
  function merelySpills(wrapper: HTMLElement, outer: HTMLElement): boolean {
    const range = scrollRange(wrapper);
    if (range > Math.max(SPARE_ROOM, wrapper.clientHeight / 4) || !overflows(boxOf(outer))) return false;
    const isTaller = wrapper.clientHeight - boxOf(outer).clientHeight >= ROUNDING;
    return range <= STRAY_OVERFLOW || isTaller || !isMeantToScroll(wrapper, trial);
  }

  /** `outer` is the scroller round an element that may be only a wrapper. */
  function isPane(element: HTMLElement, outer?: HTMLElement): boolean {
    if (!isScrollContainer(element)) return false;
    // An element with hidden overflow that is scrolled all the same is a pane under a scroll lock.
    if (css(element).overflowY === "hidden")
      return element.scrollTop !== 0 || element.hasAttribute("data-scroll-locked");
    if (overflows(element)) return !outer || !merelySpills(element, outer);
    // With nothing to scroll yet, a pane fits in what is round it and has room to spare.
    const room = outer ? boxOf(outer).clientHeight : innerHeight;
    return (
      element.clientHeight <= Math.max(room, 1) &&
      (!outer || hasRoomToSpare(element)) &&
      isMeantToScroll(element, trial)
    );
  }

  /** The panes of an app shell: those that take up most of the window, outside any overlay. */
  function* mainPanes(parent: Element, isAtStart: boolean): Generator<HTMLElement> {
    for (const child of boxesIn(parent)) {
      const { position, visibility, opacity } = css(child);
      // A fixed element is the app's shell only if no content comes before it. Otherwise it is an overlay.
      const first = isAtStart;
      const { width, height } = rect(child);
      // A track of tabs may be off the screen while a pane in it shows.
      const large = width * 2 >= innerWidth && height * 2 >= innerHeight;
      if (position === "fixed" && !first) continue;
      if (isLarge(child) || (height && !/fixed|absolute/.test(position))) isAtStart = false;
      if ((!large && height) || opacity === "0" || child.matches(ASIDE)) continue;
      const isMain = isLarge(child) && visibility === "visible" && isPane(child);
      if (isMain) yield child;
      if (!isMain || !scrollsFar(child)) yield* mainPanes(child, first);
    }
  }

  function find(element: Element | null, followsReader?: boolean): HTMLElement {
    const chain = element ? ancestors(element) : [document.body];
    const own = chain.reduceRight((outer, next) => (isPane(next, outer) ? next : outer), root());
    const scrolls = overflows(boxOf(own));
    if (scrolls && (!followsReader || !chosen || scrollsFar(own))) return own;
    const panes = [...mainPanes(own === root() ? document.body : own, own === root())];
    const readers = panes.find((pane) => pane === chosen?.deref() && overflows(pane));
    // Until the reader scrolls one, the first large pane that overflows is the best guess.
    const guess = scrolls ? own : (panes.find(overflows) ?? panes.findLast((pane) => panes[0]!.contains(pane)));
    return readers ?? guess ?? own;
  }

  return {
    find,
    choose(scroller) {
      if (scroller === chosen?.deref() || (scroller !== root() && (!isLarge(scroller) || scroller.closest(ASIDE))))
        return false;
      const before = chosen;
      chosen = new WeakRef(scroller);
      // What the reader scrolls in an overlay says nothing of the page beneath it.
      if (scroller !== root() && before && find(scroller, true) !== scroller) chosen = before;
      return chosen !== before;
    },
  };
}
