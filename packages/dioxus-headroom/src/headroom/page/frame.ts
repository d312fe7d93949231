// Measures and places the elements that `Headroom` puts round the bar.

import {
  ancestors,
  css,
  describe,
  isOutOfFlow,
  isRendered,
  lengthOf,
  overflows,
  px,
  rect,
  REDUCED_MOTION,
} from "../../bridge/page/shared/dom";
import { isTransformed, type Ruler, rulerFor } from "../../bridge/page/shared/geometry";
import type { Scroller } from "../../bridge/page/types";
import { type BarLayout, BarState, Footing, type Level } from "../../generated/types/shared";
import type { Context } from "../../generated/types/wire/headroom";
import { createDock, type Fit } from "./dock";
import { createEscape } from "./escape";
import { createFastener } from "./fasten";
import { zIndexOf } from "./header";
import { hasClasses } from "./labels";
import { createNotchGuard } from "./notch";
import type { Parts } from "./parts";
import { createSlide } from "./slide";
import { createUnclipper, type Unclipper } from "./unclip";

/** The padding above a bottom bar, in `style.css`. */
const SHADOW_ROOM = 64;

export type Box = Omit<BarLayout, "viewport">;

export interface Place extends Level {
  state: BarState;
  shift: number;
  flowing: boolean;
  disabled: boolean;
  collapse: number;
  timing: string;
}

export interface Frame extends Pick<Unclipper, "review"> {
  /** `isOutermost` says that no other bar is nearer the edge. */
  measure(scroller: Scroller, isOutermost: boolean): Box;
  hasMoved(): boolean;
  /** The duration and easing of a slide. */
  timing(): string;
  place(place: Place): void;
}

export function createFrame(cx: Context, parts: Parts): Frame {
  const { slot, dock, rail, slide, bar, title } = parts;
  const unclipper = createUnclipper(cx);
  const escape = createEscape(cx);
  const fitDock = createDock(cx, parts);
  const guardNotch = createNotchGuard(cx, parts);
  const fastener = createFastener(cx, parts);
  const slider = createSlide(cx, parts);
  let fit: Fit | undefined;
  let ruler: Ruler;
  let box: Box;
  let last: Place | undefined;
  /** Whether the scroller's content carries the bar, so that the rail must stick. */
  let carried = false;
  /** From the bar's edge to the rail, in its own pixels. */
  let lead = 0;
  let timing = "";
  let zIndex = "";
  let placed = "";
  let bearings = (): string => "";
  let measuredAt = "";

  function refuse(obstacle: Element | undefined, property: string): void {
    if (obstacle)
      cx.warn(`the ${property} of ${describe(obstacle)} keeps the bar from returning; move the bar out of it`);
  }

  /** The bar's height and the place of its top in the rail, in its own pixels. */
  function extentIn({ stance, chain }: Fit): { height: number; top: number } {
    const header = chain.at(-1)!;
    const { offsetTop, offsetHeight } = header;
    if (stance === "cover") {
      const gap = cx.options.edge === "top" ? offsetTop : slide.offsetHeight - offsetTop - offsetHeight;
      return { height: Math.max(0, gap) + offsetHeight, top: 0 };
    }
    if (css(header).position === "absolute") return { height: offsetHeight, top: offsetTop };
    // The slide holds the bar's margins. `offsetHeight` is rounded, which could leave a sliver in view.
    return { height: lengthOf(slide, "height"), top: 0 };
  }

  function stick({ inset, order, flowing }: Place): void {
    const { edge } = cx.options;
    const own = px(ruler.inset(inset - (flowing ? box.height : 0), edge));
    // A staying row keeps clear of a notch after the bar above it has gone.
    const clearance =
      order && !flowing
        ? `max(${own}, env(safe-area-inset-${edge}, 0px), var(--headroom-safe-area-${edge}, 0px))`
        : own;
    const from = `(${clearance} + ${px(lead)})`;
    // A bottom bar sticks both ways, which holds it down on a page too short to reach the edge.
    const above = px(SHADOW_ROOM + box.height / ruler.unit);
    cx.set(rail, "top", edge === "top" ? `calc${from}` : `calc(100% - ${above} - ${from})`);
    cx.set(rail, "bottom", edge === "top" ? null : `calc${from}`);
  }

  function onScroll(): void {
    if (!last) return;
    if (ruler.drifts) stick(last);
    escape.update(!last.flowing, zIndex);
  }

  return {
    review() {
      fastener.loosen();
      unclipper.review();
    },
    timing: () => timing,
    hasMoved: () => bearings() !== measuredAt || unclipper.isStale(),

    measure(scroller, isOutermost) {
      const { edge } = cx.options;
      const onTop = edge === "top";
      placed = "";
      slider.forget();
      const variable = (name: string, fallback: string): string =>
        css(bar).getPropertyValue(`--headroom-${name}`) || fallback;
      const still = cx.media("motion", REDUCED_MOTION);
      timing = still ? "0s" : `${variable("duration", "200ms")} ${variable("easing", "ease-in-out")}`;

      const inside = scroller.element.contains(slot);
      const wrappers = inside ? ancestors(slot, scroller.element) : [];
      const around = [slot, ...wrappers];
      carried = inside && !around.some((wrapper) => css(wrapper).position === "fixed");
      const gap = onTop ? scroller.top : innerHeight - scroller.top - scroller.height * scroller.scale;
      cx.set(slot, "@data-hr-started", "");
      guardNotch(isOutermost && (!inside || scroller.isWindow || gap <= 1) ? edge : null);

      // A state's class may take the bar out of flow only while it floats, and its place must stay.
      const keepsPlace =
        fit?.stance === "flow" && hasClasses(cx) && isOutOfFlow(bar) && bar.dataset.state !== "resting";
      if (!fit || !keepsPlace) {
        cx.set(slide, "min-height", null);
        fit = fitDock(scroller, carried && onTop);
      }
      const covers = fit.stance === "cover";
      const isFixed = covers && css(fit.chain.at(-1)!).position === "fixed";
      const extent = extentIn(fit);
      if (hasClasses(cx) && fit.stance === "flow" && !isOutOfFlow(fit.chain.at(-1)!))
        cx.set(slide, "min-height", px(extent.height));
      for (const element of fit.chain) cx.observeStyle(element);
      for (const element of [title, slide]) cx.observe(element);

      const travels = carried && scroller.extent > scroller.height && isRendered(bar) && !cx.options.disabled;
      refuse(unclipper.free(travels && !covers ? wrappers : [])[0], "overflow");
      ruler = rulerFor(dock, scroller);
      // A header that is already sticky may keep a gap to its edge.
      const margin = lengthOf(bar, `margin-${edge}`);
      const ownGap = css(bar).position === "sticky" ? Math.max(0, lengthOf(bar, edge) - margin) : 0;
      const height = isRendered(bar) ? (extent.height + ownGap) * ruler.unit : 0;
      const before = fit.stance === "flow" ? lengthOf(dock, "--hr-before") : 0;
      const start = ruler.span().top + (extent.top - before - ownGap) * ruler.unit;
      // Sticky insets count from inside a pane's padding.
      const panePadding = inside && !scroller.isWindow ? lengthOf(scroller.element, `padding-${edge}`) : 0;
      lead = ownGap - extent.top - panePadding / ruler.unit;

      refuse(escape.measure(travels ? (isFixed ? around : wrappers) : [], scroller, edge, height), "clipping");
      if (travels && covers) refuse(isFixed ? around.find(isTransformed) : bar, isFixed ? "transform" : "position");
      if (inside && !scroller.isWindow && scroller.height < 2 * height && overflows(scroller.element))
        refuse(scroller.element, "overflow");
      if (escape.isNeeded || ruler.drifts) cx.follow(scroller, onScroll);

      const { top, bottom } = rect(dock);
      const overContent =
        inside ||
        fit.stance !== "flow" ||
        (bottom - scroller.top > 1 && scroller.top + scroller.height * scroller.scale - top > 1);
      const isHeldUp = (wrapper: HTMLElement): boolean =>
        css(wrapper).position === "sticky" && wrapper.offsetHeight < scroller.height;
      const leavesWithContent = carried && onTop && !covers && !around.some(isHeldUp) && !(ownGap && start < 0);
      const sticky = around.filter((wrapper) => css(wrapper).position === "sticky");
      bearings = () => {
        const isBeside = !inside && rect(dock).bottom - scroller.top <= 1;
        return [
          onTop && carried && Math.round(ruler.span().top),
          scroller.top,
          isBeside,
          sticky.map(isHeldUp),
          escape.bearings(),
        ].join();
      };
      measuredAt = bearings();
      fastener.allow(travels && leavesWithContent && scroller.isWindow && fit.stance === "flow" && ruler.unit === 1);
      return (box = {
        height,
        start,
        title_height: onTop ? title.offsetHeight * ruler.unit : 0,
        footing: !overContent ? Footing.Beside : leavesWithContent ? Footing.InFlow : Footing.Over,
      });
    },

    place(place) {
      const isNewState = place.state !== last?.state || !placed;
      const { inset, order, flowing, disabled, collapse, timing: pace } = (last = place);
      if (isNewState) fastener.update(place.state !== BarState.Resting);
      const { edge, motion } = cx.options;
      const shift = motion ? place.shift / ruler.unit : 0;
      const beside = box.footing === Footing.Beside;
      // Most changes only slide the bar, and leave the rail alone.
      const stance = `${inset} ${order} ${flowing} ${disabled}`;
      if (stance !== placed || beside) {
        placed = stance;
        zIndex = zIndexOf(fit!.chain, order);
        const slides = motion && !ruler.drifts;
        cx.set(
          rail,
          "transition",
          slides ? `top ${pace}, bottom ${pace}, margin-bottom ${beside ? pace : "0s"}` : null,
        );
        stick(place);
        cx.set(rail, "z-index", zIndex);
        cx.set(rail, "margin-bottom", beside ? `${px(-shift)}!important` : null);
        cx.set(dock, "@data-hr-still", disabled || !carried ? "" : null);
        // The dock's last change of size brings a measure, and with it the end of the clip.
        cx.set(slot, "@data-hr-shifted", beside && (shift || rail.getAnimations().length) ? "" : null);
        escape.update(!flowing, zIndex);
      }
      cx.set(dock, "--headroom-collapse", box.title_height ? collapse : null);
      const distance = edge === "top" ? -shift : beside ? 0 : shift;
      slider.move(distance, shift > 0 && place.shift >= box.height, motion ? pace : "0s", fit!.stance === "cover");
    },
  };
}
