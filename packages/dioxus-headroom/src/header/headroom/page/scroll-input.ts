// Passes scrolling on to the core, and skips what the core says can change nothing.

import type { Machine, Scroller } from "../../../bridge/page";
import * as machine from "../../../generated/types/core/bar";
import type { Control } from "../../../generated/types/shared";
import type { Context } from "../../../generated/types/wire/headroom";
import { controlOf } from "../../arrivals";

const UNCONTROLLED: Control = { is_auto_scroll: false, locked: false };

export interface ScrollInput {
  /** Every call to the core goes through this, so that the core first hears of any skipped scroll. */
  readonly core: Machine<"bar">;
  /** The last position, skipped or not. */
  position: number;
  /** Call in each measure. */
  follow(scroller: Scroller): void;
}

export interface ScrollListeners {
  /** A scroll that is not skipped is about to reach the core. */
  onScroll(): void;
  /** The bar must change for it. */
  onChange(): void;
  /** A per-frame value may have changed, by a scroll or with another bar. */
  onFrame(): void;
}

export function createScrollInput(cx: Context, listeners: ScrollListeners): ScrollInput {
  let scroller: Scroller;
  /** Scrolling from the last position towards here need not be reported at once. */
  let quietUntil = NaN;
  let skipped = false;

  const core: Machine<"bar"> = (...call) => {
    if (skipped) machine.tryScroll(cx.core, input.position, 0, UNCONTROLLED);
    skipped = false;
    quietUntil = NaN;
    return cx.core(...call);
  };

  function onScroll(position: number): void {
    // The whole cost of a steady scroll.
    if ((position - input.position) * (quietUntil - position) > 0) skipped = true;
    else position = report(position);
    input.position = position;
  }

  /** Returns the position, which a fresh measure of a reversed pane may correct. */
  function report(position: number): number {
    listeners.onScroll();
    const time = cx.options.min_speed ? performance.now() : 0;
    const control = controlOf(scroller);
    const perFrame = cx.options.share_height || cx.isRead;
    if (!machine.tryScroll(core, position, time, control)) {
      scroller.measure();
      position = scroller.position();
      machine.moved(core, position, time, scroller, control);
      listeners.onChange();
    } else if (perFrame) listeners.onFrame();
    if (!perFrame) quietUntil = machine.quietUntil(core, control) ?? NaN;
    return position;
  }

  const input: ScrollInput = {
    core,
    position: 0,
    follow(found) {
      scroller = found;
      cx.follow(found, onScroll, listeners.onFrame);
    },
  };
  return input;
}
