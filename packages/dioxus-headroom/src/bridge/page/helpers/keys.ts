// Which key presses scroll the page.

/** The keys that scroll: 1 for down, and -1 for up. */
const SCROLL_KEYS: Record<string, number> = {
  ArrowUp: -1,
  PageUp: -1,
  Home: -1,
  ArrowDown: 1,
  PageDown: 1,
  End: 1,
  " ": 1,
};

/** The way that a key press scrolls, or 0 if it does not. */
export const scrollWay = ({ key, shiftKey }: KeyboardEvent): number =>
  key === " " && shiftKey ? -1 : (SCROLL_KEYS[key] ?? 0);

/** Whether a key moves the page or a caret, in any direction. */
export const isMovementKey = (event: KeyboardEvent): boolean =>
  !!scrollWay(event) || /^Arrow(Left|Right)$/.test(event.key);
