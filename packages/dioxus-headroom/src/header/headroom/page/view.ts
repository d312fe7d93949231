// Puts the core's decisions on the bar's element, and answers what other widgets ask of the bar.

import { px } from "../../../bridge/page/helpers/dom";
import type { BarView, Machine, Scroller } from "../../../bridge/page/types";
import * as machine from "../../../generated/types/core/bar";
import { BarMode, BarState, Footing } from "../../../generated/types/shared";
import type { Context } from "../../../generated/types/wire/headroom";
import { type Clearance, watchClearance } from "./scroll-padding";
import { createLabels } from "./state-attributes";
import { type Box, createPlacement } from "./placement";
import { join, OUTERMOST, outerBars, pad } from "../../stack";

/** What was last found out about a bar. */
export interface Facts {
  scroller?: Scroller;
  box: Box;
  held: boolean;
  disabled: boolean;
}

export interface View extends BarView, Pick<Clearance, "expectReveal"> {
  /** Call before finding the scroller. */
  prepare(): void;
  join(scroller: Scroller): void;
  /** Call once every bar has joined its scroller. */
  measure(scroller: Scroller): Box;
  /** Whether what the last measure found may no longer hold. */
  hasMoved(): boolean;
  /** The duration and easing of a slide. None for the app's own element. */
  timing(): string | undefined;
  /** The part of the viewport that the scroll padding keeps for the bar while it is hidden. */
  vacated(): number;
}

export function createView(
  cx: Context,
  element: HTMLElement,
  core: Machine<"bar">,
  facts: Facts,
  show: () => void,
): View {
  // The element of a `use_headroom` is the app's to place.
  const placement = element.hasAttribute("data-hr-bar") ? createPlacement(cx, element) : undefined;
  const labels = createLabels(cx, element);
  const clearance = watchClearance(
    cx,
    element,
    () => view.hidden,
    () => facts.scroller && pad(facts.scroller),
  );
  const isBeside = (): boolean => facts.box.footing === Footing.Beside;
  let level = OUTERMOST;

  const view: View = {
    element,
    get edge() {
      return cx.options.edge;
    },
    get overContent() {
      return !isBeside() && !facts.disabled;
    },
    get hidden() {
      return machine.shown(core).state === BarState.Unpinned;
    },
    get shunsPadding() {
      return clearance.busyIn === "bar";
    },
    show,
    expectReveal: clearance.expectReveal,
    height: () => facts.box.height,
    cover: () => machine.cover(core),
    visible: () => machine.visibleHeight(core),
    reserved: () => machine.reserved(core, !!clearance.busyIn || facts.scroller!.snaps),
    innerEdge: (position) => machine.innerEdge(core, view.edge, position),
    vacated: () => (view.hidden && !isBeside() ? level.inset + facts.box.height : 0),
    hasMoved: () => !!placement?.hasMoved(),
    timing: () => placement?.timing(),
    prepare() {
      placement?.prepare();
      if (!facts.scroller) labels.prepare();
      cx.observe(element);
    },
    join: (scroller) => cx.untilMeasure(join(scroller, view)),
    measure: (scroller) =>
      placement?.measure(scroller, outerBars(scroller, view), facts.disabled) ?? {
        ...facts.box,
        height: element.offsetHeight,
      },
    stack(free) {
      const next = machine.stackAt(core, free);
      level = next.order > free.order ? free : OUTERMOST;
      const shown = machine.shown(core);
      placement?.place(level, shown);
      if (!placement)
        cx.suggest(element, "--headroom-shift", cx.options.mode === BarMode.Slide ? null : px(shown.shift));
      labels.write(shown, { ...facts, hasTitle: facts.box.title_height > 0 });
      return next;
    },
  };
  return view;
}
