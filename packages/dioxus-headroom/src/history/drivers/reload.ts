// Carries the reader's place across a reload, and finds the fragment that the page was opened with.

import { HistoryKind, Step } from "../../generated/types/shared";
import type { Context } from "../../generated/types/wire/owner";
import { newKey } from "../journal";
import { addressIn } from "../journal/address";
import type { Session } from "./driver";
import { currentKey, type Entries } from "./entries";

export function enterLoadedPage(session: Session, entries: Entries, kind: HistoryKind, restores: boolean): void {
  const { journal } = session;
  const [timing] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  const address = addressIn(location.href, kind);
  // As it starts, dioxus-router 0.7.10 drops a hash, query or last slash that the route does not declare. The timing
  // entry keeps them. https://docs.rs/crate/dioxus-router/0.7.10/source/src/contexts/router.rs
  const opened = timing?.name.includes("#") ? addressIn(timing.name, kind) : undefined;
  const lost =
    opened && !address.fragment && [address.path, `${address.path}/`].includes(opened.path) ? opened.fragment : "";
  address.fragment ||= lost;
  if (restores) journal.load();
  // The router has also replaced the entry's state, and the key in it.
  const isReturn = timing?.type === "reload" || timing?.type === "back_forward";
  const key = (isReturn ? (journal.find(currentKey()) ?? journal.latestAt(address))?.key : undefined) ?? newKey();
  entries.write("replaceState", key, lost && kind === HistoryKind.Path ? `${location.href}#${lost}` : undefined);
  session.enter(Step.Loaded, key, address);
}

/** Returns a function that stops. */
export function keepForReload(cx: Context, session: Session): () => void {
  const setting = history.scrollRestoration;
  const restoreBy = (mode: ScrollRestoration): unknown => (history.scrollRestoration = mode);
  restoreBy("manual");
  const stops = [
    // A phone may end a hidden page with no further event.
    cx.on(document, "visibilitychange", () => document.hidden && session.journal.save()),
    cx.on(window, "pagehide", () => {
      session.record();
      session.journal.save();
      // The browser can restore a server-rendered page before its first paint.
      restoreBy("auto");
    }),
    cx.on(window, "pageshow", () => restoreBy("manual")),
    () => restoreBy(setting),
  ];
  return () => stops.forEach((stop) => stop());
}
