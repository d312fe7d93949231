// `Navbar`, `NavDropdown` and `SideNav`.

import { createDisclosure, isBelow } from "../shared/disclosure";
import { px, rect } from "../shared/dom";
import { focusSection } from "../shared/focus";
import { createLock } from "../shared/lock";
import type { Context, Widget } from "../types";
import { markCurrentPage } from "./current";
import { createModal } from "./modal";

interface Options {
  name: "Navbar" | "NavDropdown" | "SideNav";
  breakpoint: number;
  /** Empty with no router. */
  route: string;
  skipTo: string;
  holdBar: boolean;
}

export default function menu(cx: Context<Options>): Widget {
  const element = cx.element!;
  const { name } = cx.options;
  const disclosure = createDisclosure(cx, (open) => {
    setModal?.(open);
    fitUnderBar();
  });
  const setModal = name === "SideNav" ? createModal(cx, disclosure.panel) : undefined;
  const lock = createLock(cx);
  const marks = cx.patches();
  let route = cx.options.route;

  function fitUnderBar(): void {
    if (name !== "Navbar" || !disclosure.isOpen) return;
    cx.set(disclosure.panel, "--hr-top", px(Math.max(0, rect(element.closest("[data-hr-body]") ?? element).bottom)));
  }

  function skip(event: Event): void {
    const { skipTo } = cx.options;
    const target = skipTo ? document.getElementById(skipTo) : document.querySelector<HTMLElement>("main,[role=main]");
    event.preventDefault();
    if (!target) return cx.warn("`skip_to` names no element; give the id of the content, or use a `main`");
    focusSection(target);
    target.scrollIntoView();
  }

  if (name === "Navbar") {
    cx.on(element.querySelector("[data-skip-link]")!, "click", skip);
    // A bar that was partly out of view slides in when the menu opens.
    cx.on(element.closest("[data-hr-dock]") ?? element, "transitionend", fitUnderBar);
  }
  cx.on(window, "popstate", () => {
    disclosure.close();
    cx.remeasure();
  });

  return {
    command: disclosure.command,
    measure() {
      const o = cx.options;
      if (o.route !== route) disclosure.close();
      route = o.route;
      disclosure.sync(name === "NavDropdown" || isBelow(cx, o.breakpoint));
      if (name !== "NavDropdown") {
        lock(disclosure.isOpen ? {} : undefined);
        markCurrentPage(marks, disclosure.panel, route);
        fitUnderBar();
      } else if (disclosure.isOpen && !o.holdBar) {
        const scroller = cx.locateReader(element);
        cx.follow(
          scroller,
          null,
          () => scroller.bars.some((bar) => bar.hidden && bar.element.contains(element)) && disclosure.close(),
        );
      }
    },
  };
}
