// Makes a drawer modal. It is not a `dialog`, because on a wide screen it is a plain column.

import { ancestors } from "../../bridge/page/shared/dom";
import { focusables } from "../../bridge/page/shared/focus";
import type { BaseContext } from "../../bridge/page/types";

export function createModal(cx: BaseContext, panel: HTMLElement): (open: boolean) => void {
  const patches = cx.patches();

  cx.on<KeyboardEvent>(panel, "keydown", (event) => {
    // WebKitGTK has no `key` for Shift+Tab.
    if (event.code !== "Tab" || !panel.hasAttribute("aria-modal")) return;
    const stops = focusables(panel);
    if (event.shiftKey) stops.reverse();
    if (event.target !== stops.at(-1)) return;
    event.preventDefault();
    stops[0]!.focus();
  });

  return (open) => {
    patches.clear();
    if (!open) return;
    patches.set(panel, "@role", "dialog");
    patches.set(panel, "@aria-modal", true);
    patches.set(panel, "@aria-label", panel.firstElementChild!.getAttribute("aria-label"));
    for (const inside of [panel, ...ancestors(panel, document.body)]) {
      for (const sibling of inside.parentElement!.children as Iterable<HTMLElement>) {
        if (sibling !== inside && sibling.style) patches.set(sibling, "@inert", "");
      }
    }
    focusables(panel)[0]?.focus({ preventScroll: true });
  };
}
