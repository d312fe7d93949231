// Watches for what the reader is doing inside a bar.

import { isRendered, QUIETLY } from "../shared/dom";
import type { Context } from "../types";

const OPEN = "[aria-expanded=true],details[open],dialog[open],:is(:popover-open):not([data-ring])";
const EDITABLE = "input,textarea,select,[contenteditable]";

export interface Holds {
  /** Whether keyboard focus or something open is inside the bar. */
  active(): boolean;
  /** Whether the browser may be about to scroll the focused element into view. */
  revealing(): boolean;
}

export function watchHolds(
  cx: Context<unknown>,
  bar: HTMLElement,
  onFocus: (byKeyboard: boolean) => void,
  onChange: () => void,
): Holds {
  let justFocused = false;
  const endFocus = cx.timer(() => {
    justFocused = false;
    onChange();
  });
  cx.on(bar, "focusin", (event) => {
    justFocused = true;
    // WebKit reveals the element a moment later.
    endFocus(50);
    onFocus((event.target as Element).matches(":focus-visible"));
  });
  cx.on(bar, "focusout", () => endFocus(0));
  // Following a link needs the scroll padding back first.
  cx.on(bar, "click", () => {
    justFocused = false;
    onChange();
  });
  cx.on(bar, "toggle", onChange, QUIETLY);
  const observer = new MutationObserver(onChange);
  observer.observe(bar, { subtree: true, attributeFilter: ["open", "aria-expanded"] });
  cx.onDestroy(() => observer.disconnect());

  const isOpen = (element: Element): boolean => !element.closest("[data-headroom-ignore]") && isRendered(element);
  return {
    active: () => !!bar.querySelector(":focus-visible") || [...bar.querySelectorAll(OPEN)].some(isOpen),
    // Typing reveals the caret on every key.
    revealing: () => justFocused || !!bar.querySelector(`:focus:is(${EDITABLE})`),
  };
}

export const isTyping = (): boolean => !!document.activeElement?.matches(EDITABLE);
