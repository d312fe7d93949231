// Measures the sections for the core, and asks it where the reader is among them.

import { css, rect } from "../../../bridge/page/helpers/dom";
import { contentLine } from "../../../bridge/page/helpers/geometry";
import { atRest } from "../../../bridge/page/helpers/motion";
import type { Scroller } from "../../../bridge/page/types";
import * as machine from "../../../generated/types/core/sections";
import type { Context } from "../../../generated/types/wire/tracker";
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
  /** Follows growth at the end, in a time that does not depend on the page. Returns false if a section has moved. */
  adjust(): boolean;
}

export function createTracker(cx: Context, needsVisible: () => boolean): Tracker {
  const { core } = cx;
  const collect = createCollector(cx, () => (isDoubtful = true));
  let all: HTMLElement[] = [];
  let names: Tracker["names"] = { ids: [], titles: [], levels: [] };
  let scroller: Scroller;
  let chosen: HTMLElement | undefined;
  /** Where each section's box began, and what holds the last one's text. */
  let measured: number[] = [];
  let body: Element | null | undefined;
  /** The content has changed since, perhaps in two places that cancel out. */
  let isDoubtful = false;
  /** Between these, says the core, nothing changes. */
  let [quietFrom, quietUntil] = [0, 0];

  const active = (): HTMLElement | undefined => all[machine.view(core).active ?? -1];
  const marginOf = (element: Element): number => parseFloat(css(element).scrollMarginTop);
  const clearance = (): number =>
    Math.max(scroller.total("top", "height"), parseFloat(css(scroller.element).scrollPaddingTop) || 0);

  /** Anything that moves a section moves the last one, or those round the reader. */
  function hasMoved(): boolean {
    const [line, at] = [contentLine(scroller), machine.view(core).active ?? 0];
    return [0, at, at + 1, all.length - 1].some(
      (index) => all[index] && Math.abs(line(rect(all[index]).top) - measured[index]!) >= 1,
    );
  }

  /** A heading's section runs to the next heading, and the last to the end of the text. */
  function endOfLast(line: (clientY: number) => number): number {
    const last = all.at(-1);
    const box = last && !isHeading(last) ? last : body;
    return box && !box.contains(scroller.element) ? line(rect(box).bottom) : scroller.extent;
  }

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
        atRest(element, () => contentLine(scroller)(rect(element).top) - marginOf(element)),
        clearance(),
      );
    },
    choose(element, travelling) {
      chosen = element;
      machine.choose(core, element ? all.indexOf(element) : null);
      if (!travelling) machine.holdChoice(core, scroller.position());
    },
    scrolled(position) {
      if (position > quietFrom && position < quietUntil) return false;
      const changed = decide(position);
      if (isDoubtful && hasMoved()) cx.remeasure();
      if (!changed) return false;
      if (active() !== chosen) chosen = undefined;
      return true;
    },
    adjust() {
      if (hasMoved()) return false;
      machine.extend(core, scroller, endOfLast(contentLine(scroller)));
      return true;
    },
    measure() {
      isDoubtful = false;
      const { elements, ...found } = collect();
      [all, names] = [elements, found];
      const [first, last] = [all[0], all.at(-1)];
      const before = scroller;
      const around = cx.locate(first ?? null);
      scroller = cx.named(cx.options.spy.scroller) ?? around;
      if (scroller !== before) cx.shared.history?.review();
      if (last) cx.locate(last);
      const line = contentLine(scroller);
      measured = all.map((element) => line(rect(element).top));
      const tops = all.map((element, i) => measured[i]! - marginOf(element));
      body = last?.closest("article,main,[role=main]");
      machine.reset(core, scroller);
      all.forEach((element, i) =>
        machine.push(
          core,
          tops[i]!,
          element === last ? endOfLast(line) : isHeading(element) ? tops[i + 1]! : line(rect(element).bottom),
        ),
      );
    },
  };
}
