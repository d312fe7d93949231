// What an odd layout needs is imposed on the app's elements only while the bar floats beyond them.

import { css, describe, isRendered, overflows, rect } from "../../../bridge/page/helpers/dom";
import { holdsFixed } from "../../../bridge/page/helpers/fixed";
import { instantly } from "../../../bridge/page/helpers/motion";
import type { Scroller } from "../../../bridge/page/types";
import type { Context } from "../../../generated/types/wire/headroom";
import { findReach, reachOf } from "./short-parent";
import type { Site } from "./situation";
import type { Stance } from "./positioning";
import { findExit, freeOverflow, overflowsSideways } from "./wrappers";

export type Change = [element: HTMLElement, property: string, value: string];

/** Scroll positions. A help is due up to the first, and from the second. */
export type Limits = [until: number, from: number];

export interface Help {
  /** Looks at the layout as it is now. With no limits, the bar needs no help. */
  survey(): Limits | undefined;
  /** With none, it can't be helped. */
  plan(): Change[] | undefined;
  element: HTMLElement;
}

export interface Helper {
  /** Takes everything back, so that a measure sees the app's own layout. */
  withdraw(): void;
  /** Lets the bar stick to its scroller. Call before reading its place. */
  free(site: Site): void;
  /** `covered` is how much of the edge the bar may cover, with those further out. */
  plan(site: Site, stance: Stance, covered: number, zIndex: string): void;
  /** Changes when the plan no longer holds. */
  fingerprint(scroller: Scroller): unknown[];
  /** Whether `update` must hear of every scroll. */
  hasLimits(): boolean;
  update(isFloating: boolean, position: number): void;
}

export function createHelper(cx: Context): Helper {
  const [freed, patches] = [cx.patches(), cx.patches()];
  let helps: { help: Help; limits?: Limits; changes?: Change[] }[] = [];
  let given: Change[] = [];
  let opened: HTMLElement[] = [];
  cx.onDestroy(() => opened.length && cx.remeasureAll());

  function refuse(obstacle: Element | undefined | false, property: string): void {
    if (obstacle)
      cx.warn(`the ${property} of ${describe(obstacle)} keeps the bar from returning; move the bar out of it`);
  }

  function give(due: Change[]): void {
    if (due.length === given.length && due.every((change) => given.includes(change))) return;
    instantly(cx, [...new Set([...given, ...due].map(([element]) => element))], () => {
      patches.clear();
      for (const change of (given = due)) patches.impose(...change);
    });
  }

  function onStale(): void {
    give([]);
    helps = [];
    cx.remeasure();
  }

  const wrappersOf = ({ wrappers, scroller, isCarried }: Site): HTMLElement[] =>
    isCarried && scroller.extent > scroller.height ? wrappers : [];
  const hasLimits = (): boolean =>
    helps.some(({ limits }) => limits && limits[1] > 0 && (limits[0] >= 0 || limits[1] < Infinity));

  return {
    hasLimits,
    withdraw() {
      give([]);
      // Scroll anchoring needs a layout in which the wrappers are not yet scroll containers again.
      opened.forEach(rect);
      freed.clear();
      helps = [];
    },
    free(site) {
      const sticks = !site.disabled && isRendered(site.box) && css(site.box).position !== "fixed";
      const before = opened.length;
      opened = freeOverflow(freed, sticks ? wrappersOf(site) : [], (wrapper) => refuse(wrapper, "overflow"));
      // A `Sticky` in there can now stick, or no longer can.
      if (opened.length !== before) cx.remeasureAll();
      site.scroller.measure();
    },
    plan(site, stance, covered, zIndex) {
      const { box, scroller, isCarried } = site;
      if (site.disabled || !isRendered(box)) return;
      const wrappers = wrappersOf(site);
      const position = stance.rules.position ?? css(box).position;
      if (position === "fixed") refuse(wrappers.find(holdsFixed), "transform");
      if (position === "absolute") refuse(wrappers.length > 0 && box, "position");
      const isCramped = scroller.height < Math.min(2 * stance.height, innerHeight / 2);
      refuse(isCramped && isCarried && overflows(scroller.element) && scroller.element, "overflow");
      const found = wrappers.flatMap((wrapper) => findExit(wrapper, site, stance.height, zIndex));
      if (isCarried && position === "sticky") found.push(...findReach(cx, site, stance, covered, onStale));
      helps = found.map((help) => {
        const limits = help.survey();
        const changes = limits && help.plan();
        refuse(limits && !changes && help.element, "clipping");
        return { help, limits, changes };
      });
    },
    fingerprint: (scroller) => [
      helps.map((each) => (each.limits = each.help.survey())?.map(Number.isFinite)),
      helps.some(({ limits }) => limits) && reachOf(scroller),
      hasLimits(),
      opened.map((wrapper) => [overflows(wrapper), overflowsSideways(wrapper)]),
    ],
    update(isFloating, position) {
      const due = helps.filter(
        ({ limits }) => isFloating && limits && (position <= limits[0] || position >= limits[1]),
      );
      give(due.flatMap(({ changes }) => changes ?? []));
    },
  };
}
