// Makes a drawer modal. It is not a `dialog`, because on a wide screen it is a plain column.

import { ancestors, type BaseContext } from "../../../bridge/page";
import { focusables } from "../../tab-order";

export function createModal(cx: BaseContext, panel: HTMLElement): (open: boolean) => void {
  const patches = cx.patches();
  // Only the browser knows what Tab reaches last, so Tab is caught once it has gone past that.
  const guard = document.createElement("span");
  guard.tabIndex = 0;
  guard.style.cssText = "position:fixed;outline:0";
  cx.onDestroy(() => guard.remove());

  let isWrappingBack = false;

  /** Some refuse focus, such as a link in a closed `details`. */
  const focusFirst = (): unknown =>
    focusables(panel).find((stop) => {
      if (stop !== guard) stop.focus();
      return stop !== guard && document.activeElement === stop;
    });

  cx.on(guard, "focus", () => isWrappingBack || focusFirst());
  cx.on<KeyboardEvent>(panel, "keydown", (event) => {
    // In WebKitGTK 2.50 the `key` of Shift+Tab is "Unidentified". https://github.com/marijnh/w3c-keyname/issues/13
    if (event.code !== "Tab" || !event.shiftKey || !guard.isConnected || event.target !== focusables(panel)[0]) return;
    // The browser then makes the step, from the end.
    isWrappingBack = true;
    guard.focus({ preventScroll: true });
    isWrappingBack = false;
  });

  return (open) => {
    patches.clear();
    if (!open) return guard.remove();
    panel.append(guard);
    patches.set(panel, "@role", "dialog");
    patches.set(panel, "@aria-modal", true);
    patches.set(panel, "@aria-label", panel.firstElementChild!.getAttribute("aria-label"));
    for (const inside of [panel, ...ancestors(panel, document.body)]) {
      for (const sibling of inside.parentElement!.children as Iterable<HTMLElement>) {
        // A dialog may yet be opened from the drawer.
        const mayOpen = sibling.matches("dialog:not([open]),[popover]");
        if (sibling !== inside && sibling.style && !mayOpen) patches.set(sibling, "@inert", "");
      }
    }
    focusables(panel)[0]?.focus({ preventScroll: true });
  };
}
