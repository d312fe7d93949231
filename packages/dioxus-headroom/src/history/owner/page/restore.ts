// Brings the page to where an entry should be, and holds it there while late content arrives.

import {
  atRest,
  fragmentTarget,
  isRendered,
  offsetOf,
  PASSIVE_CAPTURE,
  READER_INPUT,
  rect,
  type Scroller,
} from "../../../bridge/page";
import { isAnyPictureLoading, isTopFragment, openAround } from "../../../bridge/page/navigation";
import * as machine from "../../../generated/types/core/history";
import type { Place } from "../../../generated/types/shared";
import type { Context } from "../../../generated/types/wire/owner";
import type { Places } from "../../journal";
import { focusPage } from "./focus";
import { moveTo, type Panes, placeOf } from "./panes";

/** Late content is waited for this many milliseconds. */
const PATIENCE = 5000;
const START: Place = { position: 0, extent: 0 };

/** What a step through the history asks for. */
export interface Restoration {
  places?: Places;
  /** Whether a scroller with no place goes to its start. */
  resets?: boolean;
  fragment?: string;
  /** In place of a fragment: puts the page at a target that it has already reached once. */
  land?(): void;
  /** The page has just loaded, so a scroller that has moved is where the browser or the reader put it. */
  isLoad?: boolean;
  /** Where focus was before a new page. Absent if focus is not to move. */
  focusedBefore?: Element | null;
}

export class Restorer {
  readonly #cx: Context;
  readonly #giveUp: () => void;
  readonly #setDeadline: (delay?: number) => void;
  /** Where the last `finish` left each scroller. */
  readonly #leftAt = new Map<Scroller, Place>();
  readonly #moved = new Set<Scroller>();
  #listeners: (() => void)[] = [];
  /** Whether all the content that the positions need is there. */
  #isWhole = true;
  #landedOn?: Element;
  #frame = 0;

  /** `giveUp` is called when the reader takes over, or the content does not come. */
  constructor(cx: Context, giveUp: () => void) {
    this.#cx = cx;
    this.#giveUp = giveUp;
    this.#setDeadline = cx.timer(giveUp);
    cx.onDestroy(() => this.#endAutoScrolls());
  }

  /** Moves the scrollers. Call before the bars measure. */
  place({ places, resets, isLoad }: Restoration, panes: Panes): void {
    const { core } = this.#cx;
    this.#isWhole = [...(places ?? [])].every(([name, { position }]) => !position || panes.has(name));
    for (const [name, scroller] of panes) {
      const isNew = !this.#leftAt.has(scroller);
      const wanted = places?.get(name) ?? (resets && isNew ? START : undefined);
      if (!wanted || (isLoad && isNew && offsetOf(scroller))) continue;
      this.#isWhole &&= machine.isWhole(core, wanted, scroller);
      const aim = machine.aim(core, wanted, scroller);
      if (isNew || Math.abs(aim - offsetOf(scroller)) >= 1) {
        this.#beginAutoScroll([scroller]);
        moveTo(scroller, aim);
      }
    }
  }

  /** Goes to the fragment and moves focus. Call once the bars have measured. Returns whether all is done. */
  finish(restoration: Restoration, panes: Panes): boolean {
    const { land, fragment, focusedBefore } = restoration;
    if (land) {
      this.#beginAutoScroll(panes.values());
      land();
    }
    const isFound = fragment === undefined || this.#landOnFragment(restoration, panes);
    const mayMove = !!(land ?? this.#landedOn) && isAnyPictureLoading();
    if (focusedBefore !== undefined && focusPage(focusedBefore, this.#landedOn, panes.get("main")))
      restoration.focusedBefore = undefined;
    for (const scroller of panes.values()) this.#leftAt.set(scroller, placeOf(scroller));
    if (!this.#listeners.length) {
      this.#listeners = READER_INPUT.map((type) => this.#cx.on(window, type, this.#giveUp, PASSIVE_CAPTURE));
      this.#setDeadline(PATIENCE);
    }
    return this.#isWhole && isFound && !mayMove && restoration.focusedBefore === undefined;
  }

  /** Whether someone else has scrolled since the last `finish`. */
  wasScrolled(scroller: Scroller): boolean {
    const left = this.#leftAt.get(scroller);
    if (left) scroller.measure();
    return !!left && machine.wasScrolled(this.#cx.core, left, placeOf(scroller));
  }

  stop(): void {
    for (const off of this.#listeners.splice(0)) off();
    this.#setDeadline();
    this.#leftAt.clear();
    this.#landedOn = undefined;
  }

  /** Returns whether the target was there. */
  #landOnFragment({ fragment, isLoad }: Restoration, panes: Panes): boolean {
    const target = fragmentTarget(`#${fragment}`);
    if (!target) return isTopFragment(`#${fragment}`);
    openAround(target);
    if (!isRendered(target)) return false;
    const scroller = this.#cx.findScroller(target);
    const isElsewhere =
      offsetOf(scroller) && Math.abs(rect(target).top - scroller.top) > scroller.total("top", "height") + 1;
    if (isLoad && !this.#landedOn && isElsewhere) return true;
    this.#beginAutoScroll([scroller, ...panes.values()]);
    atRest(target, () => target.scrollIntoView({ behavior: "instant" }));
    if (target !== this.#landedOn) for (const tracker of this.#cx.shared.trackers) tracker.arrivedAt(target);
    this.#landedOn = target;
    return true;
  }

  /** The bars must not take a move for the reader's. Its scroll event comes in the next frame. */
  #beginAutoScroll(scrollers: Iterable<Scroller>): void {
    for (const scroller of scrollers)
      if (!this.#moved.has(scroller) && this.#moved.add(scroller)) scroller.autoScrolls++;
    cancelAnimationFrame(this.#frame);
    this.#frame = requestAnimationFrame(() => (this.#frame = requestAnimationFrame(() => this.#endAutoScrolls())));
  }

  #endAutoScrolls(): void {
    cancelAnimationFrame(this.#frame);
    for (const scroller of this.#moved) scroller.autoScrolls--;
    this.#moved.clear();
  }
}
