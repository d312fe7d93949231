// Bars that share a scroller and an edge lie one inside the other.

import { type BarView, EDGE_NAMES, inDocumentOrder, type Scroller } from "../bridge/page";
import type { Level } from "../generated/types/shared";

export const OUTERMOST: Level = { inset: 0, order: 0 };

/** Returns the way back. */
export function join(scroller: Scroller, bar: BarView): () => void {
  scroller.bars.push(bar);
  scroller.bars.sort((a, b) =>
    a.edge !== b.edge
      ? a.edge === "top"
        ? -1
        : 1
      : inDocumentOrder(a.element, b.element) * (a.edge === "top" ? 1 : -1),
  );
  return () => scroller.bars.splice(scroller.bars.indexOf(bar), 1);
}

/** Places every bar, then tells whatever depends on them. */
export function restack(scroller: Scroller, timing: string): void {
  scroller.timing = timing;
  for (const edge of EDGE_NAMES) {
    let free = OUTERMOST;
    for (const bar of scroller.bars) if (bar.edge === edge) free = bar.stack(free);
  }
  for (const listener of scroller.onBars) listener();
}

/** The bars that are nearer the edge than this one. */
export const outerBars = ({ bars }: Scroller, bar: BarView): BarView[] =>
  bars.slice(0, bars.indexOf(bar)).filter((other) => other.edge === bar.edge && other.overContent);
