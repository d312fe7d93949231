// dioxus-desktop 0.7.10 hands every link to the system's browser, and refuses to navigate its own page, so
// `href="#part"` would do nothing. https://docs.rs/crate/dioxus-interpreter-js/0.7.10/source/src/ts/native.ts

import { clickedFragment, interpreter, jumpToFragment } from "../navigation";

/** Makes links within the page work. Returns a function that stops. */
export function followFragmentLinks(): () => void {
  const dioxus = interpreter();
  if (!dioxus || dioxus.liveview) return () => {};

  // The app's own handlers run between these two, and may still prevent the default.
  function before(event: Event): void {
    if (!dioxus?.intercept_link_redirects || !clickedFragment(event)) return;
    dioxus.intercept_link_redirects = false;
    setTimeout(() => (dioxus.intercept_link_redirects = true));
  }

  function after(event: Event): void {
    const fragment = clickedFragment(event);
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
