// `Sticky` and `use_sticky`: the browser moves the box, and the core says how to position it.

import { StickyOp as Op } from "../generated/ops";
import { stateClasses } from "../shared/classes";
import { ancestors, contentOrigin, css, describe, isRendered, isScrollContainer, px, rect } from "../shared/dom";
import type { Context, Edge, Scroller, Widget } from "../types";

/** Pixels, or a selector. With neither, the default. */
interface Measure {
  pixels?: number;
  selector?: string;
}

interface Options {
  edge: Edge;
  topPixels?: number;
  topSelector?: string;
  bottomPixels?: number;
  bottomSelector?: string;
  boundaryPixels?: number;
  boundarySelector?: string;
  disabled: boolean;
  frozen: boolean;
  observeOnly: boolean;
  media: string;
  zIndex?: number;
  /** One for each state. */
  classes: string[];
}

const STATES = ["resting", "stuck-top", "stuck-bottom", "travelling", "ended"];
/** All but the state: the two rectangles and the position. */
const PER_FRAME = 0b11_1111_1110;
const FAR = "4000000px!important";

export default function sticky(cx: Context<Options>): Widget {
  const { core } = cx;
  const box = cx.element!;
  const setClasses = stateClasses(cx, box);
  const trial = cx.patches();
  let scroller: Scroller;
  let active = false;
  let placed = false;
  let placement = "";
  let slide: Animation | undefined;
  let panePadding = 0;
  let offsets: Record<Edge, number | undefined>;
  let sizes: number[] = [];

  const read = (name: "top" | "bottom" | "boundary"): Measure => ({
    pixels: cx.options[`${name}Pixels`],
    selector: cx.options[`${name}Selector`],
  });

  function find(prop: string, selector: string): HTMLElement | undefined {
    const [found] = cx.query(prop, selector);
    // Locating an element also watches its size and place.
    if (found) cx.locate(found);
    return found;
  }

  function offsetOf(edge: Edge): number | undefined {
    const { pixels, selector } = read(edge);
    return selector === undefined ? pixels : find(`${edge}_offset`, selector)?.getBoundingClientRect().height;
  }

  function publish(): void {
    const state = active ? core(Op.State) : 0;
    cx.publish([state, core(Op.Top), ...sizes, scroller.position()], PER_FRAME);
  }

  function write(timing: string): void {
    const { edge, classes, observeOnly, zIndex } = cx.options;
    const state = active ? core(Op.State) : 0;
    if (!observeOnly) {
      const offset = !active || core(Op.IsOffset);
      const distance = active ? core(Op.Distance) : 0;
      // Only a box that is already held can slide with the bars.
      const [, time, unit, easing] = /^([\d.]+)(m?s) (.+)/.exec(timing) ?? [];
      const from = time && !offset && box.style.position === "sticky" && css(box)[edge];
      const next = `${offset} ${distance}`;
      if (next !== placement) slide?.cancel();
      placement = next;
      cx.set(box, "position", offset ? "relative" : "sticky");
      cx.set(box, "top", offset ? px(distance) : edge === "top" ? px(distance - panePadding) : "auto");
      cx.set(box, "bottom", !offset && edge === "bottom" ? px(distance - panePadding) : "auto");
      cx.set(box, "z-index", zIndex ?? null);
      // An animation, unlike a transition, outlives a measure and leaves the app's transitions alone.
      if (from) {
        // WebKit misses the first frame of an animation that starts along with a change of style.
        rect(box);
        slide = box.animate(
          { [edge]: [from, box.style[edge]] },
          { duration: +time * (unit === "s" ? 1000 : 1), easing, fill: "backwards" },
        );
      }
    }
    cx.set(box, "@data-state", STATES[state]!);
    cx.set(box, "@data-stuck", state === 1 || state === 2);
    setClasses(classes[state] ?? "");
    publish();
  }

  function setOffsets(): void {
    core(
      Op.SetOffsets,
      offsets.top ?? scroller.total("top", "cover"),
      offsets.bottom ?? scroller.total("bottom", "cover"),
    );
  }

  function onScroll(position: number): void {
    if (core(Op.Scroll, position)) write("0s");
    else if (cx.flags & PER_FRAME) publish();
  }

  function onBars(): void {
    const before = core(Op.Distance);
    setOffsets();
    core(Op.Scroll, scroller.position());
    if (core(Op.Distance) !== before || box.dataset.state !== STATES[core(Op.State)]) write(scroller.timing);
  }

  function boundaryLine(origin: number): number | null {
    const { pixels, selector } = read("boundary");
    if (selector === undefined) return pixels ?? NaN;
    const found = find("boundary", selector);
    return found ? rect(found).bottom + origin : null;
  }

  return {
    refresh: publish,
    destroy: () => slide?.cancel(),
    *measure() {
      const { edge, media, disabled, frozen } = cx.options;
      // Whatever the layout, the browser can show where the box rests and how far it may go.
      trial.set(box, "transition", "none");
      for (const name of ["top", "bottom"]) trial.set(box, name, "auto!important");
      trial.set(box, "position", "sticky");
      yield;
      scroller = cx.locate(box);
      const origin = contentOrigin(scroller);
      const own = rect(box);
      const parent = ancestors(box).find((ancestor) => css(ancestor).display !== "contents") ?? box;
      const outer = rect(parent);
      sizes = [own.left, own.width, own.height, outer.top + origin, outer.left, outer.width, outer.height];
      offsets = { top: offsetOf("top"), bottom: offsetOf("bottom") };
      panePadding = scroller.isWindow ? 0 : parseFloat(css(scroller.element).getPropertyValue(`padding-${edge}`));
      const boundary = boundaryLine(origin);
      const enabled = !disabled && (!media || !!cx.media("media", media)) && isRendered(box);
      const between = scroller.element.contains(box) ? ancestors(box, scroller.element) : [];
      const obstacle = enabled && scroller.extent > scroller.height ? between.find(isScrollContainer) : undefined;
      if (obstacle)
        cx.warn(`the overflow of ${describe(obstacle)} keeps the box from sticking; use \`overflow: clip\` there`);
      yield;
      trial.set(box, edge, FAR);
      yield;
      const reach = Math.abs(rect(box).top - own.top);
      const position = scroller.position();
      yield;
      trial.clear();
      // The app's own transitions must not start from the trial's values.
      trial.set(box, "transition", "none");
      yield;
      rect(box);
      yield;
      trial.clear();
      // A box can be frozen only once it has been placed.
      if (frozen && placed) return;
      placed = true;
      core(Op.StageBox, own.height, own.top + origin, reach, boundary ?? NaN);
      setOffsets();
      core(Op.Layout, position, scroller.height, scroller.extent, +(edge === "bottom"));
      if (enabled && core(Op.BoundaryAbove))
        cx.warn("`boundary` is above the box; name a line or an element that ends below it");
      active = enabled && !obstacle && boundary !== null && scroller.element.contains(box);
      if (active && !frozen) cx.follow(scroller, onScroll, onBars);
      write("0s");
    },
  };
}
