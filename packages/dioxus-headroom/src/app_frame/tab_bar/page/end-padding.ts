// Makes room at the end of the content for a bar that lies over it.

import {
  type BaseContext,
  boxesIn,
  css,
  isOutOfFlow,
  lengthOf,
  overflows,
  px,
  root,
  type Scroller,
} from "../../../bridge/page";

export interface EndPadding {
  /** Call in each measure, with how much of the scroller's bottom is covered. */
  make(scroller: Scroller, covered: number): void;
  /** Whether the content now ends in another element. */
  isStale(): boolean;
}

function isColumn(box: Element): boolean {
  const { display, flexDirection } = css(box);
  return display.includes("flex") ? flexDirection === "column" : !display.includes("grid");
}

/** Whether it is a box such as one of `height: 100%`, whose content spills out of it. Padding must go inside that. */
const isWindowSized = (box: HTMLElement): boolean =>
  css(box).overflowY === "visible" &&
  (Math.abs(box.offsetHeight - innerHeight) <= 1 || (box.offsetHeight * 2 > innerHeight && overflows(box)));

function lowestChild(parent: Element): HTMLElement | undefined {
  if (!isColumn(parent))
    return boxesIn(parent)
      .sort((a, b) => b.scrollHeight - a.scrollHeight || b.offsetWidth - a.offsetWidth)
      .find((box) => !isOutOfFlow(box));
  for (let child = parent.lastElementChild; child; child = child.previousElementSibling) {
    const found = css(child).display === "contents" ? lowestChild(child) : (child as HTMLElement);
    if (found?.offsetHeight && !isOutOfFlow(found)) return found;
  }
}

/** The element that the content ends in. */
function holderOfEnd(box: HTMLElement): HTMLElement {
  const child = lowestChild(box);
  return child && isWindowSized(child) ? holderOfEnd(child) : box;
}

export function createEndPadding(cx: BaseContext): EndPadding {
  const patches = cx.patches();
  let holder: HTMLElement | undefined;

  function pad(box: HTMLElement, length: number): void {
    patches.impose(box, "padding-bottom", px(lengthOf(box, "padding-bottom") + length));
  }

  function extendPage(box: HTMLElement, length: number): void {
    if (box === root() || !isColumn(box)) return pad(box, length);
    patches.set(box, "@data-hr-end-padding", "");
    patches.impose(box, "--hr-end-padding", px(length));
  }

  function padPane(pane: HTMLElement, length: number): void {
    const { offsetHeight } = pane;
    pad(pane, length);
    const growth = pane.offsetHeight - offsetHeight;
    if (growth) patches.impose(pane, "height", px(lengthOf(pane, "height") - growth));
  }

  return {
    isStale: () => !!holder && holder !== holderOfEnd(root()),
    make(scroller, covered) {
      const position = scroller.position();
      patches.clear();
      const end = covered && scroller.isWindow ? holderOfEnd(root()) : undefined;
      if (end) extendPage(end, covered);
      else if (covered) padPane(scroller.element, covered);
      // The room may itself change the answer, which must not count as a change.
      holder = end && holderOfEnd(root());
      scroller.measure();
      // With no room for a moment, the page may have been too short for its position.
      if (scroller.position() < position) scroller.scrollTo(position);
    },
  };
}
