// The reader's input that bears on a webview's history.

const WAY_OF_BUTTON: Record<number, number | undefined> = { 3: -1, 4: 1 };

/** Whether Chromium counts the event as a user activation. In doubt the answer is no, which only delays an entry. */
function isTouch(event: Event): boolean {
  if (!(event instanceof KeyboardEvent)) return (event as MouseEvent).button === 0;
  return /^(.|Enter)$/u.test(event.key) && !(event.altKey || event.ctrlKey || event.metaKey);
}

/**
 * `onButton` takes over a mouse's Back (-1) and Forward (1). wry calls `history.back()` for each press, and WebKit
 * drops a move that has yet to start when another is asked for. Returns a function that stops.
 * https://docs.rs/crate/wry/0.53.5/source/src/webkitgtk/synthetic_mouse_events.rs
 */
export function listenToReader(onTouch: () => void, onButton: (way: number) => void): () => void {
  const onInput = (event: Event): unknown => event.isTrusted && isTouch(event) && onTouch();
  function onMouseUp(event: MouseEvent): void {
    const way = WAY_OF_BUTTON[event.button];
    if (!way || event.defaultPrevented) return;
    event.preventDefault();
    onButton(way);
  }
  const types = ["pointerup", "click", "keydown"];
  for (const type of types) addEventListener(type, onInput, true);
  addEventListener("mouseup", onMouseUp);
  return () => {
    for (const type of types) removeEventListener(type, onInput, true);
    removeEventListener("mouseup", onMouseUp);
  };
}
