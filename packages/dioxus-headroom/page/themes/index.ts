// Gives each bar the theme of the section that is passing under it.

import { SectionsOp as Op } from "../generated/ops";
import { isRendered, rect } from "../shared/dom";
import { contentLine } from "../shared/geometry";
import type { Context, Scroller, Widget } from "../types";

interface Stretch {
  top: number;
  bottom: number;
  theme: string;
}

/** Every themed section mounts one of these. The first does the work for all. */
const mounted = new Set<Context<unknown>>();

/** Cuts nested stretches, given in document order, into a row in which the innermost wins. */
function flatten(nested: Stretch[]): Stretch[] {
  const row: Stretch[] = [];
  const open: Stretch[] = [];
  let reached = -Infinity;
  function advance(to: number): void {
    for (let inner = open.at(-1); inner && reached < to; inner = open.at(-1)) {
      const bottom = Math.min(inner.bottom, to);
      if (bottom > reached) row.push({ top: reached, bottom, theme: inner.theme });
      reached = Math.max(reached, bottom);
      if (inner.bottom <= to) open.pop();
    }
    reached = Math.max(reached, to);
  }
  for (const stretch of nested) {
    advance(stretch.top);
    open.push(stretch);
  }
  advance(Infinity);
  return row;
}

export default function themes(cx: Context<unknown>): Widget {
  mounted.add(cx);
  let themed: HTMLElement[] = [];
  return {
    destroy: () => mounted.delete(cx),
    *measure() {
      if (mounted.values().next().value !== cx) return;
      yield;
      const groups = new Map<Scroller, Stretch[]>();
      const scrollers = new Map<Element | null, Scroller>();
      for (const section of document.querySelectorAll<HTMLElement>("[data-bar-theme]")) {
        if (!isRendered(section)) continue;
        const scroller = scrollers.get(section.parentElement) ?? cx.locate(section);
        scrollers.set(section.parentElement, scroller);
        cx.observe(section);
        const [{ top, bottom }, line] = [rect(section), contentLine(scroller)];
        if (!groups.has(scroller)) groups.set(scroller, []);
        groups.get(scroller)!.push({ top: line(top), bottom: line(bottom), theme: section.dataset.barTheme! });
      }
      yield;
      // One list serves all the scrollers, each laid after the last.
      const names: string[] = [];
      let base = 0;
      cx.core(Op.Reset);
      const updates = [...groups].map(([scroller, nested]) => {
        const start = base;
        for (const { top, bottom, theme } of flatten(nested)) {
          cx.core(Op.Push, start + top, start + bottom);
          names.push(theme);
        }
        base += scroller.extent + scroller.height;
        const update = (position = scroller.position()): void => {
          for (const bar of scroller.bars)
            cx.set(bar.element, "@data-section-theme", names[cx.core(Op.At, start + bar.innerEdge(position))] || null);
        };
        cx.follow(scroller, update, update);
        return update;
      });
      for (const update of updates) update();
      const bars = [...groups.keys()].flatMap((scroller) => scroller.bars.map((bar) => bar.element));
      for (const bar of themed) if (!bars.includes(bar)) cx.set(bar, "@data-section-theme", null);
      themed = bars;
    },
  };
}
