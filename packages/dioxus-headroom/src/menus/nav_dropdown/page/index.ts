// `NavDropdown`.

import type { Widget } from "../../../generated/types/wire/disclosure";
import type { Context } from "../../../generated/types/wire/nav_dropdown";
import { createBackground } from "../../background";
import { Disclosure } from "../../disclosure/page/disclosure";
import { createPopover } from "./popover";

export default function navDropdown(cx: Context): Widget {
  const element = cx.element!;
  const disclosure = new Disclosure(cx, (open) => {
    if (open) paint();
    popover.set(open);
  });
  const { panel, commands } = disclosure;
  const popover = createPopover(cx, element, panel);
  const paint = createBackground(cx, element, panel, () => panel);
  disclosure.closeOnTraversal();

  function closeWithBar(): void {
    const scroller = cx.findScroller(element, { followsReader: true });
    const hasGone = (): boolean => scroller.bars.some((bar) => bar.hidden && bar.element.contains(element));
    cx.follow(scroller, null, () => hasGone() && commands.close());
  }

  return {
    adjust: () => !disclosure.isOpen,
    commands,
    measure() {
      disclosure.sync(true);
      if (!disclosure.isOpen) return;
      paint();
      popover.update();
      cx.observeTree(panel);
      cx.observe(element);
      if (!cx.options.hold_bar) closeWithBar();
    },
  };
}
