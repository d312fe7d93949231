// What the browser's and liveview's drivers share: the route is in the URL, and its entries are the browser's.

import { HistoryKind, Step } from "../../generated/types/shared";
import type { Context } from "../../generated/types/wire/owner";
import { newKey } from "../journal";
import { type Address, addressIn } from "../journal/address";
import type { Driver, Session } from "./driver";
import { createEntries, currentKey, isPosition, urlWith } from "./entries";
import { enterLoadedPage, keepForReload } from "./reload";
import { moveTarget } from "./target";

/** How a router uses the browser's history. */
export interface RouterHabits {
  isRouters(state: unknown): boolean;
  /** Whether an entry with no state may be given one, to hold its key. */
  keysEmptyState: boolean;
  /** The URL that the router meant, if it has written another. */
  meantUrl?(): string | undefined;
  /** Called once the router has written an entry, and done any scrolling of its own. */
  afterRouter(): void;
}

export interface AddressBar extends Omit<Driver, "sync"> {
  /** Catches up with the entry that the browser is at. */
  onTraverse(): void;
}

export function followAddressBar(cx: Context, session: Session, kind: HistoryKind, router: RouterHabits): AddressBar {
  const restores = !!cx.options.restoring;
  const entries = createEntries({ ...router, restores });
  const here = (): Address => addressIn(location.href, kind);
  // Where the route is in the hash, the URL has no room for a fragment.
  const showsFragment = kind === HistoryKind.Path;

  let isTargeting = false;

  function push(key: number, fragment: string): void {
    entries.push(session.entry!.key, key, showsFragment ? urlWith(fragment) : undefined);
    if (!showsFragment) return;
    const { state } = history;
    isTargeting = true;
    moveTarget();
    isTargeting = false;
    entries.write("replaceState", key, undefined, state);
  }

  function onTraverse(): void {
    const key = currentKey();
    if (key === session.entry!.key || isTargeting) return;
    const unknown = isPosition(history.state) ? Step.RouterTraversed : Step.ReachedUnknown;
    if (session.enter(key === undefined ? unknown : Step.Traversed, key ?? newKey(), here()))
      entries.takeOver(session.entry!.key);
    else if (key === undefined) entries.write("replaceState", session.entry!.key);
  }

  const stops = [
    restores ? keepForReload(cx, session) : undefined,
    cx.on(window, "popstate", onTraverse),
    entries.watchWrites({
      before(method) {
        session.record();
        return method === "pushState" && !session.awaitsWrite ? newKey() : session.entry!.key;
      },
      after(method, key, state) {
        const meant = router.meantUrl?.();
        if (meant) entries.write("replaceState", key, meant);
        const routers = method === "pushState" ? Step.RouterPushed : Step.RouterReplaced;
        if (session.enter(router.isRouters(state) ? routers : Step.OtherWrote, key, here()))
          queueMicrotask(router.afterRouter);
      },
    }),
  ];
  if (session.entry) onTraverse();
  else enterLoadedPage(session, entries, kind, restores);
  session.assumeSettled();

  return {
    onTraverse,
    push,
    replace: (fragment) => showsFragment && entries.write("replaceState", session.entry!.key, urlWith(fragment)),
    stop: () => stops.forEach((stop) => stop?.()),
  };
}
