// Measures a `Headroom` as the app's styles have it, and puts it where the core says.

import { css, isRendered, prefersStillness } from "../../../bridge/page/helpers/dom";
import { createOverlay, instantly } from "../../../bridge/page/helpers/motion";
import { createSlide } from "../../../bridge/page/slide";
import type { BarView, Scroller } from "../../../bridge/page/types";
import { type BarLayout, BarState, Footing, type Level, type Shown } from "../../../generated/types/shared";
import type { Context } from "../../../generated/types/wire/headroom";
import { findHeader, raise } from "./inner-header";
import { createHelper } from "./overrides";
import { hasClasses } from "./state-attributes";
import { createNotchGuard, safeAreaOf } from "../../safe-area";
import { findSite, fingerprintOf, isAtScreenEdge, type Site } from "./situation";
import { type Stance, stanceFor } from "./positioning";

export type Box = Omit<BarLayout, "viewport">;

export interface Placement {
  /** Call before finding the scroller. */
  prepare(): void;
  measure(scroller: Scroller, outerBars: BarView[], disabled: boolean): Box;
  /** Whether what the last measure found may no longer hold. */
  hasMoved(): boolean;
  /** The duration and easing of a slide. */
  timing(): string;
  place(level: Level, shown: Shown): void;
}

export function createPlacement(cx: Context, bar: HTMLElement): Placement {
  const [patches, trial] = [cx.patches(), cx.patches()];
  const slide = createSlide(cx);
  const helper = createHelper(cx);
  const guardNotch = createNotchGuard(cx, bar);
  const overlay = createOverlay(cx);
  let site: Site;
  let stance: Stance;
  let title: HTMLElement | undefined;
  let level: Level;
  let shown: Shown | undefined;
  let measuredFor = "";
  /** A state's class may take the bar out of the flow while it floats, and its place must stay. */
  let staysSticky = false;

  const fingerprint = (): string => `${[fingerprintOf(site), helper.fingerprint(site.scroller)]}`;

  function read(scroller: Scroller, outerBars: BarView[], disabled: boolean): void {
    patches.clear();
    if (staysSticky && shown?.state !== BarState.Resting) trial.impose(bar, "position", "sticky");
    const header = findHeader(cx, bar, patches);
    site = findSite(header.box, scroller, cx.options.edge, disabled);
    helper.free(site);
    cx.set(bar, "@data-hr-started", "");
    guardNotch(!outerBars.length && isAtScreenEdge(site) ? site.edge : null);
    stance = stanceFor(site, trial);
    staysSticky = hasClasses(cx) && !!stance.isSticky;
    if (staysSticky) stance.rules.position = "sticky";
    const zIndex = raise(bar, header, stance.footing === Footing.Beside ? 0 : outerBars.length, patches);
    const covered = outerBars.reduce((sum, outer) => sum + outer.height(), stance.height);
    helper.plan(site, stance, covered, zIndex);
    trial.clear();
  }

  function move(timing: string): void {
    const { box, scroller, edge, ruler } = site;
    const { height, insetFor } = stance;
    const { flowing } = shown!;
    const shift = flowing ? height : cx.options.motion ? shown!.shift : 0;
    // A staying row keeps clear of a notch after the bar above it has gone.
    const outer = level.order && !flowing ? Math.max(level.inset, safeAreaOf(bar, edge)) : level.inset;
    const position = scroller.position();
    const still = flowing && stance.flowing;
    helper.update(!flowing, position);
    slide.to(box, {
      ...stance,
      ...(still && { rules: {}, stylesAt: () => still, ownInset: undefined }),
      side: edge,
      inset: insetFor(outer, shift),
      isHeld: !flowing && stance.isHeld(position),
      timing: cx.options.motion && !flowing && !ruler.drifts ? timing : "0s",
      base: !still && (ruler.drifts || (shift > 0 && shift < height)) ? insetFor(outer, 0) : undefined,
      // A shadow or an open tooltip would hang into view. A clip, unlike `visibility`, leaves Tab its way in.
      onArrival: !flowing && shift > 0 && shift >= height ? { "clip-path": "inset(50%)" } : undefined,
    });
  }

  function onScroll(position: number): void {
    if (site.ruler.drifts) move("0s");
    else helper.update(!shown!.flowing, position);
  }

  return {
    prepare: helper.withdraw,
    hasMoved: () => fingerprint() !== measuredFor,
    timing() {
      if (prefersStillness()) return "0s";
      const variable = (name: string): string => css(bar).getPropertyValue(`--headroom-${name}`);
      let duration = variable("duration") || "200ms";
      if (duration.includes("(")) {
        // Only a property works out a `calc()`.
        trial.impose(bar, "transition-delay", duration);
        duration = css(bar).transitionDelay;
        trial.clear();
      }
      return `${duration} ${variable("easing") || "ease-in-out"}`;
    },
    measure(scroller, outerBars, disabled) {
      const next = bar.nextElementSibling as HTMLElement | null;
      title = next?.hasAttribute("data-hr-title") && cx.options.edge === "top" ? next : undefined;
      if (title) cx.observe(title);
      slide.without(() => instantly(cx, [bar, site?.box ?? bar], () => read(scroller, outerBars, disabled)));
      if (helper.hasLimits() || site.ruler.drifts) cx.follow(scroller, onScroll);
      measuredFor = "";
      const { start, height, footing } = stance;
      const titleHeight = (title?.offsetHeight ?? 0) * site.ruler.unit;
      return { start, height: isRendered(bar) ? height : 0, footing, title_height: titleHeight };
    },
    place(nextLevel, next) {
      const isNewCollapse = next.collapse !== shown?.collapse || !measuredFor;
      [level, shown] = [nextLevel, next];
      move(site.scroller.timing);
      if (isNewCollapse) overlay(bar, title && { "--headroom-collapse": `${next.collapse}` });
      if (title) cx.set(title, "--headroom-collapse", next.collapse);
      measuredFor ||= fingerprint();
    },
  };
}
