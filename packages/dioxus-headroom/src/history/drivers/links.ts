// Follows the links that neither the browser nor the router would.

import { type BaseContext, fragmentTarget, PASSIVE_CAPTURE } from "../../bridge/page";
import {
  clickedFragment,
  interpreter,
  isPlainClick,
  isTopFragment,
  jumpToFragment,
} from "../../bridge/page/navigation";
import { Change, HistoryKind } from "../../generated/types/shared";
import { type Address, addressIn, changeBetween } from "../journal/address";
import type { Session } from "./driver";

/**
 * Follows links to fragments. A webview refuses them, and a route that is in the hash or in memory would be lost.
 * Returns a function that stops.
 */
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

/** These scroll the page themselves. */
const KITS_OWN = "[data-hr-tab_bar] a,a[data-section]";

/** Hears links to the address that is showing, for which the router does nothing. Returns a function that stops. */
export function hearRepeatedLinks(
  cx: BaseContext,
  session: Session,
  kind: HistoryKind,
  onLink: (link: Element, address: Address) => void,
): () => void {
  // Liveview's own history adds an entry for such a link.
  if (interpreter()?.liveview && kind !== HistoryKind.Memory) return () => {};
  let entryBefore = session.entry;
  const stops = [
    cx.on(window, "click", () => (entryBefore = session.entry), PASSIVE_CAPTURE),
    cx.on<MouseEvent>(window, "click", (event) => {
      const link = (event.target as Element).closest?.("a[href]");
      if (!(link instanceof HTMLAnchorElement) || !isPlainClick(event) || session.entry !== entryBefore) return;
      if (link.matches(KITS_OWN) || link.target === "_blank" || link.host !== location.host) return;
      if (/^#(?!\/)/.test(link.getAttribute("href")!)) return;
      const address = addressIn(link.href, kind);
      const change = changeBetween(session.entry!.address, address);
      // The router marks its own links to this page. Any other may be a button of the app's.
      const isRouters = link.getAttribute("aria-current") === "page";
      if (address.fragment ? change === Change.Nothing : change < Change.Query && isRouters) onLink(link, address);
    }),
  ];
  return () => stops.forEach((stop) => stop());
}
