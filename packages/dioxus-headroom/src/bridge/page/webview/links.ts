// dioxus-desktop hands every link to the system's browser, and refuses to navigate its own page,
// so `href="#part"` would do nothing.

import { fragmentTarget } from "../shared/dom";
import { focusSection } from "../shared/focus";

interface Interpreter {
  intercept_link_redirects?: boolean;
  liveview?: boolean;
}

/** Makes links within the page work. Returns a function that stops. */
export function followFragmentLinks(): (() => void) | undefined {
  const { interpreter } = window as { interpreter?: Interpreter };
  if (!interpreter || interpreter.liveview) return;

  function targetOf(event: Event): HTMLElement | null {
    const href = (event.target as Element).closest?.("a")?.getAttribute("href");
    return href?.[0] === "#" ? fragmentTarget(href) : null;
  }

  // The app's own handlers run between these two, and may still prevent the default.
  function before(event: Event): void {
    if (!interpreter?.intercept_link_redirects || !targetOf(event)) return;
    interpreter.intercept_link_redirects = false;
    setTimeout(() => (interpreter.intercept_link_redirects = true));
  }

  function after(event: Event): void {
    const target = targetOf(event);
    if (!target || event.defaultPrevented) return;
    event.preventDefault();
    // As a browser would, so that the bars know that the jump is not the reader's scrolling.
    dispatchEvent(new HashChangeEvent("hashchange"));
    target.scrollIntoView();
    focusSection(target);
  }

  addEventListener("click", before, true);
  addEventListener("click", after);
  return () => {
    removeEventListener("click", before, true);
    removeEventListener("click", after);
  };
}
