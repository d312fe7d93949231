// Stops the reader from scrolling. `overflow: hidden` keeps the position and keeps sticky boxes
// stuck; iOS ignores it for touch, so touch moves are cancelled too.

import {
  ancestors,
  css,
  isOutOfFlow,
  overflows,
  px,
  QUIETLY,
  root,
  scrollsAsWindow,
} from "../../../bridge/page/helpers/dom";
import { isTextField } from "../../../bridge/page/helpers/focus";
import { isControlsKey, scrollWay } from "../../../bridge/page/helpers/keys";
import type { BaseContext, Scroller } from "../../../bridge/page/types";
import type { ScrollLockOptions } from "../../../generated/types/shared";

type LockOptions = Partial<Pick<ScrollLockOptions, "scroller" | "keep_scrollbar">>;

const CANCELLING: AddEventListenerOptions = { capture: true, passive: false };
/** Beyond this, the reader has pinched in, and must be able to pan. */
const UNZOOMED = 1.01;

function canScroll(element: HTMLElement, x: number, y: number): boolean {
  const style = css(element);
  const sideways = Math.abs(x) > Math.abs(y);
  if (!/auto|scroll/.test(sideways ? style.overflowX : style.overflowY)) return false;
  const range = sideways ? element.scrollWidth - element.clientWidth : element.scrollHeight - element.clientHeight;
  // Reversed content counts its position down from 0.
  const reversed = sideways
    ? (style.direction === "rtl") !== (style.flexDirection === "row-reverse")
    : style.flexDirection === "column-reverse";
  const position = (sideways ? element.scrollLeft : element.scrollTop) + (reversed ? range : 0);
  return (sideways ? x : y) > 0 ? position < range - 1 : position > 0;
}

/** Returns a function to call in each measure: with options to hold the lock, or with none. */
export function createLock(cx: BaseContext): (options?: LockOptions) => void {
  const patches = cx.patches();
  let locked: Scroller[] = [];
  let keeping = false;
  let listeners: (() => void)[] = [];
  let start: Touch | undefined;
  /** Where each scroller was when its scrollbar was pressed. */
  let pressedAt: number[] | undefined;

  function find({ scroller: selector }: LockOptions): Scroller[] {
    const named = selector ? cx.query("scroller", selector) : [];
    // An overlay's own scroller is not the page's, even with the lock inside it.
    const chain = cx.element ? ancestors(cx.element) : [];
    const outsideOverlay = chain.slice(chain.findLastIndex(isOutOfFlow) + 1);
    const panes = outsideOverlay.filter(
      (pane) => overflows(pane) && (/auto|scroll/.test(css(pane).overflowY) || pane.hasAttribute("data-scroll-locked")),
    );
    return [...new Set([cx.locateReader(null), ...[root(), ...named, ...panes].map(cx.scrollerOf)])];
  }

  function hideOverflow({ element, isWindow }: Scroller): void {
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
    if (keeping) return;
    if (gap && CSS.supports("scrollbar-gutter", "stable")) patches.suggest(element, "scrollbar-gutter", "stable");
    else if (gap)
      patches.impose(element, "padding-inline-end", px(parseFloat(style.paddingInlineEnd) + (earlier ? 0 : gap)));
    // Taking the window's overflow from the body would make the body a scroller, and unstick everything.
    const owner =
      isWindow && scrollsAsWindow(document.body) && css(document.body).overflow !== "visible" ? document.body : element;
    for (const axis of "xy") patches.impose(owner, `overflow-${axis}`, "hidden");
    patches.impose(element, "overscroll-behavior-y", "none");
  }

  /** Cancels input unless something inside the overlay can take it. */
  function guard(event: Event, x: number, y: number): void {
    const path = event.composedPath().filter((node) => node instanceof HTMLElement);
    const end = path.findIndex(
      (element) => element === document.body || locked.some((scroller) => scroller.element === element),
    );
    const taker = path.slice(0, end).find((element) => canScroll(element, x, y));
    // Once a gesture is under way it can't be cancelled, and would pass on to the page.
    if (taker) patches.impose(taker, "overscroll-behavior", "contain");
    else if (event.cancelable) event.preventDefault();
  }

  function onTouchMove(event: TouchEvent): void {
    const [touch, second] = event.touches;
    const zoomed = (visualViewport?.scale ?? 1) > UNZOOMED;
    if (!touch || !start || second || zoomed || (event.target as Element).matches("input[type=range]")) return;
    guard(event, start.clientX - touch.clientX, start.clientY - touch.clientY);
  }

  function onKey(event: KeyboardEvent): void {
    const way = scrollWay(event);
    // A list that Tab can reach may run out, and pass the key on to the page.
    const target = event.target as Element;
    if (way && !isControlsKey(event, overflows(target) && !isTextField(target) ? target : undefined))
      guard(event, 0, way);
  }

  function listen(): (() => void)[] {
    const touch = [
      cx.on<TouchEvent>(window, "touchstart", (event) => (start = event.touches[0]), QUIETLY),
      cx.on(window, "touchmove", onTouchMove, CANCELLING),
    ];
    if (!keeping) return touch;
    const onPress = (event: Event): void => {
      const onScrollbar = locked.some((scroller) => scroller.element === event.target);
      pressedAt = onScrollbar ? locked.map((scroller) => scroller.position()) : undefined;
    };
    return [
      ...touch,
      cx.on<WheelEvent>(
        window,
        "wheel",
        (event) => event.ctrlKey || guard(event, event.deltaX, event.deltaY),
        CANCELLING,
      ),
      // After the app's own handlers, which may want these keys.
      cx.on(window, "keydown", onKey),
      cx.on(window, "mousedown", onPress, QUIETLY),
    ];
  }

  return (options) => {
    const wanted = options ? find(options) : [];
    // An app shell's pane may be yet to come.
    if (wanted.length === 1 && !overflows(root())) cx.observeTree(document);
    const keep = !!options?.keep_scrollbar;
    if (keep !== keeping || wanted.length !== locked.length || wanted.some((scroller, i) => scroller !== locked[i])) {
      patches.clear();
      for (const off of listeners) off();
      [locked, keeping, pressedAt] = [wanted, keep, undefined];
      locked.forEach(hideOverflow);
      listeners = locked.length ? listen() : [];
    }
    locked.forEach((scroller, i) => {
      scroller.locks++;
      cx.untilMeasure(() => scroller.locks--);
      // A scrollbar's drag can't be cancelled, only undone.
      if (keeping) cx.follow(scroller, () => pressedAt && scroller.scrollTo(pressedAt[i]!));
    });
  };
}
