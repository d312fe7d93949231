// The web: the router writes the browser's history, and renders the route in the same frame.

import { HistoryKind } from "../../generated/types/shared";
import type { Context } from "../../generated/types/wire/owner";
import { addressIn, isSameRoute } from "../journal/address";
import { followAddressBar } from "./address-bar";
import type { Driver, Session } from "./driver";
import { currentKey, isPosition } from "./entries";

export function startBrowserDriver(cx: Context, session: Session, kind: HistoryKind): Driver {
  const addressBar = followAddressBar(cx, session, kind, {
    isRouters: isPosition,
    keysEmptyState: true,
    // The new route's effects may scroll as they like, so the kit must move the page before they run.
    afterRouter: () => session.restoreIfRendered() || session.restoreEarly(),
  });
  return {
    ...addressBar,
    sync() {
      // On Back, the router's listener comes first, and it has rendered before the kit's runs.
      const here = addressIn(location.href, kind);
      if (currentKey() !== undefined || !isSameRoute(here, session.entry!.address)) addressBar.onTraverse();
    },
  };
}
