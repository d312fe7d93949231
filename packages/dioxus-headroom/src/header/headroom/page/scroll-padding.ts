// Scroll padding keeps links and `scrollIntoView` clear of a bar, even a hidden one that the jump
// will bring back. But the browser also heeds it when it scrolls by itself, to a caret or for a
// selection. This tells when that may be happening, so that the padding can give way.

import { QUIETLY } from "../../../bridge/page/helpers/dom";
import { isTextField } from "../../../bridge/page/helpers/focus";
import { isMovementKey } from "../../../bridge/page/helpers/keys";
import type { BaseContext } from "../../../bridge/page/types";

export interface Clearance {
  /** Where the browser may be about to scroll for the reader, if anywhere. */
  readonly busyIn: "bar" | "page" | null;
  /** The browser may still reveal something there. */
  expectReveal(where: "bar" | "page"): void;
}

export function watchClearance(
  cx: BaseContext,
  bar: HTMLElement,
  isHidden: () => boolean,
  onChange: () => void,
): Clearance {
  let busyIn: Clearance["busyIn"] = null;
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

  /** Chromium reveals at once, and WebKit with the next frame. */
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
    // Tab and Enter lead to places that must be clear of the bar.
    if (event.type === "keydown" && (key === "Tab" || !(edits || isMovementKey(event as KeyboardEvent))))
      return set(null);
    // What has the focus and can't take it is the host of such a root.
    const isHost = target.tabIndex < 0 && !target.hasAttribute("tabindex");
    if (bar.contains(target) && (edits || isHost)) afterHandlers(event, () => setForFrame("bar"));
    else if (isHidden()) afterHandlers(event, () => setForFrame("page"));
  }

  for (const type of ["keydown", "beforeinput", "input"]) cx.on(window, type, onInput, QUIETLY);
  cx.on(window, "mousedown", (event) => isHidden() && afterHandlers(event, () => set("page")), QUIETLY);
  for (const type of ["mouseup", "dragend", "click"]) cx.on(window, type, () => set(null), QUIETLY);
  // A link that closes a menu moves focus in the bar, and then needs the padding.
  cx.on(bar, "click", () => set(null));

  return {
    get busyIn() {
      return busyIn;
    },
    expectReveal: setForFrame,
  };
}
