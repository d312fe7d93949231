// Desktop and mobile: the router keeps its history in memory, and `recorder.rs` gives each entry a key. A web app
// may choose such a history too.

import { isWebview } from "../../bridge/page/navigation";
import { HistoryKind, type Rendered, Step } from "../../generated/types/shared";
import { type Context, emitPushed, emitTraversed } from "../../generated/types/wire/owner";
import { isSameRoute, parse } from "../journal/address";
import type { Driver, Session } from "./driver";
import { createEntries, currentKey, urlWith } from "./entries";

export function startWebviewDriver(cx: Context, session: Session): Driver {
  /** A webview's own history gets the entries within a route, so that its Back steps through them. A browser's is not the app's. */
  const own = isWebview() ? createEntries({ keysEmptyState: true, restores: false }) : undefined;
  const replace = (fragment: string): void => own?.write("replaceState", session.entry!.key, urlWith(fragment));

  function onTraverse(): void {
    const entry = own && session.journal.find(currentKey());
    if (!entry || !isSameRoute(entry.address, session.entry!.address)) return;
    emitTraversed(cx, entry);
    session.enter(Step.Traversed, entry.key, entry.address);
  }

  function stepTo(rendered: Rendered, before: Rendered): Step | undefined {
    if (rendered.key !== session.entry!.key)
      return session.journal.find(rendered.key) ? Step.Traversed : Step.RouterPushed;
    return rendered.route === before.route ? undefined : Step.RouterReplaced;
  }

  return {
    replace,
    stop: cx.on(window, "popstate", onTraverse),
    push(key, fragment) {
      own?.push(session.entry!.key, key, urlWith(fragment));
      emitPushed(cx, { key });
    },
    sync(rendered, before) {
      const isNewHistory = !session.entry || before?.kind !== HistoryKind.Memory;
      // The page's own entries reach Rust late, so its key counts only once the router has taken a step.
      if (!isNewHistory && rendered.steps === before.steps) return;
      const step = isNewHistory ? Step.Loaded : stepTo(rendered, before);
      if (step !== undefined) session.enter(step, rendered.key, parse(rendered.route));
      replace(session.entry!.address.fragment);
    },
  };
}
