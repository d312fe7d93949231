// `Sticky` and `use_sticky`: the browser moves the box, and the core says how to position it.

import { Phase } from "../../../bridge/page/phases";
import { stateClasses } from "../../../bridge/page/state-classes";
import {
  ancestors,
  css,
  describe,
  FAR,
  isRendered,
  isScrollContainer,
  layoutParent,
  lengthOf,
  px,
  rect,
} from "../../../bridge/page/helpers/dom";
import { type Ruler, rulerFor } from "../../../bridge/page/helpers/geometry";
import { holdStill } from "../../../bridge/page/helpers/motion";
import { createSlide } from "../../../bridge/page/slide";
import type { Scroller } from "../../../bridge/page/types";
import * as machine from "../../../generated/types/core/sticky";
import {
  type Edge,
  type Placed,
  STICKY_STATE_NAMES,
  type StickyLayout,
  StickyState,
} from "../../../generated/types/shared";
import { type Context, publish, type Values, type Widget } from "../../../generated/types/wire/sticky";
import { type Growth, watchGrowth } from "./growth";

export default function sticky(cx: Context): Widget {
  const { core } = cx;
  const box = cx.element!;
  const setClasses = stateClasses(cx, box);
  const trial = cx.patches();
  const slide = createSlide(cx);
  let scroller: Scroller;
  let ruler: Ruler;
  let active = false;
  let wasPlaced = false;
  let wasSticky = false;
  let panePadding = 0;
  let layout: StickyLayout;
  let growth: Growth | undefined;
  let grown = 0;
  let offsets: Record<Edge, number | undefined>;
  let sizes: Omit<Values, "state" | "top" | "position">;

  function find(prop: string, selector: string): HTMLElement | undefined {
    const [found] = cx.query(prop, selector);
    // Locating an element also watches its size and place.
    if (found) cx.locate(found);
    return found;
  }

  function offsetOf(edge: Edge): number | undefined {
    const prop = `${edge}_offset` as const;
    const given = cx.options[prop];
    if (typeof given !== "string") return given ?? undefined;
    const found = find(prop, given);
    return found && rulerFor(found, scroller).span().height;
  }

  /** One that is not active stays in its own place. */
  const placed = (): Placed =>
    active ? machine.placed(core) : { state: StickyState.Resting, is_offset: true, distance: 0 };

  function report(): void {
    publish(cx, { ...sizes, state: placed().state, top: machine.top(core), position: scroller.position() });
  }

  function place(timing: string, isHeld: boolean): void {
    const { edge, z_index: zIndex } = cx.options;
    const { is_offset: isOffset, distance } = placed();
    cx.impose(box, "z-index", zIndex);
    const side = isOffset ? "top" : edge;
    slide.to(box, {
      side,
      inset: isOffset ? distance / ruler.unit : ruler.inset(distance, edge) - panePadding,
      rules: { position: isOffset ? "relative" : "sticky", [side === "top" ? "bottom" : "top"]: "auto" },
      stylesAt: (inset) => ({ [side]: px(inset) }),
      isHeld,
      // Only a box that is already sticky can slide with the bars.
      timing: wasSticky && !isOffset ? timing : "0s",
    });
    wasSticky = !isOffset;
  }

  function write(timing: string): void {
    const { classes, observe_only: observeOnly } = cx.options;
    const state = STICKY_STATE_NAMES[placed().state];
    const isStuck = state === "stuck-top" || state === "stuck-bottom";
    if (!observeOnly) place(timing, isStuck);
    cx.set(box, "@data-state", state);
    cx.set(box, "@data-stuck", isStuck);
    setClasses(classes[isStuck ? "stuck" : state]);
    report();
  }

  function setOffsets(): void {
    machine.setOffsets(
      core,
      offsets.top ?? scroller.total("top", "cover"),
      offsets.bottom ?? scroller.total("bottom", "cover"),
    );
  }

  function onScroll(position: number): void {
    if (machine.scroll(core, position) || ruler.drifts) write("0s");
    else if (cx.isRead) report();
  }

  function onBars(): void {
    const before = machine.placed(core);
    setOffsets();
    machine.scroll(core, scroller.position());
    const { distance, state } = machine.placed(core);
    if (distance !== before.distance || state !== before.state) write(scroller.timing);
  }

  /** `null` for the parent, and `undefined` if the element is missing. */
  function boundaryLine(): number | null | undefined {
    const { boundary } = cx.options;
    if (typeof boundary !== "string") return boundary;
    const found = find("boundary", boundary);
    const span = found && rulerFor(found, scroller).span();
    return span && span.top + span.height;
  }

  return {
    refresh: report,
    adjust() {
      if (cx.options.frozen) return true;
      const now = growth?.();
      if (now === undefined) return false;
      sizes.parent_height += now - grown;
      grown = now;
      const before = JSON.stringify(placed());
      machine.layout(core, scroller.position(), { ...layout, reach: layout.reach + now });
      if (JSON.stringify(placed()) !== before) write("0s");
      else if (cx.isRead) report();
      return true;
    },
    *measure() {
      const { edge, media, disabled, frozen } = cx.options;
      // A transition that the app has just asked for must start before the trial holds it still.
      rect(box);
      const isItem = /flex|grid/.test(css(layoutParent(box)).display);
      yield Phase.Measure;
      // Whatever the layout, the browser can show where the box rests and how far it may go.
      holdStill(trial, box);
      for (const name of ["top", "bottom"]) trial.impose(box, name, "auto");
      trial.impose(box, "position", "sticky");
      // Only an item can be stretched. In WebKit, any height keeps a block's last margin inside it.
      if (box.hasAttribute("data-hr-stick-to")) cx.suggest(box, "height", isItem ? null : "auto");
      yield Phase.Show;
      const found = cx.locate(box);
      scroller = cx.named(cx.options.scroller) ?? found;
      cx.observeStyle(box);
      ruler = rulerFor(box, scroller);
      const parent = layoutParent(box);
      const [own, outer] = [ruler.span(), rulerFor(parent, scroller).span()];
      const [inner, around] = [rect(box), rect(parent)];
      sizes = {
        left: inner.left,
        width: inner.width / scroller.scale,
        height: own.height,
        parent_top: outer.top,
        parent_left: around.left,
        parent_width: around.width / scroller.scale,
        parent_height: outer.height,
      };
      offsets = { top: offsetOf("top"), bottom: offsetOf("bottom") };
      panePadding = scroller.isWindow ? 0 : lengthOf(scroller.element, `padding-${edge}`) / ruler.unit;
      const boundary = boundaryLine();
      const { top_offset, bottom_offset, boundary: limit } = cx.options;
      const isPlain = edge === "top" && [top_offset, bottom_offset, limit].every((given) => typeof given !== "string");
      growth = isPlain ? watchGrowth(box, scroller, own, () => layout.reach) : undefined;
      grown = 0;
      const enabled = !disabled && (!media || !!cx.media("media", media)) && isRendered(box);
      const between = scroller.element.contains(box) ? ancestors(box, scroller.element) : [];
      const obstacle = enabled && scroller.extent > scroller.height ? between.find(isScrollContainer) : undefined;
      if (obstacle)
        cx.warn(`the overflow of ${describe(obstacle)} keeps the box from sticking; use \`overflow: clip\` there`);
      yield Phase.Push;
      trial.impose(box, edge, FAR);
      yield Phase.ReadReach;
      const reach = Math.abs(ruler.span().top - own.top);
      const position = scroller.position();
      yield Phase.Release;
      trial.clear();
      // The app's own transitions must not start from the trial's values.
      holdStill(trial, box);
      yield Phase.ReadRelease;
      rect(box);
      yield Phase.Place;
      trial.clear();
      // A box can be frozen only once it has been placed.
      if (frozen && wasPlaced) return;
      wasPlaced = true;
      setOffsets();
      layout = {
        viewport: scroller,
        height: own.height,
        start: own.top,
        reach,
        boundary: boundary ?? null,
        edge,
      };
      machine.layout(core, position, layout);
      if (enabled && machine.isBoundaryAbove(core))
        cx.warn("`boundary` is above the box; name a line or an element that ends below it");
      active = enabled && !obstacle && boundary !== undefined && scroller.element.contains(box);
      if (active && !frozen) cx.follow(scroller, onScroll, onBars);
      write("0s");
    },
  };
}
