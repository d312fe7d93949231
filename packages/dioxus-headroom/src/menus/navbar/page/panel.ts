// What only a `Navbar` has: a skip link, and a panel that opens under the bar.

import { findMain, px, rect } from "../../../bridge/page/helpers/dom";
import { focusSection } from "../../../bridge/page/helpers/focus";
import { afterAnimations, willEnd } from "../../../bridge/page/helpers/motion";
import type { Context } from "../../../generated/types/wire/disclosure";
import type { Disclosure } from "../../disclosure/page/disclosure";

/** Returns a function that puts the panel under the bar, if it is open. */
export function createNavbar(cx: Context, nav: HTMLElement, disclosure: Disclosure): () => void {
  function fitUnderBar(): void {
    if (!disclosure.isOpen) return;
    const bar = nav.closest("[data-hr-bar]") ?? nav;
    cx.set(disclosure.panel, "--hr-top", px(Math.max(0, rect(bar).bottom)));
    // A bar that was partly out of view slides in when the menu opens.
    const slides = bar.getAnimations().filter(willEnd);
    if (slides.length) afterAnimations(slides, cx.remeasure);
  }

  function skip(event: Event): void {
    const id = cx.options.skip_to;
    const target = id ? document.getElementById(id) : findMain();
    event.preventDefault();
    if (!target) return cx.warn("`skip_to` names no element; give the id of the content, or use a `main`");
    focusSection(target);
    target.scrollIntoView();
  }

  cx.on(nav.querySelector("[data-skip-link]")!, "click", skip);
  return fitUnderBar;
}
