// `BackToTop`.

import { boxesIn, contentLine, isRendered, Phase, px, rect, type Scroller } from "../../../bridge/page";
import { moveFocusTo } from "../../../bridge/page/navigation";
import * as machine from "../../../generated/types/core/motion";
import type { Context, Widget } from "../../../generated/types/wire/back_to_top";
import { depthBelow } from "../../bottom-edge";
import { scrollToTop } from "../../scroll-to-top";

/** The kit's other buttons for the same corner. */
const NEIGHBOURS = "[data-hr-tab_bar] > [data-action], [data-hr-floating_menu] > [data-toggle]";
const GAP = 16;

export default function backToTop(cx: Context): Widget {
  const { core } = cx;
  const button = cx.element!;
  let scroller: Scroller;
  /** The height of the other buttons that this button must stay above. */
  let beneath = 0;

  const show = (): void =>
    cx.set(button, "@data-state", machine.wantsTop(core, cx.options.distance) ? "shown" : "hidden");
  const clearBars = (): void => cx.suggest(button, "--hr-bars", px(beneath + scroller.total("bottom", "cover")));

  function neighbourHeight(): number {
    const found = [...document.querySelectorAll<HTMLElement>(NEIGHBOURS)];
    cx.observeMatches({ selector: NEIGHBOURS, found });
    const own = rect(button);
    const inWay = found.filter((other) => rect(other).left < own.right && rect(other).right > own.left);
    return Math.max(0, ...inWay.map((other) => other.offsetHeight + GAP));
  }

  function onScroll(position: number): void {
    // When the kit restores a position, the reader has not scrolled up.
    if (scroller.autoScrolls) machine.layout(core, position, scroller);
    else machine.scroll(core, position, 0);
    show();
  }

  function start(): HTMLElement {
    const area = scroller.isWindow ? document.body : scroller.element;
    const line = contentLine(scroller);
    const isFirst = (element: HTMLElement): boolean => isRendered(element) && line(rect(element).top) < scroller.height;
    const [headings, links] = ["h1", "a[href]:not([data-skip-link])"].map((selector) => [
      ...area.querySelectorAll<HTMLElement>(selector),
    ]);
    return headings!.find(isFirst) ?? links!.find(isFirst) ?? boxesIn(area).find(isFirst) ?? area;
  }

  cx.on(button, "click", () => {
    moveFocusTo(start());
    scrollToTop(scroller);
  });

  function adjust(): boolean {
    machine.layout(core, scroller.position(), scroller);
    show();
    return true;
  }

  return {
    adjust,
    *measure() {
      // The bars and other buttons have their places by then.
      yield Phase.Place;
      scroller = cx.findScroller(button, { followsReader: true });
      beneath = depthBelow(cx, button, scroller) + neighbourHeight();
      cx.follow(scroller, onScroll, clearBars);
      adjust();
      clearBars();
    },
  };
}
