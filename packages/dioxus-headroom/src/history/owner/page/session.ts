// Knows which entry the page is at, records its positions, and asks the core what each step needs.

import { Phase } from "../../../bridge/page/phases";
import { interpreter, isAnyPictureLoading, QUIETLY } from "../../../bridge/page/helpers/dom";
import * as machine from "../../../generated/types/core/history";
import { Change, Goal, HistoryKind, type Rendered, Way } from "../../../generated/types/shared";
import type { Context } from "../../../generated/types/wire/owner";
import { type Address, changeBetween, isSameRoute, parse } from "../../journal/address";
import { type Entry, findEntry, latestAt, visit } from "../../journal/index";
import { findPanes, moveTo, type Panes, spotOf } from "./panes";
import { createRunner, type Task } from "./restore";

/** These pass from one owner to the next, as when a layout is replaced or suspended. */
let current: Entry | undefined;
let task: Task | undefined;
/** The URL has a route that the app has yet to render, as in liveview or under a suspense boundary. */
let awaitsRender = false;

export interface Owner {
  /** None before the first `enter`. */
  readonly entry: Entry | undefined;
  readonly isBusy: boolean;
  /** None while the route's content is out of the page. */
  rendered(): Rendered | null;
  /** Notes the positions as they are at this moment. */
  record(): void;
  /** Returns whether the kit will place the page. */
  enter(key: number, address: Address, way: Way): boolean;
  /** The router has just changed the URL, and may have scrolled. */
  afterRouter(): void;
  /** The entry was made while no widget was watching, so its route is already in the page. */
  assumeRendered(): void;
  hold(land: () => void): void;
  /** The next new route starts where the reader last left it. */
  resume(): void;
  measure(): Generator<Phase>;
  stop(): void;
}

export function createOwner(cx: Context): Owner {
  const runner = createRunner(cx, () => begin(undefined));
  let panes: Panes = new Map();
  let resumes = false;

  function begin(next: Task | undefined): void {
    runner.stop();
    task = next;
  }

  function rendered(): Rendered | null {
    if (!cx.options.restoring) return cx.options.rendered;
    return JSON.parse(cx.element?.getAttribute("data-hr-rendered") ?? "null") as Rendered | null;
  }

  /** Whether the page shows the entry's route. */
  function isShowing(): boolean {
    const shown = rendered();
    if (!shown || !current) return false;
    awaitsRender &&=
      !!shown.route && shown.kind !== HistoryKind.Memory && !isSameRoute(parse(shown.route), current.address);
    return !awaitsRender;
  }

  function record(): void {
    if (task?.spots || !isShowing()) return;
    for (const [name, scroller] of panes) if (scroller.element.isConnected) current!.spots.set(name, spotOf(scroller));
  }

  function enter(key: number, address: Address, way: Way): boolean {
    const { restoring } = cx.options;
    const from = current;
    const change = changeBetween(from?.address, address);
    const resumed = resumes && way === Way.Push && change === Change.Path ? latestAt(address) : undefined;
    const known = resumed ?? findEntry(key);
    const step = {
      way: resumed ? Way.Traverse : way,
      change,
      is_remembered: !!known?.spots.size,
      has_fragment: !!address.fragment,
      restores: !!restoring,
      keeps_on_query_change: !!restoring?.keep_on_query_change,
    };
    if (change >= Change.Query) awaitsRender = way !== Way.Foreign && way !== Way.Load;
    const goal = machine.goal(cx.core, step);
    if (goal === Goal.Leave && key === from?.key) {
      from.address = address;
      return false;
    }
    const spots = goal === Goal.Remembered ? known!.spots : goal === Goal.Keep ? from!.spots : undefined;
    current = visit({ key, address, spots: new Map(spots) });
    resumes = false;
    if (goal === Goal.Leave) {
      begin(undefined);
      return false;
    }
    begin({
      spots,
      resets:
        goal === Goal.Top || goal === Goal.TopThenFragment || (!!spots && change === Change.Path && way !== Way.Load),
      fragment: goal === Goal.Fragment || goal === Goal.TopThenFragment ? address.fragment : undefined,
      isLoad: way === Way.Load,
      focusedBefore: restoring?.move_focus && machine.isNewPage(cx.core, step) ? document.activeElement : undefined,
    });
    for (const tracker of cx.shared.trackers) tracker.release();
    cx.remeasure();
    return true;
  }

  function afterRouter(): void {
    if (isShowing()) return cx.measureNow();
    if (!task || interpreter()) return;
    // On the web the new route renders in this frame, and its effects may then scroll as they like.
    for (const [name, scroller] of panes)
      if (task.spots || task.resets) moveTo(scroller, task.spots?.get(name)?.position ?? 0);
    task.resets = false;
  }

  return {
    get entry() {
      return current;
    },
    get isBusy() {
      return !!task;
    },
    rendered,
    record,
    enter,
    afterRouter: () => queueMicrotask(afterRouter),
    assumeRendered: () => (awaitsRender = false),
    stop: runner.stop,
    resume: () => (resumes = true),
    hold(land) {
      if (task || !isAnyPictureLoading()) return;
      begin({ land });
      cx.remeasure();
    },
    *measure() {
      if (!isShowing()) return;
      if (task) {
        panes = findPanes(cx);
        if ([...panes.values()].some(runner.wasScrolled)) begin(undefined);
        else runner.place(task, panes);
      }

      yield Phase.Place;
      // The trackers have found their scrollers by now.
      panes = findPanes(cx);
      if (task && runner.finish(task, panes)) begin(undefined);
      record();
      if (task) {
        cx.observeTree(document);
        for (const type of ["load", "error"]) cx.untilMeasure(cx.on(document, type, cx.remeasure, QUIETLY));
      }
      for (const [name, scroller] of panes) {
        cx.follow(scroller, () => {
          if (task && runner.wasScrolled(scroller)) begin(undefined);
          if (!task?.spots && !awaitsRender) current!.spots.set(name, spotOf(scroller));
        });
      }
    },
  };
}
