// Follows links to fragments where the browser can't: a webview refuses them, and a route that is
// in the hash or in memory would be lost.

import { type BaseContext, fragmentTarget } from "../../bridge/page";
import { clickedFragment, isPlainClick, isTopFragment, jumpToFragment } from "../../bridge/page/navigation";

/** Returns a function that stops. */
export function followLinks(cx: BaseContext, push: (fragment: string) => void): () => void {
  // After the app's handlers, which are on its root.
  return cx.on<MouseEvent>(document, "click", (event) => {
    const href = clickedFragment(event);
    if (!href || event.defaultPrevented || !isPlainClick(event)) return;
    if (!fragmentTarget(href) && !isTopFragment(href)) return;
    event.preventDefault();
    push(href.slice(1));
    jumpToFragment(href);
  });
}
