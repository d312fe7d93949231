// The owner of the hash and the history. Of all that mount this, a `ScrollRestoration` leads, or else the first.

import { HistoryKind } from "../../../generated/types/shared";
import type { Context, Widget } from "../../../generated/types/wire/owner";
import { createOwner } from "./session";
import { type Steps, watchSteps } from "../../drivers/index";

const mounted = new Set<Context>();
let lead: { cx: Context; kind: HistoryKind; steps: Steps; stop(): void } | undefined;

function resign(): void {
  lead?.stop();
  lead = undefined;
}

export default function historyOwner(cx: Context): Widget {
  const owner = createOwner(cx);
  mounted.add(cx);
  if (cx.element) {
    // The route's content has just changed, and no scroll event or paint may come before its position.
    const routes = new MutationObserver(cx.measureNow);
    routes.observe(cx.element, { attributeFilter: ["data-hr-rendered"] });
    cx.onDestroy(() => routes.disconnect());
  }

  function takeLead(kind: HistoryKind): void {
    resign();
    const steps = watchSteps(cx, owner, kind);
    cx.shared.history = {
      push: steps.push,
      replace: steps.replace,
      hold: owner.hold,
      resume: owner.resume,
      review: cx.remeasure,
    };
    const stop = (): void => {
      steps.stop();
      owner.stop();
      cx.shared.history = undefined;
    };
    lead = { cx, kind, steps, stop };
  }

  return {
    destroy() {
      mounted.delete(cx);
      if (lead?.cx === cx) resign();
    },
    adjust() {
      owner.record();
      return !owner.isBusy;
    },
    *measure() {
      const all = [...mounted];
      const rendered = owner.rendered();
      if (!rendered || (all.find(({ options }) => options.restoring) ?? all[0]) !== cx) return;
      if (lead?.cx !== cx || lead.kind !== rendered.kind) takeLead(rendered.kind);
      lead!.steps.sync(rendered);
      yield* owner.measure();
    },
  };
}

// When the leader goes, another must take over.
historyOwner.together = true;
