// While a load has failed: tells screen readers, and listens for reasons to try again.

import { type BaseContext, PASSIVE_CAPTURE, scrollWay } from "../../../bridge/page";

const UNSEEN = "position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)";

export interface FailureListeners {
  /** The reader tried to scroll, which on a page with nothing to scroll makes no scroll event. */
  onTry(): void;
  onOnline(): void;
}

/** Returns a function that ends it. */
export function beginFailure(cx: BaseContext, label: string, { onTry, onOnline }: FailureListeners): () => void {
  // The loader may be a `tr`, and have no room for this.
  const alert = Object.assign(document.createElement("div"), { textContent: label });
  alert.setAttribute("role", "alert");
  alert.style.cssText = UNSEEN;
  (cx.element!.closest("dialog,[aria-modal=true]") ?? document.body).append(alert);
  const stops = [
    () => alert.remove(),
    cx.on(window, "online", onOnline),
    cx.on<KeyboardEvent>(window, "keydown", (event) => scrollWay(event) && onTry(), PASSIVE_CAPTURE),
    ...["wheel", "touchmove"].map((type) => cx.on(window, type, onTry, PASSIVE_CAPTURE)),
  ];
  return () => stops.forEach((stop) => stop());
}
