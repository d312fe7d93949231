// Tells Rust, and the app's stylesheet, what the bar is doing.

import { type Machine, px } from "../../../bridge/page";
import * as machine from "../../../generated/types/core/bar";
import { Footing } from "../../../generated/types/shared";
import { type Context, publish } from "../../../generated/types/wire/headroom";
import type { Facts } from "./view";

export function createPublisher(cx: Context, core: Machine<"bar">, facts: Facts): () => void {
  const variable = cx.patches();
  let sharedOn: [HTMLElement?, string?] = [];
  return () => {
    const { edge, share_height: shares } = cx.options;
    const scroller = facts.scroller!;
    const holder = shares ? scroller.element : undefined;
    if (sharedOn[0] !== holder || sharedOn[1] !== edge) variable.clear();
    sharedOn = [holder, edge];
    if (!holder && !cx.isWanted) return;
    const visible =
      facts.box.footing === Footing.Beside ? machine.visibleHeight(core) : scroller.total(edge, "visible");
    if (holder) variable.impose(holder, `--headroom-visible-${edge}`, px(visible));
    const shown = machine.shown(core);
    publish(cx, {
      ...shown,
      past_top: !shown.at_top,
      held: facts.held,
      collapsed: shown.collapse === 1,
      spent: 1 - machine.progress(core),
      visible_height: visible,
    });
  };
}
