// `Sticky` and `use_sticky`: the browser moves the box, and the core says how to position it.

import { StickyOp as Op } from "../generated/ops";
import { stateClasses } from "../shared/classes";
import {
  ancestors,
  css,
  describe,
  isRendered,
  isScrollContainer,
  layoutParent,
  lengthOf,
  px,
  rect,
} from "../shared/dom";
import { type Ruler, rulerFor } from "../shared/geometry";
import { afterAnimations, animate, holdStill } from "../shared/motion";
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
const FAR = "4000000px";

export default function sticky(cx: Context<Options>): Widget {
  const { core } = cx;
  const box = cx.element!;
  const setClasses = stateClasses(cx, box);
  const trial = cx.patches();
  let scroller: Scroller;
  let ruler: Ruler;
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
    if (selector === undefined) return pixels;
    const found = find(`${edge}_offset`, selector);
    return found && rulerFor(found, scroller).span().height;
  }

  function publish(): void {
    const state = active ? core(Op.State) : 0;
    cx.publish([state, core(Op.Top), ...sizes, scroller.position()], PER_FRAME);
  }

  function place(timing: string): void {
    const { edge, zIndex } = cx.options;
    const offset = !active || core(Op.IsOffset);
    const distance = active ? core(Op.Distance) : 0;
    const inset = px(offset ? distance / ruler.unit : ruler.inset(distance, edge) - panePadding);
    // Only a box that is already held can slide with the bars.
    const from = timing !== "0s" && !offset && placement.startsWith("sticky") && css(box)[edge];
    const position = offset ? "relative" : "sticky";
    if (`${position} ${inset}` !== placement) stopSlide();
    placement = `${position} ${inset}`;
    const side = offset ? "top" : edge;
    cx.impose(box, "position", position);
    cx.impose(box, "z-index", zIndex ?? null);
    cx.impose(box, side === "top" ? "bottom" : "top", "auto");
    cx.suggest(box, side, inset);
    if (from) startSlide(edge, from, inset, timing);
    // An imposed value would beat the slide.
    cx.impose(box, side, slide ? null : inset);
  }

  /** An animation, unlike a transition, outlives a measure and leaves the app's transitions alone. */
  function startSlide(edge: Edge, from: string, to: string, timing: string): void {
    stopSlide();
    cx.impose(box, edge, null);
    // WebKit misses the first frame of an animation that starts along with a change of style.
    rect(box);
    const started = (slide = animate(box, [{ [edge]: from }, { [edge]: to }], timing));
    if (!started) return;
    afterAnimations([started], () => {
      if (slide !== started) return;
      slide = undefined;
      cx.impose(box, edge, to);
    });
  }

  function stopSlide(): void {
    slide?.cancel();
    slide = undefined;
  }

  function write(timing: string): void {
    const { classes, observeOnly } = cx.options;
    const state = active ? core(Op.State) : 0;
    if (!observeOnly) place(timing);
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
    if (core(Op.Scroll, position) || ruler.drifts) write("0s");
    else if (cx.flags & PER_FRAME) publish();
  }

  function onBars(): void {
    const before = core(Op.Distance);
    setOffsets();
    core(Op.Scroll, scroller.position());
    if (core(Op.Distance) !== before || box.dataset.state !== STATES[core(Op.State)]) write(scroller.timing);
  }

  function boundaryLine(): number | null {
    const { pixels, selector } = read("boundary");
    if (selector === undefined) return pixels ?? NaN;
    const found = find("boundary", selector);
    const span = found && rulerFor(found, scroller).span();
    return span ? span.top + span.height : null;
  }

  return {
    refresh: publish,
    destroy: stopSlide,
    *measure() {
      const { edge, media, disabled, frozen } = cx.options;
      // A transition that the app has just asked for must start before the trial holds it still.
      rect(box);
      yield;
      // Whatever the layout, the browser can show where the box rests and how far it may go.
      holdStill(trial, box);
      for (const name of ["top", "bottom"]) trial.impose(box, name, "auto");
      trial.impose(box, "position", "sticky");
      yield;
      scroller = cx.locate(box);
      cx.observeStyle(box);
      ruler = rulerFor(box, scroller);
      const parent = layoutParent(box);
      const [own, outer] = [ruler.span(), rulerFor(parent, scroller).span()];
      const across = (element: Element): number[] => [rect(element).left, rect(element).width / scroller.scale];
      sizes = [...across(box), own.height, outer.top, ...across(parent), outer.height];
      offsets = { top: offsetOf("top"), bottom: offsetOf("bottom") };
      panePadding = scroller.isWindow ? 0 : lengthOf(scroller.element, `padding-${edge}`) / ruler.unit;
      const boundary = boundaryLine();
      const enabled = !disabled && (!media || !!cx.media("media", media)) && isRendered(box);
      const between = scroller.element.contains(box) ? ancestors(box, scroller.element) : [];
      const obstacle = enabled && scroller.extent > scroller.height ? between.find(isScrollContainer) : undefined;
      if (obstacle)
        cx.warn(`the overflow of ${describe(obstacle)} keeps the box from sticking; use \`overflow: clip\` there`);
      yield;
      trial.impose(box, edge, FAR);
      yield;
      const reach = Math.abs(ruler.span().top - own.top);
      const position = scroller.position();
      yield;
      trial.clear();
      // The app's own transitions must not start from the trial's values.
      holdStill(trial, box);
      yield;
      rect(box);
      yield;
      trial.clear();
      // A box can be frozen only once it has been placed.
      if (frozen && placed) return;
      placed = true;
      core(Op.StageBox, own.height, own.top, reach, boundary ?? NaN);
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
