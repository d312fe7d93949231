// The on-screen keyboard. Where it covers the page, only the visual viewport shrinks, and the bottom edge is under it.

import { type BaseContext, root, ROUNDING, type Scroller } from "./index";

/** How much of the bottom of the window the keyboard covers. Zoom alone shrinks the visual viewport too. */
export function keyboardHeight(): number {
  const [{ clientHeight }, view] = [root(), visualViewport];
  if (!view || (view.height + ROUNDING) * view.scale >= clientHeight) return 0;
  return Math.max(0, Math.round(clientHeight - view.height - view.offsetTop));
}

/** Returns the ways to stop listening. */
export const listenForKeyboard = (cx: BaseContext, listener: (event: Event) => void): (() => void)[] =>
  ["resize", "scroll", "focusin"].map((type) =>
    cx.on((type !== "focusin" && visualViewport) || document, type, listener),
  );

/**
 * Call in a measure. Gives how far `holder` must rise to be above the keyboard while it has the focus, and measures
 * again when that changes. With a `pane`, it rises from the bottom of that.
 */
export function liftOf(cx: BaseContext, holder: Node, pane?: Scroller | false): number {
  const gap = pane && !pane.isWindow ? root().clientHeight - pane.top - pane.height : 0;
  const read = (): number => (holder.contains(document.activeElement) ? Math.max(0, keyboardHeight() - gap) : 0);
  const lift = read();
  listenForKeyboard(cx, () => read() !== lift && cx.remeasure()).forEach(cx.untilMeasure);
  return lift;
}
