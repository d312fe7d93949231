// What kind of element has the focus.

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
