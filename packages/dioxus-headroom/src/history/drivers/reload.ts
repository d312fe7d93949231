// Carries the reader's place across a reload, and finds the fragment that the page was opened with.

import { HistoryKind, Way } from "../../generated/types/shared";
import type { Context } from "../../generated/types/wire/owner";
import { addressIn } from "../journal/address";
import { currentKey, write } from "./entries";
import { findEntry, latestAt, load, newKey, save } from "../journal/index";
import type { Owner } from "../owner/page/session";

export function enterLoadedPage(cx: Context, owner: Owner, kind: HistoryKind): void {
  const [timing] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  const address = addressIn(location.href, kind);
  // As it starts, the router drops a hash, query or last slash that the route does not declare.
  // The timing entry keeps them.
  const opened = timing?.name.includes("#") ? addressIn(timing.name, kind) : undefined;
  const lost =
    opened && !address.fragment && [address.path, `${address.path}/`].includes(opened.path) ? opened.fragment : "";
  address.fragment ||= lost;
  if (cx.options.restoring) load();
  // The router has also replaced the entry's state, and the key in it.
  const isReturn = timing?.type === "reload" || timing?.type === "back_forward";
  const key = (isReturn ? (findEntry(currentKey()) ?? latestAt(address))?.key : undefined) ?? newKey();
  write("replaceState", key, lost && kind === HistoryKind.Path ? `${location.href}#${lost}` : undefined);
  owner.enter(key, address, Way.Load);
}

/** Returns a function that stops. */
export function keepForReload(cx: Context, owner: Owner): () => void {
  if (!cx.options.restoring) return () => {};
  const setting = history.scrollRestoration;
  const restoreBy = (mode: ScrollRestoration): unknown => (history.scrollRestoration = mode);
  restoreBy("manual");
  const stops = [
    // A phone may end a hidden page with no further event.
    cx.on(document, "visibilitychange", () => document.hidden && save()),
    cx.on(window, "pagehide", () => {
      owner.record();
      save();
      // The browser can restore a server-rendered page before its first paint.
      restoreBy("auto");
    }),
    cx.on(window, "pageshow", () => restoreBy("manual")),
    () => restoreBy(setting),
  ];
  return () => stops.forEach((stop) => stop());
}
