// Liveview: the router is on a server. Its writes to the browser's history and its renders arrive in either order.

import { HistoryKind, Step } from "../../generated/types/shared";
import type { Context } from "../../generated/types/wire/owner";
import { newKey } from "../journal";
import { isSameRoute, parse, urlOf } from "../journal/address";
import { followAddressBar } from "./address-bar";
import type { Driver, Session } from "./driver";

export function startLiveviewDriver(cx: Context, session: Session, kind: HistoryKind): Driver {
  // dioxus-liveview 0.7.10 numbers its entries, and can read no other state than that or none.
  // https://docs.rs/crate/dioxus-liveview/0.7.10/source/src/history.rs
  const addressBar = followAddressBar(cx, session, kind, {
    isRouters: (state) => (state as { index?: number } | null)?.index !== undefined,
    keysEmptyState: false,
    // It also doubles the `#` after each `popstate`, and that fragment names no element.
    meantUrl: () => (location.hash.startsWith("##") ? urlOf(parse(location.href)) : undefined),
    afterRouter: () => session.restoreIfRendered(),
  });
  let lastRoute = "";
  return {
    ...addressBar,
    sync({ route }) {
      const address = parse(route);
      if (lastRoute && route !== lastRoute && !isSameRoute(address, session.entry!.address))
        session.enter(Step.RouterRenderedFirst, newKey(), address);
      lastRoute = route;
    },
  };
}
