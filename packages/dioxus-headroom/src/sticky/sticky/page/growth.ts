// A box's reach is how far its parent lets it go. Finding that takes several layouts, but when the parent merely
// grows, the reach grows as much.

import {
  contentLine,
  css,
  isRendered,
  layoutParent,
  lengthOf,
  rect,
  ROUNDING,
  rulerFor,
  type Scroller,
} from "../../../bridge/page";

/** How much further the box may now go, or `undefined` if it must be measured. */
export type Growth = () => number | undefined;

/** Call while the box is in its own place. `reach` is read later, once it is known. */
export function watchGrowth(
  box: HTMLElement,
  scroller: Scroller,
  own: { top: number; height: number },
  reach: () => number,
): Growth {
  const parent = layoutParent(box);
  const outer = rulerFor(parent, scroller);
  const line = contentLine(scroller);
  let above = box.previousElementSibling;
  // Skips the siblings that are beside the box, or have no box.
  while (above && (!isRendered(above) || line(rect(above).bottom) > own.top + ROUNDING))
    above = above.previousElementSibling;
  const start = (): number[] => [outer.span().top, above ? contentLine(scroller)(rect(above).bottom) : 0];
  const [before, { top, height }] = [start(), outer.span()];
  const { alignItems, alignContent, justifyContent, flexDirection } = css(parent);
  const alignment = [
    css(box).alignSelf,
    alignItems,
    alignContent,
    flexDirection.startsWith("column") && justifyContent,
  ];
  const keepsPlace = !/center|end|space/.test(alignment.join()) && !flexDirection.includes("reverse");
  const spare = ["padding-bottom", "border-bottom-width"].reduce(
    (sum, name) => sum + lengthOf(parent, name),
    lengthOf(box, "margin-bottom"),
  );
  return () => {
    if (
      start().some((edge, i) => Math.abs(edge - before[i]!) >= 1) ||
      (!scroller.isWindow && parent === scroller.element)
    )
      return undefined;
    const growth = outer.span().height - height;
    // In a grid, the box's area may end before its parent does.
    const reachesEnd = Math.abs(top + height - spare - (own.top + own.height + reach())) < ROUNDING;
    return !growth || (keepsPlace && reachesEnd) ? growth : undefined;
  };
}
