import { ancestors, css, fragmentTarget, isRendered, isTopFragment } from "./dom";

/** Moves focus to any element, so that Tab and screen readers go on from there. */
export function focusSection(element: HTMLElement): void {
  if (element.tabIndex < 0 && !element.hasAttribute("tabindex")) {
    element.tabIndex = -1;
    element.addEventListener("blur", () => element.removeAttribute("tabindex"), { once: true });
  }
  element.focus({ preventScroll: true });
}

/** What Tab can reach inside `container`. */
export const focusables = (container: Element): HTMLElement[] =>
  [
    ...container.querySelectorAll<HTMLElement>(
      "a[href],button,input,select,textarea,summary,iframe,audio[controls],video[controls],[tabindex],[contenteditable]",
    ),
  ].filter(
    (element) =>
      element.tabIndex >= 0 &&
      !element.matches(":disabled") &&
      isRendered(element) &&
      css(element).visibility === "visible",
  );

const NO_TEXT =
  "[type=button],[type=submit],[type=reset],[type=image],[type=checkbox],[type=radio],[type=range],[type=color],[type=file]";

/** A web component stands for whatever has the focus in its shadow root. */
export const innermostFocus = (element: Element): Element =>
  element.shadowRoot?.activeElement ? innermostFocus(element.shadowRoot.activeElement) : element;

export const isFocusVisible = (element: Element): boolean => innermostFocus(element).matches(":focus-visible");

export function isTextField(element: Element | null): boolean {
  const field = element && (innermostFocus(element) as HTMLElement);
  return !!field && (field.isContentEditable || !!field.matches?.(`textarea,input:not(${NO_TEXT})`));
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
  focusSection(target);
}

/** Opens each `details` that hides a link's target. */
export function openAround(target: Element): void {
  for (const details of ancestors(target))
    if (details instanceof HTMLDetailsElement && !details.querySelector("summary")?.contains(target))
      details.open = true;
}
