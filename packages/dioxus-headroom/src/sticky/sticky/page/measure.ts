// Finds where a sticky box rests and how far it may go. It tries both, so that any kind of parent gives the right answer.

import {
  ancestors,
  css,
  describe,
  FAR,
  px,
  isRendered,
  isScrollContainer,
  layoutParent,
  lengthOf,
  overflowsSideways,
  type Patches,
  Phase,
  rect,
  type Ruler,
  rulerFor,
  type Scroller,
  suspendTransitions,
} from "../../../bridge/page";
import { liftOf } from "../../../bridge/page/keyboard";
import type { Edge, StickyLayout } from "../../../generated/types/shared";
import type { Context, Values } from "../../../generated/types/wire/sticky";
import { isStrip } from "./cover";
import { type Growth, watchGrowth } from "./growth";

export interface Measurement {
  scroller: Scroller;
  ruler: Ruler;
  layout: StickyLayout;
  position: number;
  sizes: Omit<Values, "state" | "top" | "position">;
  /** The gaps that the app asked for. With none, the box follows the bars. */
  offsets: Record<Edge, number | undefined>;
  /** How far a bottom box that has the focus rises for the on-screen keyboard. */
  lift: number;
  /** A sticky inset counts from inside this. */
  panePadding: number;
  growth?: Growth;
  /** Whether it is likely to cover an element that nothing is known of. */
  coversAny: boolean;
  isEnabled: boolean;
  /** Whether it is enabled, and nothing keeps it from sticking. */
  isActive: boolean;
}

/** Where the element is that a prop names, which is watched from then on. */
function spanOf(
  cx: Context,
  scroller: Scroller,
  prop: string,
  selector: string,
): ReturnType<Ruler["span"]> | undefined {
  const [found] = cx.query(prop, selector);
  if (found) cx.observePlace(found);
  return found && rulerFor(found, scroller).span();
}

function offsetAt(cx: Context, scroller: Scroller, edge: Edge): number | undefined {
  const prop = `${edge}_offset` as const;
  const given = cx.options[prop];
  return typeof given === "string" ? spanOf(cx, scroller, prop, given)?.height : (given ?? undefined);
}

/** `null` for the parent, and `undefined` if the element is missing. */
function boundaryLine(cx: Context, scroller: Scroller): number | null | undefined {
  const { boundary } = cx.options;
  if (typeof boundary !== "string") return boundary;
  const span = spanOf(cx, scroller, "boundary", boundary);
  return span && span.top + span.height;
}

function sizesOf(box: HTMLElement, scroller: Scroller, height: number): Measurement["sizes"] {
  const parent = layoutParent(box);
  const [inner, around, outer] = [rect(box), rect(parent), rulerFor(parent, scroller).span()];
  return {
    left: inner.left,
    width: inner.width / scroller.scale,
    height,
    parent_top: outer.top,
    parent_left: around.left,
    parent_width: around.width / scroller.scale,
    parent_height: outer.height,
  };
}

const scrollsSideways = (box: Element): boolean => /auto|scroll/.test(css(box).overflowX) && overflowsSideways(box);

/** Call while the box is in its own place. Its reach is left at 0. */
function readAtRest(cx: Context, box: HTMLElement): Measurement {
  const { edge, media, disabled, top_offset, bottom_offset, boundary: limit } = cx.options;
  const scroller = cx.findScroller(box);
  cx.observeStyle(box);
  const ruler = rulerFor(box, scroller);
  const own = ruler.span();
  const offsets = { top: offsetAt(cx, scroller, "top"), bottom: offsetAt(cx, scroller, "bottom") };
  const boundary = boundaryLine(cx, scroller);
  const layout = { viewport: scroller, height: own.height, start: own.top, reach: 0, boundary: boundary ?? null, edge };
  const isPlain = edge === "top" && [top_offset, bottom_offset, limit].every((given) => typeof given !== "string");
  const isEnabled = !disabled && (!media || !!cx.media("media", media)) && isRendered(box);
  const isInside = scroller.element.contains(box);
  const canScroll = isEnabled && isInside && scroller.extent > scroller.height;
  const obstacle = canScroll ? ancestors(box, scroller.element).find(isScrollContainer) : undefined;
  if (obstacle) {
    // Clipping would cut off what it scrolls to sideways, such as a table's columns.
    const cure = scrollsSideways(obstacle)
      ? "give it a `max-height`, so that it scrolls both ways"
      : "use `overflow: clip` there";
    cx.warn(`the overflow of ${describe(obstacle)} keeps the box from sticking; ${cure}`);
  }
  return {
    scroller,
    ruler,
    layout,
    position: 0,
    sizes: sizesOf(box, scroller, own.height),
    offsets,
    lift: edge === "bottom" && isEnabled ? liftOf(cx, box, isInside && scroller) : 0,
    panePadding: scroller.isWindow ? 0 : lengthOf(scroller.element, `padding-${edge}`) / ruler.unit,
    growth: isPlain ? watchGrowth(box, scroller, own, () => layout.reach) : undefined,
    coversAny: isStrip(box, scroller, edge),
    isEnabled,
    isActive: isEnabled && isInside && !obstacle && boundary !== undefined,
  };
}

/** This generator ends in the last phase, with `trial` undone. */
export function* measureBox(cx: Context, box: HTMLElement, trial: Patches): Generator<Phase, Measurement> {
  // This layout starts any transition that the app has just asked for, before the trial suspends them.
  rect(box);
  const isItem = /flex|grid/.test(css(layoutParent(box)).display);
  yield Phase.Measure;
  suspendTransitions(trial, box);
  for (const name of ["top", "bottom"]) trial.impose(box, name, "auto");
  trial.impose(box, "position", "sticky");
  // Only a flex or grid item needs the stylesheet's height, against being stretched. In WebKitGTK 2.50 that height
  // would keep a block's last margin inside it.
  if (box.hasAttribute("data-hr-stick-to")) cx.suggest(box, "height", isItem ? null : "auto");
  yield Phase.Show;
  const found = readAtRest(cx, box);
  yield Phase.Push;
  trial.impose(box, cx.options.edge, px(FAR));
  yield Phase.ReadReach;
  found.layout.reach = Math.abs(found.ruler.span().top - found.layout.start);
  found.position = found.scroller.position();
  yield Phase.Release;
  trial.clear();
  // The app's own transitions must not start from the trial's values.
  suspendTransitions(trial, box);
  yield Phase.ReadRelease;
  rect(box);
  yield Phase.Place;
  trial.clear();
  return found;
}
