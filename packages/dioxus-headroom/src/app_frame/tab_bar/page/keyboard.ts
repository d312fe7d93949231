// The on-screen keyboard, and the field that it is for. It either covers the page, so that only the visual viewport
// shrinks, or it makes the window shorter.

import { type BaseContext, css, isTextField, rect, root, ROUNDING, type Scroller } from "../../../bridge/page";
import { keyboardHeight, listenForKeyboard } from "../../../bridge/page/keyboard";

/** A window that is this many pixels shorter has a keyboard. An address bar takes less. */
const LEAST_KEYBOARD = 120;

export interface Keyboard {
  /** Call in each measure. Gives how far the bar must rise to be above it. */
  measure(): number;
  /** If the keyboard has just opened, scrolls the focused field clear of the bar. Call once the bar is in its place. */
  clearField(scroller: Scroller): void;
  /** Whether the bar, when shown, is over the field that the reader is typing in. */
  isFieldCovered(): boolean;
}

/** Zoom shrinks the visual viewport too. This is the height that it would have with none. */
const heightInView = (): number => (visualViewport ? visualViewport.height * visualViewport.scale : innerHeight);

/** How far up `field` must go to clear the place where the bar and its action button are shown. */
function overlapOf(field: Element, nav: Element): number {
  const own = rect(field);
  const slide = new DOMMatrix(css(nav).transform).m42;
  const overlaps = [nav, ...nav.querySelectorAll(":scope > [data-action]")].map((part) => {
    const { left, right, top } = rect(part);
    const ownSlide = parseFloat(css(part).translate.split(" ")[1] ?? "") || 0;
    return own.right > left && own.left < right ? Math.floor(own.bottom - (top - slide - ownSlide)) : 0;
  });
  return own.top < rect(nav).bottom - slide ? Math.max(0, ...overlaps) : 0;
}

export function watchKeyboard(cx: BaseContext, nav: Element): Keyboard {
  /** The window's size before any keyboard came. */
  let open = { width: NaN, height: 0 };
  /** The focused field, while there is a keyboard. */
  let field: Element | undefined;
  let isNew = false;

  function look(isResized = false): void {
    const { clientWidth: width, clientHeight } = root();
    const focused = isTextField(document.activeElement) ? document.activeElement! : undefined;
    const isOwnSize = width !== open.width || clientHeight > open.height || (isResized && !focused);
    if (isOwnSize) open = { width, height: clientHeight };
    const isUp = heightInView() < open.height - LEAST_KEYBOARD || keyboardHeight() > 0;
    field = isUp ? focused : undefined;
  }

  function onChange({ type }: Event): void {
    const before = field;
    look(type === "resize");
    isNew ||= type !== "scroll";
    if (field || before) cx.remeasure();
  }

  listenForKeyboard(cx, onChange);
  cx.on(document, "focusout", () => field && cx.remeasure());

  const overlap = (): number => (field && !nav.contains(field) ? overlapOf(field, nav) : 0);
  return {
    measure() {
      look();
      return field ? keyboardHeight() : 0;
    },
    isFieldCovered: () => overlap() > 0,
    clearField(scroller) {
      const [distance, position] = [isNew ? overlap() : 0, scroller.position()];
      isNew = false;
      // A field that reaches under the keyboard is the browser's to place, as only that knows where the caret is.
      if (!distance || scroller.locks || rect(field!).bottom > root().clientHeight - keyboardHeight() + ROUNDING)
        return;
      scroller.scrollTo(position + Math.ceil(distance / scroller.scale));
      if (overlap()) scroller.scrollTo(position);
    },
  };
}
