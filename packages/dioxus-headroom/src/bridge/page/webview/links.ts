// dioxus-desktop hands every link to the system's browser, and refuses to navigate its own page,
// so `href="#part"` would do nothing.

import { interpreter } from "../shared/dom";
import { jumpToFragment } from "../shared/focus";

/** Makes links within the page work. Returns a function that stops. */
export function followFragmentLinks(): (() => void) | undefined {
  const dioxus = interpreter();
  if (!dioxus || dioxus.liveview) return;

  function fragmentOf(event: Event): string | undefined {
    const href = (event.target as Element).closest?.("a")?.getAttribute("href");
    return href?.[0] === "#" ? href : undefined;
  }

  // The app's own handlers run between these two, and may still prevent the default.
  function before(event: Event): void {
    if (!dioxus?.intercept_link_redirects || !fragmentOf(event)) return;
    dioxus.intercept_link_redirects = false;
    setTimeout(() => (dioxus.intercept_link_redirects = true));
  }

  function after(event: Event): void {
    const fragment = fragmentOf(event);
    if (!fragment || event.defaultPrevented) return;
    event.preventDefault();
    jumpToFragment(fragment);
  }

  addEventListener("click", before, true);
  addEventListener("click", after);
  return () => {
    removeEventListener("click", before, true);
    removeEventListener("click", after);
  };
}
