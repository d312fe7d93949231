// Desktop and mobile: the router keeps its history in memory, and `recorder.rs` gives each entry a key. A web app
// may choose such a history too.

import { isWebview } from "../../bridge/page/navigation";
import { HistoryKind, type Rendered, Step } from "../../generated/types/shared";
import { type Context, emitPressed, emitPushed } from "../../generated/types/wire/owner";
import { newKey } from "../journal";
import { parse } from "../journal/address";
import type { Driver, Session } from "./driver";
import { createMirror } from "./mirror";

export function startWebviewDriver(cx: Context, session: Session): Driver {
  // A browser's history is not the app's to use.
  const mirror = isWebview() ? cx.once(createMirror) : undefined;
  /** The page's last message to Rust, until a render shows that Rust has received it. */
  let ticket: number | undefined;

  function addEntry(key: number): void {
    emitPushed(cx, { from: session.entry!.key, key, ticket: (ticket = newKey()) });
  }

  function stepTo(rendered: Rendered, before: Rendered): Step | undefined {
    const isSameRoute = rendered.route === before.route;
    if (isSameRoute && ticket) return undefined;
    if (rendered.key !== session.entry!.key)
      return session.journal.find(rendered.key) ? Step.Traversed : Step.RouterPushed;
    return isSameRoute ? undefined : Step.RouterReplaced;
  }

  mirror?.attach({
    cx,
    onPress(steps) {
      session.record();
      emitPressed(cx, { steps, ticket: (ticket = newKey()) });
    },
    onOthersEntry(fragment) {
      const key = newKey();
      session.record();
      addEntry(key);
      session.enter(Step.OtherWrote, key, { ...session.entry!.address, fragment });
    },
  });

  return {
    replace: (fragment) => mirror?.show(fragment),
    stop: () => mirror?.detach(),
    push(key, fragment) {
      addEntry(key);
      mirror?.enter(fragment);
    },
    sync(rendered, before) {
      if (rendered.ticket === ticket) ticket = undefined;
      const step = !session.entry || before?.kind !== HistoryKind.Memory ? Step.Loaded : stepTo(rendered, before);
      if (step !== undefined) session.enter(step, rendered.key, parse(rendered.route));
      mirror?.show(session.entry!.address.fragment, ticket ? undefined : rendered);
    },
  };
}
