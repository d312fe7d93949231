// `Headroom` and `use_headroom`: feeds the core's bar machine and writes what it decides.

import { BarOp as Op } from "../generated/ops";
import { stateClasses } from "../shared/classes";
import { fragmentTarget, px, rect } from "../shared/dom";
import type { BarView, Context, Scroller, Widget } from "../types";
import { Move, watchArrivals } from "./arrivals";
import { watchClearance } from "./clearance";
import { watchFocus } from "./focus";
import { type Box, createFrame } from "./frame";
import { watchGestures } from "./gestures";
import { watchHolds } from "./holds";
import { type BarOptions, Class, Flag, Footing } from "./options";
import { findParts } from "./parts";
import { isOutermost, join, pad, restack } from "./stack";

const STATES = ["resting", "pinned", "unpinned"];
const DIRECTIONS = [null, "up", "down"];

export default function bar(cx: Context<BarOptions>): Widget {
  const { element } = cx;
  /** Scrolling from `lastPosition` towards here need not be reported at once, says the core. */
  let quietUntil = NaN;
  let lastPosition = 0;
  let skipped = false;
  const parts = element && findParts(element);
  const frame = parts && createFrame(cx, parts);
  const setClasses = element && stateClasses(cx, element);
  const isHeld = element && watchHolds(cx, element, refresh);
  const clearance =
    element &&
    watchClearance(
      cx,
      element,
      () => !!scroller && view!.hidden,
      () => scroller && pad(scroller),
    );
  const arrivals = watchArrivals(cx, () => act(Op.Arrive, scroller?.position()), refresh);
  const followGestures = watchGestures(
    cx,
    (distance) => core(Op.Pointer, distance) && show(),
    () => act(Op.Settle),
  );
  const onScroller = cx.patches();
  let scroller: Scroller | undefined;
  let padded = "";
  let labelled: Record<string, string | boolean | null> = {};
  let ownInset = 0;
  let box: Box = { height: 0, start: 0, titleHeight: 0, footing: Footing.Over, overContent: true };
  let [held, disabled, unbound, timed, perFrame] = [false, false, false, false, false];

  const view: BarView | null = element && {
    element,
    get edge() {
      return cx.options.edge;
    },
    get overContent() {
      return box.overContent && !disabled;
    },
    get hidden() {
      return core(Op.State) === Class.Unpinned;
    },
    get shunsPadding() {
      return clearance!.busyIn === "bar";
    },
    height: () => box.height,
    cover: () => core(Op.Cover),
    visible: () => core(Op.VisibleHeight),
    reserved: () => (view!.hidden && (clearance!.busyIn || scroller!.snaps) ? 0 : box.height),
    show: () => act(Op.Pin),
    innerEdge(position) {
      const covered = box.overContent ? ownInset + box.height : 0;
      // A bottom bar's inner edge is the last row above it.
      if (cx.options.edge === "bottom") return position + scroller!.height - covered - 1;
      return Math.max(position + covered, box.footing === Footing.InFlow ? box.start + box.height : 0);
    },
    stack(inset, order) {
      ownInset = inset;
      core(Op.SetInset, inset);
      const [shift, flowing, collapse] = [core(Op.Shift), !!core(Op.Flowing), core(Op.Collapse)];
      frame?.place({ inset, order, shift, flowing, collapse, disabled, timing: scroller!.timing });
      label(element);
    },
  };

  /** Any other input may end the quiet stretch, and first needs the last position skipped. */
  function core(op: Op, a = 0, b = 0, c = 0, d = 0): number {
    if (skipped) cx.core(Op.TryScroll, lastPosition, 0, 0, 0);
    skipped = false;
    quietUntil = NaN;
    return cx.core(op, a, b, c, d);
  }

  function label(target: HTMLElement): void {
    const { classes, edge } = cx.options;
    const [state, atTop, atEnd, frozen] = [
      core(Op.State),
      !!core(Op.AtTop),
      !!core(Op.AtEnd),
      !!(cx.flags & Flag.Frozen),
    ];
    const direction = DIRECTIONS[core(Op.Direction)] ?? null;
    const collapsed = box.titleHeight ? core(Op.Collapse) === 1 : null;
    const facts: typeof labelled = {
      state: STATES[state]!,
      edge,
      "at-top": atTop,
      "at-end": atEnd,
      direction,
      held,
      frozen,
      disabled,
      collapsed,
    };
    for (const name in facts) {
      if (facts[name] !== labelled[name]) cx.set(target, `@data-${name}`, facts[name]!);
    }
    labelled = facts;
    if (!classes.length) return setClasses!("");
    const names = [Class.Always, state, atTop ? Class.AtTop : Class.NotAtTop, atEnd ? Class.AtEnd : Class.NotAtEnd];
    if (frozen) names.push(Class.Frozen);
    if (!core(Op.Slides)) names.push(Class.Instant);
    setClasses!(names.map((name) => classes[name]).join(" "));
  }

  function publish(): void {
    const { edge, shareHeight } = cx.options;
    const visible = box.overContent ? scroller!.total(edge, "visible") : core(Op.VisibleHeight);
    onScroller.impose(scroller!.element, `--headroom-visible-${edge}`, shareHeight ? px(visible) : null);
    // Each value is 0 for a bar at rest on an unscrolled page, which is what Rust assumes at first.
    const flags = [1 - core(Op.AtTop), core(Op.AtEnd), +held, +(core(Op.Collapse) === 1)];
    cx.publish([core(Op.State), core(Op.Direction), ...flags, 1 - core(Op.Progress), visible], Flag.PerFrame);
  }

  function show(slides = !!core(Op.Slides)): void {
    if (!scroller) return;
    if (view) restack(scroller, slides && frame ? frame.timing() : "0s");
    else publish();
    if (scroller.snaps) pad(scroller);
  }

  function act(op: Op, argument = 0): void {
    core(op, argument);
    show();
  }

  function onScroll(position: number): void {
    // The whole cost of a steady scroll.
    if ((position - lastPosition) * (quietUntil - position) > 0) skipped = true;
    else position = report(position);
    lastPosition = position;
  }

  /** Returns the position, which a fresh measure of a reversed pane may correct. */
  function report(position: number): number {
    const moved = arrivals.underWay();
    const time = timed ? performance.now() : 0;
    const isReaders = !moved && !scroller!.guides && !scroller!.locks;
    if (!isReaders || core(Op.TryScroll, position, time)) {
      scroller!.measure();
      position = scroller!.position();
      if (isReaders) core(Op.Sample, position, time, scroller!.height, scroller!.extent);
      else core(Op.Layout, position, scroller!.height, scroller!.extent);
      if (moved === Move.Arrival || scroller!.guides) core(Op.Arrive, position);
      show();
    } else if (perFrame) publish();
    if (isReaders && !perFrame) quietUntil = core(Op.QuietUntil);
    return position;
  }

  function configure(): void {
    const o = cx.options;
    held = !!(cx.flags & Flag.Held) || !!isHeld?.();
    timed = o.minSpeed > 0;
    perFrame = o.shareHeight || !!(cx.flags & Flag.PerFrame);
    core(Op.StageDistances, o.offsetUp, o.offsetDown, o.toleranceUp, o.toleranceDown);
    core(Op.StageLimits, o.minSpeed, o.progressDistance, o.revealNearEdge, o.mode);
    core(Op.SetOptions, +o.revealAtEnd, +(held || o.alwaysPinned || unbound), cx.flags & Flag.Frozen, +disabled);
  }

  function refresh(): void {
    configure();
    show();
    if (scroller) pad(scroller);
  }

  function onFocus(isVisible: boolean, hasScrolled: boolean): void {
    if (!scroller) return;
    configure();
    if (view?.hidden) core(Op.Pin);
    // A click must not move what is under the pointer.
    if (isVisible || !core(Op.Flowing)) show(false);
    if (!hasScrolled) clearance?.expectReveal();
  }

  if (element) {
    watchFocus(cx, element, {
      reading() {
        const stillAhead = lastPosition < box.start && box.footing === Footing.InFlow;
        return scroller && !disabled && !stillAhead ? { scroller, position: lastPosition } : undefined;
      },
      vacated: () => (scroller && view!.hidden && box.overContent ? ownInset + box.height : 0),
      onEnter: onFocus,
    });
  }

  /** The browser may have jumped to the URL's fragment before there was any scroll padding. */
  function uncoverFragment(found: Scroller): void {
    const target = fragmentTarget(location.hash);
    if (target && Math.abs(rect(target).top - found.top) < 1) target.scrollIntoView({ behavior: "instant" });
  }

  return {
    refresh,
    command(command) {
      if (command.do === "arrive") arrivals.begin();
      else act(command.do === "pin" ? Op.Pin : Op.Unpin);
    },
    *measure() {
      const o = cx.options;
      frame?.review();
      // A stylesheet's base class may change the bar's size and position.
      if (!scroller) setClasses?.(o.classes[Class.Always] ?? "");
      const [named] = o.scroller ? cx.query("scroller", o.scroller) : [];
      const own = cx.locateReader(parts?.slot ?? element);
      const found = named ? cx.scrollerOf(named) : own;
      const enabled = !o.media || cx.media("media", o.media);
      disabled = o.disabled || enabled === false;
      unbound = (!!o.scroller && !named) || enabled === null;
      if (element) cx.observe(element);
      if (view) join(found, view);
      // Every bar has joined its scroller.
      yield;
      box = frame?.measure(found, isOutermost(found.bars, view!)) ?? { ...box, height: element?.offsetHeight ?? 0 };
      // Docking and freeing may change what there is to scroll.
      found.measure();
      const [isNew, rebound] = [!scroller, found !== scroller];
      scroller = found;
      if (rebound || padded !== o.edge) onScroller.clear();
      padded = o.edge;
      core(Op.StageBox, box.height, box.start, box.titleHeight, box.footing);
      // The scroll with which the reader turned to it is still to be heard.
      if (found.turnedAt === undefined || rebound) lastPosition = found.turnedAt ?? found.position();
      core(Op.Layout, lastPosition, found.height, found.extent);
      configure();
      if (rebound) core(Op.Arrive, lastPosition);
      cx.follow(found, onScroll, publish);
      followGestures(found);
      yield;
      show();
      pad(found);
      if (isNew && location.hash) uncoverFragment(found);
    },
  };
}
