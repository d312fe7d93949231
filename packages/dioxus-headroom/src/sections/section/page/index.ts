// Gives each bar the theme of the section that is passing under it.

import { Phase } from "../../../bridge/page/phases";
import { isRendered, rect } from "../../../bridge/page/helpers/dom";
import { contentLine } from "../../../bridge/page/helpers/geometry";
import type { BaseContext, Scroller } from "../../../bridge/page/types";
import * as machine from "../../../generated/types/core/themes";
import type { Context, Widget } from "../../../generated/types/wire/section";

interface Stretch {
  top: number;
  bottom: number;
  theme: string;
}

/** Every themed section mounts one of these. The first does the work for all. */
const mounted = new Set<BaseContext>();

export default function section(cx: Context): Widget {
  mounted.add(cx);
  let themed: HTMLElement[] = [];
  return {
    destroy: () => mounted.delete(cx),
    *measure() {
      if (mounted.values().next().value !== cx) return;
      yield Phase.Measure;
      const groups = new Map<Scroller, Stretch[]>();
      const scrollers = new Map<Element | null, Scroller>();
      const named = new Map<string, Scroller | undefined>();
      const found = [...document.querySelectorAll<HTMLElement>("[data-bar-theme]")];
      cx.observeMatches({ selector: "[data-bar-theme]", found, attributes: ["data-bar-theme", "data-hr-scroller"] });
      for (const section of found) {
        cx.observe(section);
        if (!isRendered(section)) continue;
        const around = scrollers.get(section.parentElement) ?? cx.locate(section);
        scrollers.set(section.parentElement, around);
        const selector = section.dataset.hrScroller ?? "";
        if (!named.has(selector)) named.set(selector, cx.named(selector));
        const scroller = named.get(selector) ?? around;
        const [{ top, bottom }, line] = [rect(section), contentLine(scroller)];
        if (!groups.has(scroller)) groups.set(scroller, []);
        groups.get(scroller)!.push({ top: line(top), bottom: line(bottom), theme: section.dataset.barTheme! });
      }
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
