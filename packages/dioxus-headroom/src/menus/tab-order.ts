import { css, isRendered } from "../bridge/page";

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
