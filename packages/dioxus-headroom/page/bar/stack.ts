// Bars that share a scroller and an edge lie one inside the other.

import { inDocumentOrder, px } from "../shared/dom";
import type { BarView, Edge, Scroller } from "../types";

const EDGES: Edge[] = ["top", "bottom"];

export function join(scroller: Scroller, bar: BarView): void {
  scroller.bars.push(bar);
  scroller.bars.sort((a, b) =>
    a.edge !== b.edge
      ? a.edge === "top"
        ? -1
        : 1
      : inDocumentOrder(a.element, b.element) * (a.edge === "top" ? 1 : -1),
  );
}

/** Places every bar, then tells whatever depends on them. */
export function restack(scroller: Scroller, timing: string): void {
  scroller.timing = timing;
  for (const edge of EDGES) {
    let inset = 0;
    let order = 0;
    for (const bar of scroller.bars) {
      if (bar.edge !== edge) continue;
      if (bar.overContent) {
        bar.stack(inset, order++);
        inset += bar.cover();
      } else bar.stack(0, 0);
    }
  }
  for (const listener of scroller.onBars) listener();
}

/** Keeps link targets, focused elements and paging clear of the bars, shown or not. */
export function pad(scroller: Scroller): void {
  for (const bar of scroller.bars) {
    const height = scroller.total(bar.edge, "height");
    const own = scroller.ownPadding[bar.edge];
    const shunned = scroller.bars.some((other) => other.shunsPadding);
    bar.pad(shunned || !height ? null : own === "auto" ? px(height) : `max(${own}, ${px(height)})`);
  }
}
