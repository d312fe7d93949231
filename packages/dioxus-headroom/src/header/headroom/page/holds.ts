// A bar is held in view while the reader is using it: while it has keyboard focus, or something open in it.

import {
  type BaseContext,
  isFocusVisible,
  isMovementKey,
  isRendered,
  isTextField,
  PASSIVE_CAPTURE,
} from "../../../bridge/page";
import { openOverlays } from "../../../bridge/page/sight";

const EXPANDED = "[aria-expanded=true],details[open]";

/** Keys that people also press between clicks, to work a menu. Those that scroll count too. */
const INCIDENTAL_KEY = /^(Escape|Enter|Shift|Control|Alt|Meta)$/;

/** Returns a function that says whether keyboard focus or something open is inside the bar. */
export function watchHolds(cx: BaseContext, bar: HTMLElement, onChange: () => void): () => boolean {
  // `:focus-visible` alone won't do: any key turns it on for a button that the mouse focused.
  let usesPointer = false;
  let holder = bar.querySelector(":focus-visible");
  const afterBlur = cx.timer(onChange);

  function onPress({ target }: Event): void {
    usesPointer = true;
    if (!holder || isTextField(holder) || !holder.contains(target as Node)) return;
    holder = null;
    onChange();
  }

  cx.on(window, "pointerdown", onPress, PASSIVE_CAPTURE);
  cx.on<KeyboardEvent>(
    window,
    "keydown",
    (event) => (usesPointer &&= isMovementKey(event) || INCIDENTAL_KEY.test(event.key)),
    PASSIVE_CAPTURE,
  );
  cx.on(bar, "focusin", (event) => {
    const focused = event.target as Element;
    holder = isFocusVisible(focused) && (!usesPointer || isTextField(focused)) ? focused : null;
  });
  cx.on(bar, "focusout", () => afterBlur(0));
  cx.on(bar, "toggle", onChange, PASSIVE_CAPTURE);
  const observer = new MutationObserver(onChange);
  observer.observe(bar, { subtree: true, childList: true, attributeFilter: ["open", "aria-expanded"] });
  cx.onDestroy(() => observer.disconnect());

  const isOpen = (element: Element): boolean => !element.closest("[data-headroom-ignore]") && isRendered(element);
  return () =>
    (!!holder && holder === document.activeElement) ||
    [...bar.querySelectorAll(EXPANDED), ...openOverlays(bar)].some(isOpen);
}
