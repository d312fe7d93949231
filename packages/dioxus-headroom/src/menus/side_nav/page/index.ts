// `SideNav`: a column that becomes a modal drawer.

import type { Widget } from "../../../generated/types/wire/disclosure";
import type { Context } from "../../../generated/types/wire/side_nav";
import { createBackground } from "../../background";
import { Disclosure } from "../../disclosure/page/disclosure";
import { createFoldingMenu } from "../../folding-menu";
import { createModal } from "./modal";

export default function sideNav(cx: Context): Widget {
  const element = cx.element!;
  const disclosure = new Disclosure(cx, (open) => {
    if (open) paint();
    setModal(open);
  });
  const { panel } = disclosure;
  const setModal = createModal(cx, panel);
  const paint = createBackground(cx, element, panel, () => panel.querySelector<HTMLElement>("[data-drawer]"));
  const measureMenu = createFoldingMenu(cx, disclosure, paint);
  return {
    adjust: () => !disclosure.isOpen,
    commands: disclosure.commands,
    measure() {
      measureMenu();
      // Its links may change, and its button may come or go.
      cx.observeTree(element);
    },
  };
}
