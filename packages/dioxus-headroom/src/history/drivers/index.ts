// Chooses the driver for the app's history.

import { interpreter } from "../../bridge/page/navigation";
import { HistoryKind } from "../../generated/types/shared";
import type { Context } from "../../generated/types/wire/owner";
import { startBrowserDriver } from "./browser";
import type { Driver, Session } from "./driver";
import { startLiveviewDriver } from "./liveview";
import { startWebviewDriver } from "./webview";

export function startDriver(cx: Context, session: Session, kind: HistoryKind): Driver {
  if (kind === HistoryKind.Memory) return startWebviewDriver(cx, session);
  return interpreter()?.liveview ? startLiveviewDriver(cx, session, kind) : startBrowserDriver(cx, session, kind);
}
