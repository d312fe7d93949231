// Tells screen readers that a load has failed.

import { type BaseContext, OVERLAY } from "../../../bridge/page";

const UNSEEN = "position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)";

/** Returns the alert, for the caller to remove. */
export function announce(cx: BaseContext, label: string): Element {
  // The loader may be a `tr`, and have no room for this.
  const alert = Object.assign(document.createElement("div"), { textContent: label });
  alert.setAttribute("role", "alert");
  alert.style.cssText = UNSEEN;
  (cx.element!.closest(OVERLAY) ?? document.body).append(alert);
  return alert;
}
