// `Navbar`: a skip link, and a panel that opens under the bar.

import { afterAnimations, px, rect, willEnd } from "../../../bridge/page";
import { findMain, moveFocusTo } from "../../../bridge/page/navigation";
import type { Widget } from "../../../generated/types/wire/disclosure";
import type { Context } from "../../../generated/types/wire/navbar";
import { createBackground } from "../../background";
import { Disclosure } from "../../disclosure/page/disclosure";
import { createFoldingMenu } from "../../folding-menu";

function skipToContent(cx: Context, event: Event): void {
  const id = cx.options.skip_to;
  const target = id ? document.getElementById(id) : findMain();
  event.preventDefault();
  if (!target) return cx.warn("`skip_to` names no element; give the id of the content, or use a `main`");
  moveFocusTo(target);
  target.scrollIntoView();
}

export default function navbar(cx: Context): Widget {
  const nav = cx.element!;
  const disclosure = new Disclosure(cx, (open) => {
    if (open) paint();
    fitUnderBar();
  });
  const { panel } = disclosure;
  const paint = createBackground(cx, nav, panel, () => panel);
  const measureMenu = createFoldingMenu(cx, disclosure, paint);
  cx.on(nav.querySelector("[data-skip-link]")!, "click", (event) => skipToContent(cx, event));

  function fitUnderBar(): void {
    if (!disclosure.isOpen) return;
    const bar = nav.closest("[data-hr-bar]") ?? nav;
    cx.set(panel, "--hr-top", px(Math.max(0, rect(bar).bottom)));
    // A bar that was partly out of view slides in when the menu opens.
    const slides = bar.getAnimations().filter(willEnd);
    if (slides.length) afterAnimations(slides, cx.remeasure);
  }

  return {
    adjust: () => !disclosure.isOpen,
    commands: disclosure.commands,
    measure() {
      measureMenu();
      cx.observeTree(panel);
      fitUnderBar();
    },
  };
}
