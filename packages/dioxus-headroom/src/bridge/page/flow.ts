// Measures the app's own sticky things, such as headings, where they lie in the flow and not where they are stuck.

import { type BaseContext, css, type Scroller, withAncestors, withoutTransitions } from "./index";

/** Those of these elements and their ancestors that stick in the scroller. */
export const stickyAmong = (elements: Element[], { element: root }: Scroller): HTMLElement[] =>
  [...withAncestors(elements)].filter(
    (box): box is HTMLElement => css(box).position === "sticky" && box !== root && root.contains(box),
  );

/** Calls `read` while `sticky` are back in their own places. */
export function inFlow<T>(cx: BaseContext, sticky: HTMLElement[], read: () => T): T {
  if (!sticky.length) return read();
  const trial = cx.patches();
  withoutTransitions(cx, sticky, () => {
    for (const box of sticky) for (const side of ["top", "bottom"]) trial.impose(box, side, "auto");
  });
  const result = read();
  withoutTransitions(cx, sticky, trial.clear);
  return result;
}
