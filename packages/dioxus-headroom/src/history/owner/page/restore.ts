// Brings the page to where an entry should be, and holds it there while late content arrives.

import {
  fragmentTarget,
  isAnyPictureLoading,
  isRendered,
  isTopFragment,
  QUIETLY,
  READER_INPUT,
  rect,
} from "../../../bridge/page/helpers/dom";
import { openAround } from "../../../bridge/page/helpers/focus";
import { offsetOf } from "../../../bridge/page/helpers/geometry";
import { atRest } from "../../../bridge/page/helpers/motion";
import type { Scroller } from "../../../bridge/page/types";
import * as machine from "../../../generated/types/core/history";
import type { Spot } from "../../../generated/types/shared";
import type { Context } from "../../../generated/types/wire/owner";
import { focusPage } from "./focus";
import type { Spots } from "../../journal/index";
import { moveTo, type Panes, spotOf } from "./panes";

/** Late content is waited for this many milliseconds. */
const PATIENCE = 5000;
const START: Spot = { position: 0, extent: 0 };

export interface Task {
  spots?: Spots;
  /** Whether a scroller with no spot goes to its start. */
  resets?: boolean;
  fragment?: string;
  /** In place of a fragment: puts the page at a target that it has already reached once. */
  land?(): void;
  /** The page has just loaded, so a scroller that has moved is where the browser or the reader put it. */
  isLoad?: boolean;
  /** Where focus was before a new page. Absent if focus is not to move. */
  focusedBefore?: Element | null;
}

export interface Runner {
  /** Moves the scrollers. Call before the bars measure. */
  place(task: Task, panes: Panes): void;
  /** Call once the bars have. Returns whether the task is done. */
  finish(task: Task, panes: Panes): boolean;
  /** Whether someone else has scrolled since the last of those. */
  wasScrolled(scroller: Scroller): boolean;
  stop(): void;
}

export function createRunner(cx: Context, giveUp: () => void): Runner {
  const leftAt = new Map<Scroller, Spot>();
  const guided = new Set<Scroller>();
  const deadline = cx.timer(giveUp);
  let listeners: (() => void)[] = [];
  let isWhole = true;
  let landedOn: Element | undefined;
  let frame = 0;

  function unguide(): void {
    cancelAnimationFrame(frame);
    for (const scroller of guided) scroller.guides--;
    guided.clear();
  }
  cx.onDestroy(unguide);

  /** The bars must not take the move for the reader's. Its scroll event comes in the next frame. */
  function guide(scroller: Scroller): void {
    if (!guided.has(scroller) && guided.add(scroller)) scroller.guides++;
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(() => (frame = requestAnimationFrame(unguide)));
  }

  function wasScrolled(scroller: Scroller): boolean {
    const left = leftAt.get(scroller);
    if (left) scroller.measure();
    return !!left && machine.wasScrolled(cx.core, left, spotOf(scroller));
  }

  /** Returns whether the target was there. */
  function landOnFragment({ fragment, isLoad }: Task, panes: Panes): boolean {
    const target = fragmentTarget(`#${fragment}`);
    if (!target) return isTopFragment(`#${fragment}`);
    openAround(target);
    if (!isRendered(target)) return false;
    const scroller = cx.locate(target);
    const isElsewhere =
      offsetOf(scroller) && Math.abs(rect(target).top - scroller.top) > scroller.total("top", "height") + 1;
    if (isLoad && !landedOn && isElsewhere) return true;
    [scroller, ...panes.values()].forEach(guide);
    atRest(target, () => target.scrollIntoView({ behavior: "instant" }));
    if (target !== landedOn) for (const tracker of cx.shared.trackers) tracker.arrivedAt(target);
    landedOn = target;
    return true;
  }

  return {
    wasScrolled,
    place(task, panes) {
      isWhole = [...(task.spots ?? [])].every(([name, { position }]) => !position || panes.has(name));
      for (const [name, scroller] of panes) {
        const isNew = !leftAt.has(scroller);
        const wanted = task.spots?.get(name) ?? (task.resets && isNew ? START : undefined);
        if (!wanted || (task.isLoad && isNew && offsetOf(scroller))) continue;
        isWhole &&= machine.isWhole(cx.core, wanted, scroller);
        const aim = machine.aim(cx.core, wanted, scroller);
        if (isNew || Math.abs(aim - offsetOf(scroller)) >= 1) {
          guide(scroller);
          moveTo(scroller, aim);
        }
      }
    },
    finish(task, panes) {
      if (task.land) {
        panes.forEach(guide);
        task.land();
      }
      const isFound = task.fragment === undefined || landOnFragment(task, panes);
      const mayMove = !!(task.land ?? landedOn) && isAnyPictureLoading();
      if (task.focusedBefore !== undefined && focusPage(task.focusedBefore, landedOn, panes.get("main")))
        task.focusedBefore = undefined;
      for (const scroller of panes.values()) leftAt.set(scroller, spotOf(scroller));
      if (!listeners.length) {
        listeners = READER_INPUT.map((type) => cx.on(window, type, giveUp, QUIETLY));
        deadline(PATIENCE);
      }
      return isWhole && isFound && !mayMove && task.focusedBefore === undefined;
    },
    stop() {
      for (const off of listeners.splice(0)) off();
      deadline();
      leftAt.clear();
      landedOn = undefined;
    },
  };
}
