// `Navbar`, `NavDropdown` and `SideNav`.

import { MenuKind } from "../../../generated/types/shared";
import type { Context, Widget } from "../../../generated/types/wire/disclosure";
import { createLift } from "../../nav_dropdown/page/popover";
import { createNavbar } from "../../navbar/page/panel";
import { createLock } from "../../scroll_lock/page/lock";
import { createModal } from "../../side_nav/page/modal";
import { markCurrentPage } from "./current";
import { createDisclosure, isBelow } from "./disclosure";
import { createSurface } from "../../background";

export default function menus(cx: Context): Widget {
  const element = cx.element!;
  const { kind } = cx.options;
  const disclosure = createDisclosure(cx, (open) => {
    if (open) paint();
    setModal?.(open);
    lift?.set(open);
    fitUnderBar?.();
  });
  const setModal = kind === MenuKind.SideNav ? createModal(cx, disclosure.panel) : undefined;
  const fitUnderBar = kind === MenuKind.Navbar ? createNavbar(cx, element, disclosure) : undefined;
  const { panel } = disclosure;
  const lift = kind === MenuKind.NavDropdown ? createLift(cx, element, panel) : undefined;
  const paint = createSurface(cx, element, panel, () =>
    setModal ? panel.querySelector<HTMLElement>("[data-drawer]") : panel,
  );
  const lock = createLock(cx);
  const marks = cx.patches();
  let route = cx.options.route;

  cx.on(window, "popstate", () => {
    disclosure.close();
    cx.remeasure();
  });

  return {
    adjust: () => !disclosure.isOpen,
    commands: disclosure.commands,
    measure() {
      const o = cx.options;
      if (route && o.route !== route) disclosure.close();
      route = o.route;
      disclosure.sync(kind === MenuKind.NavDropdown || isBelow(cx, o.breakpoint));
      if (disclosure.isOpen) paint();
      lift?.update();
      if (disclosure.isOpen && lift) cx.observeTree(panel);
      if (disclosure.isOpen) cx.observe(element);
      if (kind !== MenuKind.NavDropdown) {
        lock(disclosure.isOpen ? { scroller: o.scroller } : undefined);
        // A drawer's button is optional.
        cx.observeTree(setModal ? element : panel);
        markCurrentPage(cx.core, marks, panel, route);
        fitUnderBar?.();
      } else if (disclosure.isOpen && !o.hold_bar) {
        const scroller = cx.named(o.scroller) ?? cx.locateReader(element);
        cx.follow(
          scroller,
          null,
          () => scroller.bars.some((bar) => bar.hidden && bar.element.contains(element)) && disclosure.close(),
        );
      }
    },
  };
}
