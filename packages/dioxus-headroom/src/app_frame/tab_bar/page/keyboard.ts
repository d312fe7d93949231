// Where an on-screen keyboard covers the page, only the visual viewport shrinks.

import { type BaseContext, isTextField, root } from "../../../bridge/page";

/** Returns a function to call in each measure, which gives how much of the window the keyboard covers. */
export function watchKeyboard(cx: BaseContext): () => number {
  let known = 0;

  function covered(): number {
    // A pinch shrinks the visual viewport too.
    if (visualViewport?.scale !== 1 || !isTextField(document.activeElement)) return 0;
    return Math.max(0, Math.round(root().clientHeight - visualViewport.height - visualViewport.offsetTop));
  }

  for (const type of ["resize", "scroll"])
    if (visualViewport) cx.on(visualViewport, type, () => covered() !== known && cx.remeasure());
  return () => (known = covered());
}
