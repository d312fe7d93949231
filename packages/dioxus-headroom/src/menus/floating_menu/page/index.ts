// `FloatingMenu`.

import { Phase, px, type Scroller } from "../../../bridge/page";
import * as machine from "../../../generated/types/core/menu";
import { emitResolved, type Widget } from "../../../generated/types/wire/disclosure";
import type { Context } from "../../../generated/types/wire/floating_menu";
import { createBackground } from "../../background";
import { leadsHere } from "../../current-page";
import { Disclosure, isBelow } from "../../disclosure/page/disclosure";
import { followDrift } from "../../dismiss/page/listen";
import { createColumn } from "./column";

/** More page scrolling than this, in pixels, closes the menu. */
const SCROLL_DISTANCE = 20;

const isInLink = (target: EventTarget | null): boolean => !!(target as Element).closest("a");

/** Where a relative link leads depends on any `base` element, which Rust can't see. Returns a function to call in each measure. */
function resolveLinks(cx: Context, panel: HTMLElement): () => void {
  let reported = "";
  return () => {
    const hrefs = [...panel.querySelectorAll("a[href]:not([href=''],[href^='#'],[href^='/'])")]
      .filter((link) => leadsHere(cx.core, link, cx.options.route))
      .map((link) => link.getAttribute("href")!);
    if (hrefs.join() !== reported) emitResolved(cx, { hrefs });
    reported = hrefs.join();
  };
}

export default function floatingMenu(cx: Context): Widget {
  const element = cx.element!;
  const disclosure = new Disclosure(cx, (open) => {
    column.reset();
    if (!open) return;
    paint();
    machine.begin(cx.core, scroller.position());
  });
  const { panel, commands } = disclosure;
  const column = createColumn(cx, panel, () => disclosure.isOpen);
  const paint = createBackground(cx, element, panel, () => panel.querySelector("a"));
  const reportLinks = resolveLinks(cx, panel);
  let scroller: Scroller;
  /** Whether the last press began on the column's empty part, which looks like the outside. */
  let pressedEmpty = false;

  cx.on(panel, "pointerdown", ({ target }) => (pressedEmpty = !isInLink(target)));
  cx.on(panel, "click", ({ target }) => pressedEmpty && !isInLink(target) && commands.close());

  function stayAboveBars(): void {
    const covered = scroller.bars.reduce((sum, bar) => sum + (bar.edge === "bottom" ? bar.cover() : 0), 0);
    cx.suggest(element, "transition", `bottom ${scroller.timing}`);
    cx.suggest(element, "--hr-bars", px(covered));
  }

  return {
    adjust: () => !disclosure.isOpen,
    commands,
    *measure() {
      yield Phase.Measure;
      scroller = cx.findScroller(element, { followsReader: true });
      disclosure.sync(isBelow(cx, cx.options.breakpoint));
      cx.observeTree(panel);
      reportLinks();
      column.measure();
      if (disclosure.isOpen) followDrift(cx, scroller, SCROLL_DISTANCE, commands.close);
      cx.follow(scroller, null, stayAboveBars);
      stayAboveBars();
    },
  };
}
