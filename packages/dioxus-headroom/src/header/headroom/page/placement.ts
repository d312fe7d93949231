// Measures a `Headroom` as the app's styles have it, and puts it where the core says.

import {
  type BarView,
  createAnimatedStyle,
  isRendered,
  px,
  type Scroller,
  withoutTransitions,
} from "../../../bridge/page";
import { liftOf } from "../../../bridge/page/keyboard";
import { Slide } from "../../../bridge/page/slide";
import { type BarLayout, BarState, Footing, type Level, type Shown } from "../../../generated/types/shared";
import type { Context } from "../../../generated/types/wire/headroom";
import { createSafeAreaPadding } from "../../safe-area";
import { findHeader, raise } from "./inner-header";
import { moveFor } from "./move";
import { createOverrides } from "./odd-layouts";
import { type Positioning, positioningFor } from "./positioning";
import { findSituation, fingerprintOf, isAtScreenEdge, type Situation } from "./situation";
import { hasClasses } from "./state-attributes";

export type Box = Omit<BarLayout, "viewport">;

export interface Placement {
  /** Call before finding the scroller. */
  prepare(): void;
  measure(scroller: Scroller, outerBars: BarView[], disabled: boolean): Box;
  /** Whether what the last measure found may no longer hold. */
  hasMoved(): boolean;
  place(level: Level, shown: Shown): void;
}

function titleOf(cx: Context, bar: HTMLElement): HTMLElement | undefined {
  const next = bar.nextElementSibling as HTMLElement | null;
  return next?.hasAttribute("data-hr-title") && cx.options.edge === "top" ? next : undefined;
}

export function createPlacement(cx: Context, bar: HTMLElement): Placement {
  const [patches, trial] = [cx.patches(), cx.patches()];
  const [slide, overrides] = [new Slide(cx), createOverrides(cx)];
  const padForSafeArea = createSafeAreaPadding(cx, bar);
  const [liftBy, overlay] = [createAnimatedStyle(cx, "add"), createAnimatedStyle(cx)];
  let situation: Situation, positioning: Positioning, title: HTMLElement | undefined;
  let level: Level, shown: Shown | undefined;
  let measuredFor = "";
  /** A state's class may take the bar out of the flow while it floats, and its place must stay. */
  let staysSticky = false;

  const fingerprint = (): string => `${[fingerprintOf(situation), overrides.fingerprint(situation.scroller)]}`;

  function read(scroller: Scroller, outerBars: BarView[], disabled: boolean): void {
    patches.clear();
    liftBy();
    if (staysSticky && shown?.state !== BarState.Resting) trial.impose(bar, "position", "sticky");
    const header = findHeader(cx, bar, cx.options.edge, patches);
    situation = findSituation(header, scroller, cx.options.edge, disabled);
    overrides.free(situation);
    cx.set(bar, "@data-hr-started", "");
    const lift = situation.edge === "top" || disabled ? 0 : liftOf(cx, bar, situation.isInside && scroller);
    padForSafeArea(!lift && !outerBars.length && isAtScreenEdge(situation) ? situation.edge : null);
    positioning = positioningFor(situation, trial);
    staysSticky = hasClasses(cx) && !!positioning.isSticky;
    if (staysSticky) positioning.rules.position = "sticky";
    const zIndex = raise(bar, header, positioning.footing === Footing.Beside ? 0 : outerBars.length, patches);
    const covered = outerBars.reduce((sum, outer) => sum + outer.height(), positioning.height);
    overrides.plan(situation, positioning, covered, zIndex);
    trial.clear();
    if (lift) liftBy(header.box, { transform: `translateY(${px(-lift)})` });
  }

  function move(timing: string): void {
    overrides.update(!shown!.flowing, situation.scroller.position());
    slide.to(situation.box, moveFor(cx, situation, positioning, level, shown!, timing));
  }

  const onScroll = (position: number): void =>
    situation.ruler.drifts ? move("0s") : overrides.update(!shown!.flowing, position);

  return {
    prepare: overrides.withdraw,
    hasMoved: () => titleOf(cx, bar) !== title || fingerprint() !== measuredFor,
    measure(scroller, outerBars, disabled) {
      if ((title = titleOf(cx, bar))) cx.observe(title);
      slide.without(() =>
        withoutTransitions(cx, [bar, situation?.box ?? bar], () => read(scroller, outerBars, disabled)),
      );
      if (overrides.hasLimits() || situation.ruler.drifts) cx.follow(scroller, onScroll);
      measuredFor = "";
      const { start, height, footing } = positioning;
      const titleHeight = (title?.offsetHeight ?? 0) * situation.ruler.unit;
      return { start, height: isRendered(bar) ? height : 0, footing, title_height: titleHeight };
    },
    place(nextLevel, next) {
      const isNewCollapse = next.collapse !== shown?.collapse || !measuredFor;
      [level, shown] = [nextLevel, next];
      move(situation.scroller.timing);
      if (isNewCollapse) overlay(bar, title && { "--headroom-collapse": `${next.collapse}` });
      if (title) cx.set(title, "--headroom-collapse", next.collapse);
      measuredFor ||= fingerprint();
    },
  };
}
