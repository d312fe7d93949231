// Gives each bar the theme of the section that is passing under it.

import { type BaseContext, contentLine, isRendered, Phase, rect, type Scroller } from "../../../bridge/page";
import { inFlow, stickyAmong } from "../../../bridge/page/flow";
import * as machine from "../../../generated/types/core/themes";
import type { Context, Widget } from "../../../generated/types/wire/section";

interface Stretch {
  top: number;
  bottom: number;
  theme: string;
}

/** Every themed section mounts one of these widgets. The first does the work for all. */
const createMounted = (): Set<BaseContext> => new Set();

/** Where each themed section lies, by its scroller. */
function findStretches(cx: Context): Map<Scroller, Stretch[]> {
  const groups = new Map<Scroller, Stretch[]>();
  const found = [...document.querySelectorAll<HTMLElement>("[data-bar-theme]")];
  cx.observeMatches({ selector: "[data-bar-theme]", found, attributes: ["data-bar-theme", "data-hr-scroller"] });
  let last: { parent: Element | null; selector: string; scroller: Scroller } | undefined;
  for (const section of found) {
    cx.observe(section);
    if (!isRendered(section)) continue;
    const [parent, selector] = [section.parentElement, section.dataset.hrScroller ?? ""];
    // Siblings have the same scroller, and finding it takes many reads.
    if (last?.parent !== parent || last.selector !== selector)
      last = { parent, selector, scroller: cx.findScroller(section, { selector }) };
    const { scroller } = last;
    const { top, bottom } = inFlow(cx, stickyAmong([section], scroller), () => rect(section));
    const line = contentLine(scroller);
    if (!groups.has(scroller)) groups.set(scroller, []);
    groups.get(scroller)!.push({ top: line(top), bottom: line(bottom), theme: section.dataset.barTheme! });
  }
  return groups;
}

export default function section(cx: Context): Widget {
  const mounted = cx.once(createMounted).add(cx);
  let themed: HTMLElement[] = [];
  return {
    destroy: () => mounted.delete(cx),
    *measure() {
      if (mounted.values().next().value !== cx) return;
      yield Phase.Measure;
      const groups = findStretches(cx);
      yield Phase.Show;
      machine.clear(cx.core);
      const updates = [...groups].map(([scroller, stretches]) => {
        const number = machine.addScroller(cx.core);
        stretches.forEach(({ top, bottom }, index) => machine.push(cx.core, top, bottom, index));
        const themeAt = (point: number): string | null =>
          stretches[machine.sectionAt(cx.core, number, point) ?? -1]?.theme || null;
        const update = (position = scroller.position()): void => {
          for (const bar of scroller.bars) cx.set(bar.element, "@data-section-theme", themeAt(bar.innerEdge(position)));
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

// When the first goes, another must take over.
section.together = true;
