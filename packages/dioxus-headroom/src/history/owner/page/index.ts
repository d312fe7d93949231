// The contents, the dots, the navigator and `ScrollRestoration` each mount this widget, and one of them acts as the
// owner of the hash and the history. That is the `ScrollRestoration`, or else the first.

import type { SharedHistory } from "../../../bridge/page";
import { isWebview } from "../../../bridge/page/navigation";
import { HistoryKind, type Rendered, Step } from "../../../generated/types/shared";
import type { Context, Widget } from "../../../generated/types/wire/owner";
import { startDriver } from "../../drivers";
import type { Driver } from "../../drivers/driver";
import { followLinks, hearRepeatedLinks } from "../../drivers/links";
import { newKey } from "../../journal";
import { PageSession, renderedRoute } from "./session";

interface Ownership {
  readonly candidates: Set<Context>;
  owner?: { cx: Context; kind: HistoryKind; driver: Driver; stop(): void };
  /** What the app had rendered at the last measure, whichever widget was the owner then. */
  rendered?: Rendered;
}

const createOwnership = (): Ownership => ({ candidates: new Set() });

/** What the section trackers and the tab bar may ask of the history. */
function offer(cx: Context, session: PageSession, driver: Driver): SharedHistory {
  return {
    hold: (land) => session.hold(land),
    resume: () => session.resume(),
    review: cx.remeasure,
    isRestoring: () => session.isRestoring,
    entry: () => session.shownEntry,
    push(fragment) {
      const { address } = session.entry!;
      if (fragment === address.fragment) return;
      const key = newKey();
      session.record();
      driver.push(key, fragment);
      session.enter(Step.LinkFollowed, key, { ...address, fragment });
    },
    replace(fragment) {
      const entry = session.entry!;
      if (session.isRestoring || fragment === entry.address.fragment) return;
      entry.address = { ...entry.address, fragment };
      driver.replace(fragment);
    },
  };
}

export default function historyOwner(cx: Context): Widget {
  const ownership = cx.once(createOwnership);
  const session = new PageSession(cx);
  ownership.candidates.add(cx);

  function takeOver(kind: HistoryKind): void {
    ownership.owner?.stop();
    const driver = startDriver(cx, session, kind);
    const { push } = (cx.shared.history = offer(cx, session, driver));
    const stopLinks = isWebview() || kind !== HistoryKind.Path ? followLinks(cx, push) : undefined;
    const stopRepeats = hearRepeatedLinks(cx, session, kind, (link, address) => {
      session.enter(Step.LinkRepeated, session.entry!.key, address, link);
      driver.replace(address.fragment);
    });
    function stop(): void {
      stopLinks?.();
      stopRepeats();
      driver.stop();
      session.stop();
      cx.shared.history = ownership.owner = undefined;
    }
    ownership.owner = { cx, kind, driver, stop };
  }

  return {
    destroy() {
      ownership.candidates.delete(cx);
      if (ownership.owner?.cx === cx) ownership.owner.stop();
    },
    adjust() {
      session.record(false);
      return !session.isRestoring;
    },
    *measure() {
      const all = [...ownership.candidates];
      // A suspended route is out of the page, and the system's Back must go on working.
      const isInMemory = ownership.rendered?.kind === HistoryKind.Memory;
      const rendered = renderedRoute(cx) ?? (isInMemory ? cx.options.rendered : null);
      if (!rendered || (all.find(({ options }) => options.restoring) ?? all[0]) !== cx) return;
      if (ownership.owner?.cx !== cx || ownership.owner.kind !== rendered.kind) takeOver(rendered.kind);
      const before = ownership.rendered;
      ownership.rendered = rendered;
      ownership.owner!.driver.sync(rendered, before);
      yield* session.measure();
    },
  };
}

// When the owner goes, another must take over.
historyOwner.together = true;
