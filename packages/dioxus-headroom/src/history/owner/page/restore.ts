// Brings the page to where an entry should be, and holds it there while late content arrives.

import {
  atRest,
  fragmentTarget,
  isRendered,
  offsetOf,
  PASSIVE_CAPTURE,
  type Patches,
  READER_INPUT,
  rect,
  type Scroller,
} from "../../../bridge/page";
import { isAnyPictureLoading, isTopFragment, openAround } from "../../../bridge/page/navigation";
import * as machine from "../../../generated/types/core/history";
import type { Place } from "../../../generated/types/shared";
import type { Context } from "../../../generated/types/wire/owner";
import type { Places, ReadersPlace } from "../../journal";
import type { CensusTaker } from "../../landmarks/census";
import { focusPage } from "./focus";
import type { Departure } from "./overlay";
import { isKeyed, moveSideways, moveTo, type Panes, placeOf } from "./panes";
import { Seeker } from "./seek";

/** Late content is waited for this many milliseconds, after any that a feed loads. */
const PATIENCE = 5000;
const START: ReadersPlace = { position: 0, extent: 0 };

/** What a step through the history asks for. */
export interface Restoration {
  places?: Places;
  /** Whether a scroller with no place goes to its start. */
  resets?: boolean;
  fragment?: string;
  /** The page before, for as long as it may turn out to be behind an overlay. */
  from?: Departure;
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
  /** The same for the sideways position of each keyed one. */
  readonly #leftSideways = new Map<Scroller, [number, number]>();
  readonly #moved = new Set<Scroller>();
  readonly #census: CensusTaker;
  readonly #seekers = new Map<Scroller, Seeker>();
  /** The scrollers that are held at a landmark. */
  readonly #held = new Set<Scroller>();
  readonly #anchoring: Patches;
  #listeners: (() => void)[] = [];
  /** Whether all the content that the positions need is there. */
  #isWhole = true;
  #landedOn?: Element;
  #frame = 0;

  /** `giveUp` is called when the reader takes over, or the content does not come. */
  constructor(cx: Context, census: CensusTaker, giveUp: () => void) {
    this.#cx = cx;
    this.#census = census;
    this.#anchoring = cx.patches();
    this.#giveUp = giveUp;
    this.#setDeadline = cx.timer(giveUp);
    cx.onDestroy(() => this.#endAutoScrolls());
  }

  /** Moves the scrollers. Call before the bars measure. */
  place({ places, resets, isLoad }: Restoration, panes: Panes): void {
    const wasLoading = this.#isLoading();
    this.#isWhole = [...(places ?? [])].every(
      ([name, place]) => !(place.position || place.sideways) || panes.has(name),
    );
    for (const [name, scroller] of panes) {
      const isNew = !this.#leftAt.has(scroller);
      const wanted = places?.get(name) ?? (resets && isNew ? START : undefined);
      if (!wanted || (isLoad && isNew && offsetOf(scroller) && !wanted.landmark)) continue;
      // What is above a landmark may change at any time, so that is held for as long as content is waited for.
      this.#isWhole &&= !wanted.landmark && machine.isWhole(this.#cx.core, wanted, scroller);
      if (wanted.landmark && this.#held.add(scroller))
        this.#anchoring.impose(scroller.element, "overflow-anchor", "none");
      if (isKeyed(name) && !moveSideways(scroller, wanted.sideways)) this.#isWhole = false;
      if (!this.#seekers.has(scroller)) this.#seekers.set(scroller, new Seeker(this.#cx, this.#census));
      const aim = this.#seekers.get(scroller)!.aim(wanted, scroller);
      if (isNew || Math.abs(aim - offsetOf(scroller)) >= 1) {
        this.#beginAutoScroll([scroller]);
        moveTo(scroller, aim);
      }
    }
    if (wasLoading || this.#isLoading()) this.#setDeadline(this.#isLoading() ? undefined : PATIENCE);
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
    for (const [name, scroller] of panes) {
      this.#leftAt.set(scroller, placeOf(scroller));
      if (isKeyed(name)) this.#leftSideways.set(scroller, [scroller.element.scrollLeft, scroller.element.scrollWidth]);
    }
    if (!this.#listeners.length) {
      this.#listeners = READER_INPUT.map((type) => this.#cx.on(window, type, this.#giveUp, PASSIVE_CAPTURE));
      if (!this.#isLoading()) this.#setDeadline(PATIENCE);
    }
    return this.#isWhole && !restoration.from && isFound && !mayMove && restoration.focusedBefore === undefined;
  }

  /** Whether someone else has scrolled since the last `finish`. */
  wasScrolled(scroller: Scroller): boolean {
    const left = this.#leftAt.get(scroller);
    if (!left) return false;
    scroller.measure();
    const { element } = scroller;
    const [sideways, width] = this.#leftSideways.get(scroller) ?? [];
    if (width === element.scrollWidth && Math.abs(sideways! - element.scrollLeft) >= 1) return true;
    return machine.wasScrolled(this.#cx.core, left, placeOf(scroller), !this.#held.has(scroller));
  }

  stop(): void {
    for (const off of this.#listeners.splice(0)) off();
    this.#setDeadline();
    for (const each of [this.#leftAt, this.#leftSideways, this.#seekers, this.#held, this.#anchoring]) each.clear();
    this.#landedOn = undefined;
  }

  #isLoading(): boolean {
    return [...this.#seekers].some(([{ element }, { isLoading }]) => isLoading && element.isConnected);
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
