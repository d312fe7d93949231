// The app's own header may be the bar itself or be inside it, with a z-index and positioning that
// the bar must take on.

import { boxesIn, css, isOutOfFlow } from "../../bridge/page/shared/dom";

const DEFAULT_Z_INDEX = 100;

/** Leaves out what is there only for screen readers, such as a skip link. */
const visibleChildren = (parent: Element): HTMLElement[] =>
  boxesIn(parent).filter((child) => child.offsetWidth > 1 || child.offsetHeight > 1);

/** The bar, its only child, and so on for as long as each is the whole of the last. */
export function headerChain(bar: HTMLElement): HTMLElement[] {
  const chain = [bar];
  for (let parent = bar; ;) {
    const children = visibleChildren(parent);
    // A fixed header often has a spacer, or a closed drawer, beside it.
    const strips = children.filter(
      (child) => isOutOfFlow(child) && child.offsetHeight * 2 < innerHeight && child.offsetWidth * 2 > bar.offsetWidth,
    );
    const onlySpacers = children.every((child) => isOutOfFlow(child) || !child.hasChildNodes());
    const [only, second] = children.filter((child) => !isOutOfFlow(child));
    const isWhole = only && !second && (parent === bar || only.offsetHeight >= parent.offsetHeight);
    const floating = parent.offsetHeight
      ? parent === bar && onlySpacers
        ? strips[0]
        : undefined
      : (strips[0] ?? children[0]);
    const next = floating ?? (isWhole ? only : undefined);
    if (!next || isOutOfFlow(parent)) return chain;
    chain.push((parent = next));
  }
}

/** The variable, or else the header's own z-index. `order` bars are nearer the edge, and above it. */
export function zIndexOf(chain: HTMLElement[], order: number): string {
  const variable = css(chain[0]!).getPropertyValue("--headroom-z-index");
  if (variable) return `calc(${variable} - ${order})`;
  const own = chain.map((element) => parseInt(css(element).zIndex)).find((z) => !isNaN(z)) ?? DEFAULT_Z_INDEX;
  return `${own > order ? own - order : own}`;
}
