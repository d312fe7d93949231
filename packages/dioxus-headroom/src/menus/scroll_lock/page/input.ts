// Cancels the input that would scroll a locked page. Safari 16 on iOS scrolls it by touch in spite of
// `overflow: hidden`. https://bugs.webkit.org/show_bug.cgi?id=153852

import {
  type BaseContext,
  css,
  isTextField,
  overflows,
  PASSIVE_CAPTURE,
  type Patches,
  ROUNDING,
  type Scroller,
  scrollWay,
} from "../../../bridge/page";
import { isControlsKey } from "../../../bridge/page/controls";

const CANCELLING: AddEventListenerOptions = { capture: true, passive: false };
/** Beyond this, the reader has pinched in, and must be able to pan. */
const UNZOOMED = 1.01;
/** A finger's first pixels do not tell its way, and to cancel one move is to cancel the whole scroll. */
const TOUCH_SLOP = 8;
const SLIDER = "input[type=range],[role=slider]";

/** On iOS, a cancelled touch can't drag a selection's handle. https://github.com/adobe/react-spectrum/issues/8324 */
function holdsSelection(target: Element): boolean {
  const { selectionStart, selectionEnd } = target as HTMLInputElement;
  if (selectionStart !== selectionEnd) return target.matches(":focus");
  const selection = getSelection();
  return !!selection && !selection.isCollapsed && selection.containsNode(target, true);
}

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
  return (sideways ? x : y) > 0 ? position <= range - ROUNDING : position > 0;
}

const isList = (element: HTMLElement): boolean =>
  [1, -1].some((way) => canScroll(element, way, 0) || canScroll(element, 0, way));

/** With `isAll`, the wheel and the keys are cancelled too. Returns the ways to stop. */
export function cancelScrollInput(
  cx: BaseContext,
  patches: Patches,
  locked: Scroller[],
  isAll: boolean,
): (() => void)[] {
  let start: Touch | undefined;

  function pathInOverlay(event: Event): HTMLElement[] {
    const path = event.composedPath().filter((node) => node instanceof HTMLElement);
    const end = path.findIndex(
      (element) => element === document.body || locked.some((scroller) => scroller.element === element),
    );
    return path.slice(0, end);
  }

  /** Cancels input unless something inside the overlay can take it. */
  function guard(event: Event, x: number, y: number): void {
    const taker = pathInOverlay(event).find((element) => canScroll(element, x, y));
    // Once a gesture is under way it can't be cancelled, and would pass on to the page.
    if (taker) patches.impose(taker, "overscroll-behavior", "contain");
    else if (event.cancelable) event.preventDefault();
  }

  function onTouchMove(event: TouchEvent): void {
    const [touch, second] = event.touches;
    const zoomed = (visualViewport?.scale ?? 1) > UNZOOMED;
    if (!touch || !start || second || zoomed) return;
    const [x, y, path] = [start.clientX - touch.clientX, start.clientY - touch.clientY, pathInOverlay(event)];
    if (path.some((element) => element.matches(SLIDER)) || (path[0] && holdsSelection(path[0]))) return;
    if (Math.hypot(x, y) >= TOUCH_SLOP || !path.some(isList)) guard(event, x, y);
  }

  function onKey(event: KeyboardEvent): void {
    const way = scrollWay(event);
    // A list that Tab can reach may run out, and pass the key on to the page.
    const target = event.target as Element;
    if (way && !isControlsKey(event, overflows(target) && !isTextField(target) ? target : undefined))
      guard(event, 0, way);
  }

  const touch = [
    cx.on<TouchEvent>(window, "touchstart", (event) => (start = event.touches[0]), PASSIVE_CAPTURE),
    cx.on(window, "touchmove", onTouchMove, CANCELLING),
  ];
  if (!isAll) return touch;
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
  ];
}
