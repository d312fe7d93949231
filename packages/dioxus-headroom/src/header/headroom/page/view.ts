// Puts the core's decisions on the bar's element, and answers what other widgets ask of the bar.

import { type BarView, type Machine, px, ROUNDING, type Scroller } from "../../../bridge/page";
import * as machine from "../../../generated/types/core/bar";
import { BarMode, BarState, Footing } from "../../../generated/types/shared";
import type { Context } from "../../../generated/types/wire/headroom";
import { join, outerBars, OUTERMOST } from "../../stack";
import { slideTiming } from "./move";
import { type Box, createPlacement } from "./placement";
import { createStateAttributes } from "./state-attributes";

/** What was last found out about a bar. */
export interface Facts {
  scroller?: Scroller;
  box: Box;
  held: boolean;
  disabled: boolean;
}

export interface View extends BarView {
  /** Call before finding the scroller. */
  prepare(): void;
  join(scroller: Scroller): void;
  /** Call once every bar has joined its scroller. */
  measure(scroller: Scroller): Box;
  /** Whether what the last measure found may no longer hold. */
  hasMoved(): boolean;
  /** The duration and easing of a slide. None for the app's own element. */
  timing(): string | undefined;
}

type Description = Omit<BarView, "show" | "stack">;

/** What other widgets may ask of the bar. */
const describeBar = (cx: Context, core: Machine<"bar">, facts: Facts): Description => ({
  element: cx.element!,
  get edge() {
    return cx.options.edge;
  },
  get overContent() {
    return facts.box.footing !== Footing.Beside && !facts.disabled;
  },
  get hidden() {
    return machine.shown(core).state === BarState.Unpinned;
  },
  isStuck: () =>
    !facts.disabled && (facts.box.footing !== Footing.InFlow || facts.scroller!.heard >= facts.box.start - ROUNDING),
  height: () => facts.box.height,
  cover: () => machine.cover(core),
  visible: () => machine.visibleHeight(core),
  reserved: (pageStays) => machine.reserved(core, pageStays),
  innerEdge: (position) => machine.innerEdge(core, cx.options.edge, position),
});

export function createView(
  cx: Context,
  element: HTMLElement,
  core: Machine<"bar">,
  facts: Facts,
  show: BarView["show"],
): View {
  // The element of a `use_headroom` is the app's to place.
  const placement = element.hasAttribute("data-hr-bar") ? createPlacement(cx, element) : undefined;
  const stateAttributes = createStateAttributes(cx, element);

  const view: View = Object.assign(describeBar(cx, core, facts), {
    show,
    hasMoved: () => !!placement?.hasMoved(),
    timing: () => placement && slideTiming(cx, element),
    prepare() {
      placement?.prepare();
      if (!facts.scroller) stateAttributes.prepare();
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
      const level = next.order > free.order ? free : OUTERMOST;
      const shown = machine.shown(core);
      placement?.place(level, shown);
      if (!placement)
        cx.suggest(element, "--headroom-shift", cx.options.mode === BarMode.Slide ? null : px(shown.shift));
      stateAttributes.write(shown, { ...facts, hasTitle: facts.box.title_height > 0 });
      return next;
    },
  } satisfies Omit<View, keyof Description>);
  return view;
}
