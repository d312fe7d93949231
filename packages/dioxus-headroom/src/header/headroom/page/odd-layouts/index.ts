// In an odd layout, the app's own styles keep a bar from returning: a parent is short, or a wrapper clips. Those
// styles are overridden only while the bar floats beyond the element that has them. This file is the folder's only
// way in, and an ordinary page needs none of it.

import {
  css,
  describe,
  holdsFixed,
  isRendered,
  overflows,
  overflowsSideways,
  rect,
  type Scroller,
  withoutTransitions,
} from "../../../../bridge/page";
import type { Context } from "../../../../generated/types/wire/headroom";
import type { Positioning } from "../positioning";
import type { Change, Limits, Override } from "./override";
import { findParentOverride, reachOf } from "./short-parent";
import type { Situation } from "../situation";
import { findWrapperOverride, freeOverflow } from "./wrappers";

interface Planned {
  override: Override;
  limits?: Limits;
  changes?: Change[];
}

export interface Overrides {
  /** Takes everything back, so that a measure sees the app's own layout. */
  withdraw(): void;
  /** Lets the bar stick to its scroller. Call before reading its place. */
  free(situation: Situation): void;
  /** `covered` is how much of the edge this bar and the bars further out may cover. */
  plan(situation: Situation, positioning: Positioning, covered: number, zIndex: string): void;
  /** A few reads, whose values change when the plan no longer holds. */
  fingerprint(scroller: Scroller): unknown[];
  /** Whether `update` must hear of every scroll. */
  hasLimits(): boolean;
  update(isFloating: boolean, position: number): void;
}

function refuse(cx: Context, obstacle: Element | undefined | false, property: string): void {
  if (obstacle)
    cx.warn(`the ${property} of ${describe(obstacle)} keeps the bar from returning; move the bar out of it`);
}

const wrappersOf = ({ wrappers, scroller, isCarried }: Situation): HTMLElement[] =>
  isCarried && scroller.extent > scroller.height ? wrappers : [];

/** Warns of what no override can mend. */
function warnOfObstacles(cx: Context, situation: Situation, position: string, height: number): void {
  const { box, scroller, isCarried } = situation;
  const wrappers = wrappersOf(situation);
  if (position === "fixed") refuse(cx, wrappers.find(holdsFixed), "transform");
  if (position === "absolute") refuse(cx, wrappers.length > 0 && box, "position");
  const isCramped = scroller.height < Math.min(2 * height, innerHeight / 2);
  refuse(cx, isCramped && isCarried && overflows(scroller.element) && scroller.element, "overflow");
}

/** Each override that the layout may need, with when it is due and what it takes. */
function planOverrides(cx: Context, found: Override[]): Planned[] {
  return found.map((override) => {
    const limits = override.survey();
    const changes = limits && override.plan();
    refuse(cx, limits && !changes && override.element, "clipping");
    return { override, limits, changes };
  });
}

const dependsOnPosition = ([until, from]: Limits): boolean => from > 0 && (until >= 0 || from < Infinity);

export function createOverrides(cx: Context): Overrides {
  const [freed, patches] = [cx.patches(), cx.patches()];
  let planned: Planned[] = [];
  let given: Change[] = [];
  let opened: HTMLElement[] = [];
  cx.onDestroy(() => opened.length && cx.remeasureAll());

  function give(due: Change[]): void {
    if (due.length === given.length && due.every((change) => given.includes(change))) return;
    withoutTransitions(cx, [...new Set([...given, ...due].map(([element]) => element))], () => {
      patches.clear();
      for (const change of (given = due)) patches.impose(...change);
    });
  }

  function onStale(): void {
    give([]);
    planned = [];
    cx.remeasure();
  }

  const hasLimits = (): boolean => planned.some(({ limits }) => limits && dependsOnPosition(limits));

  return {
    hasLimits,
    withdraw() {
      give([]);
      // Scroll anchoring needs a layout in which the wrappers are not yet scroll containers again.
      opened.forEach(rect);
      freed.clear();
      planned = [];
    },
    free(situation) {
      const sticks = !situation.disabled && isRendered(situation.box) && css(situation.box).position !== "fixed";
      const before = opened.length;
      opened = freeOverflow(freed, sticks ? wrappersOf(situation) : [], (wrapper) => refuse(cx, wrapper, "overflow"));
      // A `Sticky` in there can now stick, or no longer can.
      if (opened.length !== before) cx.remeasureAll();
      situation.scroller.measure();
    },
    plan(situation, positioning, covered, zIndex) {
      const { box, isCarried, disabled } = situation;
      if (disabled || !isRendered(box)) return;
      const position = positioning.rules.position ?? css(box).position;
      warnOfObstacles(cx, situation, position, positioning.height);
      const found = wrappersOf(situation).flatMap((wrapper) =>
        findWrapperOverride(wrapper, situation, positioning.height, zIndex),
      );
      if (isCarried && position === "sticky")
        found.push(...findParentOverride(cx, situation, positioning, covered, onStale));
      planned = planOverrides(cx, found);
    },
    fingerprint: (scroller) => [
      planned.map((each) => (each.limits = each.override.survey())?.map(Number.isFinite)),
      planned.some(({ limits }) => limits) && reachOf(scroller),
      hasLimits(),
      opened.map((wrapper) => [overflows(wrapper), overflowsSideways(wrapper)]),
    ],
    update(isFloating, position) {
      const due = planned.filter(
        ({ limits }) => isFloating && limits && (position <= limits[0] || position >= limits[1]),
      );
      give(due.flatMap(({ changes }) => changes ?? []));
    },
  };
}
