// What a `Navbar` and a `SideNav` share. Each folds below a breakpoint, and locks the page while it is open.

import type { BaseContext, Machine, Patches } from "../bridge/page";
import type { MenuOptions } from "../generated/types/shared";
import { leadsHere } from "./current-page";
import { Disclosure, isBelow } from "./disclosure/page/disclosure";
import { PageLock } from "./scroll_lock/page/lock";

type FoldingContext = BaseContext<MenuOptions & { breakpoint: number }, Machine<"menu">>;

/** Marks plain links to the current page. The router's links mark themselves. */
function markCurrentPage(core: Machine<"menu">, marks: Patches, container: Element, route: string): void {
  marks.clear();
  for (const link of container.querySelectorAll<HTMLElement>("a[href]:not([href^='#'],[aria-current])"))
    if (leadsHere(core, link, route)) marks.set(link, "@aria-current", "page");
}

/** Returns a function to call in each measure. `paint` is called while it is open. */
export function createFoldingMenu(cx: FoldingContext, disclosure: Disclosure, paint: () => void): () => void {
  const lock = new PageLock(cx);
  const marks = cx.patches();
  disclosure.closeOnTraversal();
  return () => {
    const { breakpoint, scroller, route } = cx.options;
    disclosure.sync(isBelow(cx, breakpoint));
    if (disclosure.isOpen) {
      paint();
      cx.observe(cx.element!);
    }
    lock.hold(disclosure.isOpen ? { scroller } : undefined);
    markCurrentPage(cx.core, marks, disclosure.panel, route);
  };
}
