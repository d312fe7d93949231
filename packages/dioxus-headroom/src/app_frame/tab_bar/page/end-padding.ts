// Makes room at the end of the content for a bar that lies over it.

import {
  type BaseContext,
  boxesIn,
  css,
  isOutOfFlow,
  isScrollContainer,
  lengthOf,
  overflows,
  px,
  root,
  ROUNDING,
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
const isViewportSized = (box: HTMLElement, viewport: number): boolean =>
  css(box).overflowY === "visible" &&
  (Math.abs(box.offsetHeight - viewport) < ROUNDING || (box.offsetHeight * 2 > viewport && overflows(box)));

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
function holderOfEnd(box: HTMLElement, viewport: number): HTMLElement {
  const child = lowestChild(box);
  return child && isViewportSized(child, viewport) ? holderOfEnd(child, viewport) : box;
}

export function createEndPadding(cx: BaseContext): EndPadding {
  const patches = cx.patches();
  let isStale = (): boolean => false;

  function pad(box: HTMLElement, length: number): void {
    const { offsetHeight } = box;
    patches.impose(box, "padding-bottom", px(lengthOf(box, "padding-bottom") + length));
    // The room must be inside a pane, and not make it taller.
    if (isScrollContainer(box) && box.offsetHeight > offsetHeight) patches.impose(box, "box-sizing", "border-box");
  }

  function extend(box: HTMLElement, length: number): void {
    const hasOwnAfter = isScrollContainer(box) && getComputedStyle(box, "::after").content !== "none";
    if (box === root() || !isColumn(box) || hasOwnAfter) return pad(box, length);
    patches.set(box, "@data-hr-end-padding", "");
    patches.impose(box, "--hr-end-padding", px(length));
  }

  return {
    isStale: () => isStale(),
    make(scroller, covered) {
      const position = scroller.position();
      const findEnd = (): HTMLElement =>
        holderOfEnd(scroller.element, scroller.isWindow ? innerHeight : scroller.element.clientHeight);
      patches.clear();
      if (covered) extend(findEnd(), covered);
      // The room may itself change the answer, which must not count as a change.
      const holder = covered && findEnd();
      isStale = () => !!holder && holder !== findEnd();
      scroller.measure();
      // With no room for a moment, the page may have been too short for its position.
      if (scroller.position() < position) scroller.scrollTo(position);
    },
  };
}
