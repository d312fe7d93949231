// The app's header may be the bar itself or be inside it, with a z-index or a position of its own.

import {
  type BaseContext,
  boxesIn,
  css,
  isOutOfFlow,
  layoutParent,
  lengthOf,
  type Patches,
} from "../../../bridge/page";
import type { Edge } from "../../../generated/types/shared";

/** The child that is all there is to see of `parent`, if any. */
function onlyChild(parent: HTMLElement, isBar: boolean): HTMLElement | undefined {
  // Leaves out what is there only for screen readers, such as a skip link.
  const children = boxesIn(parent).filter((child) => child.offsetWidth > 1 || child.offsetHeight > 1);
  const inFlow = children.filter((child) => !isOutOfFlow(child));
  // A fixed header often has a spacer, or a closed drawer, beside it.
  const strip = children.find(
    (child) => isOutOfFlow(child) && child.offsetHeight * 2 < innerHeight && child.offsetWidth * 2 > parent.offsetWidth,
  );
  if (!parent.offsetHeight) return strip ?? children[0];
  if (strip && isBar && inFlow.every((child) => !child.hasChildNodes())) return strip;
  const [only, second] = inFlow;
  return only && !second && (isBar || only.offsetHeight >= parent.offsetHeight) ? only : undefined;
}

/** As a flex or grid item, the bar shrinks to its content. A header in it with a percentage width needs it to fill its parent. */
function widen(bar: HTMLElement, patches: Patches): void {
  const [child, second] = boxesIn(bar).filter((box) => !isOutOfFlow(box));
  const parent = layoutParent(bar);
  if (!child || second || !/flex|grid/.test(css(parent).display) || bar.offsetWidth >= parent.clientWidth) return;
  // While an element has no box, its computed width is as the app wrote it, and not in pixels.
  patches.impose(child, "display", "contents");
  const isShare = css(child).width.endsWith("%");
  patches.impose(child, "display", null);
  const fill = CSS.supports("width", "-moz-available") ? "-moz-available" : "-webkit-fill-available";
  if (isShare) patches.suggest(bar, "width", fill);
}

export interface Header {
  /** What must move: a header inside the bar that positions itself, or else the bar. */
  box: HTMLElement;
  /** The z-index that the app gave a header inside the bar, if any. */
  zIndex?: string;
  /** How far a negative margin lets a header inside the bar reach past it, towards the content. */
  overhang: number;
}

/** Call in each measure. */
export function findHeader(cx: BaseContext, bar: HTMLElement, edge: Edge, patches: Patches): Header {
  widen(bar, patches);
  const chain = [bar];
  let last = bar;
  for (let next; !isOutOfFlow(last) && (next = onlyChild(last, last === bar));) chain.push((last = next));
  // A header may be yet to mount or to show, and if it positions itself that changes no size.
  const isEmpty = !bar.offsetHeight || !last.hasChildNodes();
  if (isEmpty && !isOutOfFlow(last)) cx.observeTree(bar);
  for (const element of [...chain, ...(isEmpty ? bar.children : [])]) cx.observeStyle(element);
  const box = isOutOfFlow(last) ? last : bar;
  // It must keep the containing block, and the margins round it, that it would have in a plain `div`.
  if (box !== bar && css(bar).position === "sticky") patches.impose(bar, "position", "static");
  if (box !== bar && !bar.offsetHeight) patches.suggest(bar, "column-span", "none");
  const zIndices = chain.slice(1).map((element) => css(element).zIndex);
  const margins = chain.slice(1).map((element) => -lengthOf(element, edge === "top" ? "margin-bottom" : "margin-top"));
  return {
    box,
    zIndex: zIndices.find((zIndex) => zIndex !== "auto"),
    overhang: box === bar ? Math.max(0, ...margins) : 0,
  };
}

/** Gives a header its z-index, and returns that. It goes beneath the bars nearer the edge, which number `order`. */
export function raise(bar: HTMLElement, { box, zIndex }: Header, order: number, patches: Patches): string {
  patches.suggest(bar, "z-index", zIndex ?? null);
  const variable = css(bar).getPropertyValue("--headroom-z-index");
  const own = parseInt(variable || css(bar).zIndex) || 0;
  const wanted = `calc(var(--headroom-z-index, ${own}) - ${own > order ? order : 0})`;
  if (order || variable) patches.impose(box, "z-index", wanted);
  else if (box !== bar) patches.suggest(box, "z-index", own);
  return wanted;
}
