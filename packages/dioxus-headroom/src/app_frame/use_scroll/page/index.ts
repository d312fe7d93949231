// `use_scroll`.

import { Phase, type Scroller, smoothUnlessReduced, watchScrollEnd } from "../../../bridge/page";
import * as machine from "../../../generated/types/core/motion";
import { type Context, publish, type Widget } from "../../../generated/types/wire/use_scroll";

export default function useScroll(cx: Context): Widget {
  const { core } = cx;
  let scroller: Scroller;
  const report = (): void => publish(cx, machine.moving(core));
  const scrollEnd = watchScrollEnd(cx, () => {
    machine.end(core);
    report();
  });

  function onScroll(position: number): void {
    machine.scroll(core, position, performance.now());
    scrollEnd.postpone();
    if (cx.isRead) report();
  }

  function adjust(): boolean {
    machine.layout(core, scroller.position(), scroller);
    report();
    return true;
  }

  return {
    adjust,
    refresh: report,
    publish() {
      // A scroll's event comes in the next frame.
      if (scroller && Math.abs(scroller.position() - machine.moving(core).position) >= 1) onScroll(scroller.position());
      report();
    },
    commands: {
      scroll_to({ position, smoothly }) {
        if (position === null) cx.warn("the position for `scroll_to` is not finite");
        else scroller.scrollTo(position, smoothly ? smoothUnlessReduced() : "instant");
      },
    },
    *measure() {
      yield Phase.Measure;
      scroller = cx.findScroller(null, { followsReader: true });
      machine.layout(core, scroller.positionBeforeSwitch ?? scroller.position(), scroller);
      report();
      cx.follow(scroller, onScroll);
    },
  };
}
