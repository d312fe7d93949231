// Follows links and moves focus, as the browser would.

import { ancestors, boxesOf, css, fragmentTarget, isRendered } from "./index";

/** The `href` of the link that was clicked, if that is only a fragment. */
export function clickedFragment({ target }: Event): string | undefined {
  const href = (target as Element).closest?.("a")?.getAttribute("href");
  return href?.[0] === "#" ? href : undefined;
}

export const isAnyPictureLoading = (): boolean => [...document.images].some((picture) => !picture.complete);

/** Whether a fragment that has no element means the top of the page. */
export const isTopFragment = (hash: string): boolean => /^#(top)?$/i.test(hash);

export const findMain = (): HTMLElement | undefined =>
  [...document.querySelectorAll<HTMLElement>("main,[role=main]")].find(
    (main) => boxesOf(main).length && (isRendered(main) || css(main).display === "contents"),
  );

/** Any other click asks for a new tab or a download. */
export const isPlainClick = ({ button, ctrlKey, metaKey, shiftKey, altKey }: MouseEvent): boolean =>
  !(button || ctrlKey || metaKey || shiftKey || altKey);

interface Interpreter {
  intercept_link_redirects?: boolean;
  liveview?: boolean;
  handleEvent?(event: Event, ...rest: unknown[]): void;
  sendSerializedEvent?(event: object): void;
}

/** The `interpreter` of dioxus-interpreter-js: Dioxus's own script, in a page whose Rust runs in another process. */
export const interpreter = (): Interpreter | undefined => (window as { interpreter?: Interpreter }).interpreter;

/** Moves focus to any element, so that Tab and screen readers go on from there. */
export function moveFocusTo(element: HTMLElement): void {
  if (element.tabIndex < 0 && !element.hasAttribute("tabindex")) {
    element.tabIndex = -1;
    element.addEventListener("blur", () => element.removeAttribute("tabindex"), { once: true });
  }
  element.focus({ preventScroll: true });
}

/** Does what a browser does for a link to a fragment, less the URL. */
export function jumpToFragment(hash: string): void {
  const target = fragmentTarget(hash);
  if (!target && !isTopFragment(hash)) return;
  // So that the bars know that the jump is not the reader's scrolling.
  dispatchEvent(new HashChangeEvent("hashchange"));
  if (!target) return scrollTo({ top: 0 });
  openAround(target);
  target.scrollIntoView();
  moveFocusTo(target);
}

/** Opens each `details` that hides a link's target. */
export function openAround(target: Element): void {
  for (const details of ancestors(target))
    if (details instanceof HTMLDetailsElement && !details.querySelector("summary")?.contains(target))
      details.open = true;
}

export const isWebview = (): boolean => !!interpreter() && !interpreter()?.liveview;

/** Where a link leads from `here`, which is the app's route. It throws for a link that is no URL. */
export const destinationOf = (link: Element, here: URL): URL =>
  new URL(link.getAttribute("href")!, document.querySelector("base[href]") ? document.baseURI : here);
