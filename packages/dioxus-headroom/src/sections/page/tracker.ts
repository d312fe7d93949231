// Measures the sections for the core, and asks it where the reader is among them.

import { css, rect } from "../../bridge/page/shared/dom";
import { contentLine } from "../../bridge/page/shared/geometry";
import { atRest } from "../../bridge/page/shared/motion";
import type { Scroller } from "../../bridge/page/types";
import * as machine from "../../generated/types/core/sections";
import type { Context } from "../../generated/types/wire/sections";
import { type Collected, createCollector, isHeading } from "./collect";

export interface Tracker {
  readonly all: HTMLElement[];
  readonly names: Omit<Collected, "elements">;
  readonly scroller: Scroller;
  /** The section that the reader chose, for as long as the choice stands. */
  readonly chosen: HTMLElement | undefined;
  activeId(): string;
  withId(id: string): HTMLElement | undefined;
  /** How far below the top of the viewport a target must land. */
  clearance(): number;
  /** The position that brings `element` there. */
  landing(element: Element): number;
  /** Makes a section active until the reader next scrolls. While `travelling`, no scroll is theirs. */
  choose(element: HTMLElement | undefined, travelling: boolean): void;
  /** These two return whether the view changed. */
  decide(): boolean;
  scrolled(position: number): boolean;
  measure(): void;
}

export function createTracker(cx: Context, needsVisible: () => boolean): Tracker {
  const { core } = cx;
  const collect = createCollector(cx);
  let all: HTMLElement[] = [];
  let names: Tracker["names"] = { ids: [], titles: [], levels: [] };
  let scroller: Scroller;
  let chosen: HTMLElement | undefined;
  /** Between these, says the core, nothing changes. */
  let [quietFrom, quietUntil] = [0, 0];

  const active = (): HTMLElement | undefined => all[machine.view(core).active ?? -1];
  const topOf = (element: Element, line = contentLine(scroller)): number =>
    line(rect(element).top) - parseFloat(css(element).scrollMarginTop);
  const clearance = (): number =>
    Math.max(scroller.total("top", "height"), parseFloat(css(scroller.element).scrollPaddingTop) || 0);

  function decide(position = scroller.position()): boolean {
    const { offset, threshold } = cx.options.spy;
    const bars = scroller.total("top", "visible");
    const changed = machine.update(core, position, { bars, offset, threshold: needsVisible() ? threshold : null });
    // A bar that is leaving with the content moves the line in every frame.
    const reach = bars === scroller.total("top", "cover") ? scroller.height : 0;
    quietFrom = machine.quietUntil(core, -reach);
    quietUntil = machine.quietUntil(core, reach);
    return changed;
  }

  return {
    get all() {
      return all;
    },
    get scroller() {
      return scroller;
    },
    get chosen() {
      return chosen;
    },
    get names() {
      return names;
    },
    activeId: () => names.ids[machine.view(core).active ?? -1] ?? "",
    withId: (id) => all[names.ids.indexOf(id)],
    clearance,
    decide,
    landing(element) {
      // The page may have grown since it was measured.
      scroller.measure();
      return machine.landing(
        core,
        scroller,
        atRest(element, () => topOf(element)),
        clearance(),
      );
    },
    choose(element, travelling) {
      chosen = element;
      machine.choose(core, element ? all.indexOf(element) : null);
      if (!travelling) machine.holdChoice(core, scroller.position());
    },
    scrolled(position) {
      if ((position > quietFrom && position < quietUntil) || !decide(position)) return false;
      if (active() !== chosen) chosen = undefined;
      return true;
    },
    measure() {
      const { elements, ...found } = collect();
      [all, names] = [elements, found];
      const [first, last] = [all[0], all.at(-1)];
      scroller = cx.locate(first ?? null);
      if (last) cx.locate(last);
      const line = contentLine(scroller);
      const tops = all.map((element) => topOf(element, line));
      // A heading's section runs to the next heading, or to the end of the text.
      const body = last?.closest("article,main,[role=main]");
      const end = body && !body.contains(scroller.element) ? line(rect(body).bottom) : scroller.extent;
      machine.reset(core, scroller);
      all.forEach((element, i) =>
        machine.push(core, tops[i]!, isHeading(element) ? (tops[i + 1] ?? end) : line(rect(element).bottom)),
      );
    },
  };
}
