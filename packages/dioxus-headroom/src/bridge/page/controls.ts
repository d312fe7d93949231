// Which elements take the keys that would otherwise scroll the page.

const CONTROL = "input,textarea,select,[contenteditable],audio,video,[tabindex]:not([tabindex^='-'],a,button,main)";

/** Whether the focused element has its own use for a key that scrolls. `scroller` is no such element. */
export function isControlsKey(event: KeyboardEvent, scroller?: Element): boolean {
  const selector = event.key === " " ? `${CONTROL},button,summary` : CONTROL;
  // The path reaches into shadow roots.
  const path = event.composedPath().filter((node) => node instanceof Element);
  return path.some(
    (element, depth) =>
      element !== scroller && (!depth || !element.hasAttribute("tabindex")) && element.matches(selector),
  );
}
