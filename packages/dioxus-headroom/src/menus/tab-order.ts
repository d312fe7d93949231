import { isVisible } from "../bridge/page/sight";

/** Of a group of radio buttons, Tab reaches only the one that is checked. */
function isSkippedRadio(element: Element): boolean {
  if (!(element instanceof HTMLInputElement) || element.type !== "radio" || element.checked) return false;
  const group = document.getElementsByName(element.name) as NodeListOf<HTMLInputElement>;
  return [...group].some(({ checked, form }) => checked && form === element.form);
}

/** What Tab can reach inside `container`. */
export const focusables = (container: Element): HTMLElement[] =>
  [
    ...container.querySelectorAll<HTMLElement>(
      "a[href],button,input,select,textarea,summary,iframe,audio[controls],video[controls],[tabindex],[contenteditable]",
    ),
  ].filter(
    (element) =>
      element.tabIndex >= 0 && !element.matches(":disabled") && !isSkippedRadio(element) && isVisible(element),
  );
