// Scroll padding keeps links and `scrollIntoView` clear of a bar, even a hidden one that the jump will bring back. But
// the browser also heeds it when it scrolls by itself, to a caret or for a selection, and so typing in a bar moves the
// page: https://github.com/w3c/csswg-drafts/issues/7891. This tells when that may happen, so that the padding can go.

import { type BaseContext, isMovementKey, isTextField, PASSIVE_CAPTURE } from "../../../bridge/page";

export interface BrowserScrolls {
  /** Where the browser may be about to scroll for the reader, if anywhere. */
  readonly busyIn: "bar" | "page" | null;
  /** The browser may still scroll something there into view. */
  expectReveal(where: "bar" | "page"): void;
}

export function watchBrowserScrolls(
  cx: BaseContext,
  bar: HTMLElement,
  isHidden: () => boolean,
  onChange: () => void,
): BrowserScrolls {
  let busyIn: BrowserScrolls["busyIn"] = null;
  let alongPath: (() => void)[] = [];
  let frame = 0;
  const afterFrame = cx.timer(() => set(null));
  cx.onDestroy(() => cancelAnimationFrame(frame));

  function set(where: typeof busyIn): void {
    cancelAnimationFrame(frame);
    afterFrame();
    for (const off of alongPath.splice(0)) off();
    if (where === busyIn) return;
    busyIn = where;
    onChange();
  }

  /** Chromium 156 scrolls at once, and WebKitGTK 2.50 in the next frame. */
  function setForFrame(where: typeof busyIn): void {
    set(where);
    frame = requestAnimationFrame(() => afterFrame(0));
  }

  /** The app's handlers may jump somewhere, and so still need the padding. The default action comes after. */
  function afterHandlers(event: Event, callback: () => void): void {
    set(null);
    alongPath = event
      .composedPath()
      .map((node) => cx.on(node, event.type, () => (node === window || event.cancelBubble) && callback()));
  }

  function onInput(event: Event): void {
    if (!event.isTrusted) return;
    const target = event.target as HTMLElement;
    const { key } = event as KeyboardEvent;
    // A closed shadow root hides its field, but not the edit.
    const edits = isTextField(target) || (event as InputEvent).inputType;
    // Tab and Enter margin to places that must be clear of the bar.
    if (event.type === "keydown" && (key === "Tab" || !(edits || isMovementKey(event as KeyboardEvent))))
      return set(null);
    // An element that has the focus but is not focusable is the host of a shadow root.
    const isHost = target.tabIndex < 0 && !target.hasAttribute("tabindex");
    if (bar.contains(target) && (edits || isHost)) afterHandlers(event, () => setForFrame("bar"));
    else if (isHidden()) afterHandlers(event, () => setForFrame("page"));
  }

  for (const type of ["keydown", "beforeinput", "input"]) cx.on(window, type, onInput, PASSIVE_CAPTURE);
  cx.on(window, "mousedown", (event) => isHidden() && afterHandlers(event, () => set("page")), PASSIVE_CAPTURE);
  for (const type of ["mouseup", "dragend", "click"]) cx.on(window, type, () => set(null), PASSIVE_CAPTURE);
  // A link that closes a menu moves focus in the bar, and then needs the padding.
  cx.on(bar, "click", () => set(null));

  return {
    get busyIn() {
      return busyIn;
    },
    expectReveal: setForFrame,
  };
}
