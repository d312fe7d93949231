// Stops the reader from scrolling. `overflow: hidden` keeps the position, and keeps sticky boxes stuck.

import {
  ancestors,
  type BaseContext,
  css,
  isOutOfFlow,
  overflows,
  PASSIVE_CAPTURE,
  type Patches,
  px,
  root,
  type Scroller,
  scrollsAsWindow,
} from "../../../bridge/page";
import { isIos } from "../../../bridge/page/ios";
import type { ScrollLockOptions } from "../../../generated/types/shared";
import { cancelScrollInput } from "./input";

type LockOptions = Partial<Pick<ScrollLockOptions, "scroller" | "keep_scrollbar">>;

function findScrollers(cx: BaseContext, { scroller: selector }: LockOptions): Scroller[] {
  const named = selector ? cx.query("scroller", selector) : [];
  // An overlay's own scroller is not the page's, even with the lock inside it.
  const chain = cx.element ? ancestors(cx.element) : [];
  const outsideOverlay = chain.slice(chain.findLastIndex(isOutOfFlow) + 1);
  const panes = outsideOverlay.filter(
    (pane) => overflows(pane) && (/auto|scroll/.test(css(pane).overflowY) || pane.hasAttribute("data-scroll-locked")),
  );
  return [
    ...new Set([
      cx.findScroller(null, { selector: "", followsReader: true }),
      ...[root(), ...named, ...panes].map(cx.scrollerOf),
    ]),
  ];
}

function lockScroller(patches: Patches, { element, isWindow }: Scroller, keepsScrollbar: boolean): void {
  const style = css(element);
  const borders = parseFloat(style.borderLeftWidth) + parseFloat(style.borderRightWidth);
  const scrollbar = (isWindow ? innerWidth : element.offsetWidth - borders) - element.clientWidth;
  // An earlier lock has already hidden the scrollbar, and left its width here.
  const earlier = element.getAttribute("data-scroll-locked");
  const gap =
    earlier === null
      ? scrollbar > 1 && (!isWindow || !matchMedia("(pointer: coarse)").matches)
        ? scrollbar
        : 0
      : +earlier;
  patches.set(element, "@data-scroll-locked", gap);
  if (keepsScrollbar) return;
  if (gap && CSS.supports("scrollbar-gutter", "stable")) patches.suggest(element, "scrollbar-gutter", "stable");
  else if (gap)
    patches.impose(element, "padding-inline-end", px(parseFloat(style.paddingInlineEnd) + (earlier ? 0 : gap)));
  // Taking the window's overflow from the body would make the body a scroller, and unstick everything.
  const owner =
    isWindow && scrollsAsWindow(document.body) && css(document.body).overflow !== "visible" ? document.body : element;
  for (const axis of "xy") patches.impose(owner, `overflow-${axis}`, "hidden");
  patches.impose(element, "overscroll-behavior-y", "none");
}

/**
 * iOS 26 heeds `overscroll-behavior` only if it was there before the touch, so every list must have it in advance.
 * Other engines get it as a touch moves: in Chromium it would also stop a scroll at any box that hides its overflow.
 * React Aria found this, in its `usePreventScroll`: https://github.com/adobe/react-spectrum
 */
function containAllLists(): HTMLStyleElement {
  const style = document.createElement("style");
  style.dataset.hrStyle = "";
  style.textContent = "@layer hr{*{overscroll-behavior-y:contain}}";
  return root().appendChild(style);
}

export class PageLock {
  readonly #cx: BaseContext;
  readonly #patches: Patches;
  #locked: Scroller[] = [];
  #keepsScrollbar = false;
  #listeners: (() => void)[] = [];
  /** Where each scroller was when a scrollbar was pressed. */
  #pressedAt?: number[];
  #containment?: HTMLStyleElement;

  constructor(cx: BaseContext) {
    this.#cx = cx;
    this.#patches = cx.patches();
    cx.onDestroy(() => this.#containment?.remove());
  }

  /** Call in each measure: with options to hold the lock, or with none to let go. */
  hold(options?: LockOptions): void {
    const cx = this.#cx;
    const wanted = options ? findScrollers(cx, options) : [];
    // An app shell's pane may be yet to come.
    if (wanted.length === 1 && !overflows(root())) cx.observeTree(document);
    const keepsScrollbar = !!options?.keep_scrollbar;
    const isSame = wanted.length === this.#locked.length && wanted.every((scroller, i) => scroller === this.#locked[i]);
    if (!isSame || keepsScrollbar !== this.#keepsScrollbar) this.#lock(wanted, keepsScrollbar);
    this.#locked.forEach((scroller, i) => {
      scroller.locks++;
      cx.untilMeasure(() => scroller.locks--);
      // A scrollbar's drag can't be cancelled, only undone.
      if (keepsScrollbar) cx.follow(scroller, () => this.#pressedAt && scroller.scrollTo(this.#pressedAt[i]!));
    });
  }

  #lock(scrollers: Scroller[], keepsScrollbar: boolean): void {
    this.#patches.clear();
    this.#containment?.remove();
    for (const off of this.#listeners.splice(0)) off();
    [this.#locked, this.#keepsScrollbar, this.#pressedAt] = [scrollers, keepsScrollbar, undefined];
    if (!scrollers.length) return;
    this.#cx.shared.history?.review();
    if (isIos()) this.#containment = containAllLists();
    for (const scroller of scrollers) lockScroller(this.#patches, scroller, keepsScrollbar);
    this.#listeners = cancelScrollInput(this.#cx, this.#patches, scrollers, keepsScrollbar);
    const onPress = ({ target }: Event): void => {
      const isOnScrollbar = scrollers.some(({ element }) => element === target);
      this.#pressedAt = isOnScrollbar ? scrollers.map((scroller) => scroller.position()) : undefined;
    };
    if (keepsScrollbar) this.#listeners.push(this.#cx.on(window, "mousedown", onPress, PASSIVE_CAPTURE));
  }
}
