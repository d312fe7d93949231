// Brings the page to where an entry should be, and holds it there while late content arrives.

import {
  atRest,
  fragmentTarget,
  isRendered,
  offsetOf,
  PASSIVE_CAPTURE,
  READER_INPUT,
  rect,
  ROUNDING,
  type Scroller,
} from "../../../bridge/page";
import { inFlow, stickyAmong } from "../../../bridge/page/flow";
import { isAnyPictureLoading, isTopFragment, openAround } from "../../../bridge/page/navigation";
import * as machine from "../../../generated/types/core/history";
import { type Place, Prospect } from "../../../generated/types/shared";
import type { Places, ReadersPlace } from "../../journal";
import { moveTo } from "../../place/anchor";
import { type Batch, hasAdded } from "./changes";
import { focusPage } from "./focus";
import type { Departure } from "./overlay";
import { mayStay, moveSideways, type Panes, placeOf } from "./panes";
import { Seeker } from "./seek";
import type { Context } from "./context";

/** Late content is waited for this many milliseconds, after any that a feed loads. */
const PATIENCE = 5000;
/** What `focusPage` looks for. */
const CONTENT = "main,[role=main],h1";
const START: ReadersPlace = { position: 0, extent: 0 };

/** What a step through the history asks for. */
export interface Restoration {
  places?: Places;
  /** Whether a scroller with no place goes to its start. */
  resets?: boolean;
  fragment?: string;
  /** The page before, for as long as it may turn out to be behind an overlay. */
  from?: Departure;
  /** Whether a pane that may stay beside the routes must move. This is asked until it says yes for one pane. */
  moves?(name: string, scroller: Scroller): boolean;
  /** Whether the entry's own places are wanted, as on Back. */
  isReturn?: boolean;
  /** No scroller goes nearer its start than this. */
  least?: number;
  /** A scroll was under way, and its last frames may still land. */
  wasMoving?: boolean;
  /** In place of a fragment: puts the page at a target that it has already reached once. */
  land?(): void;
  /** The page has just loaded, so a scroller that has moved is where the browser or the reader put it. */
  isLoad?: boolean;
  /** Where focus was before a new page. Absent if focus is not to move. */
  focusedBefore?: Element | null;
}

/** A key such as Alt only begins a shortcut. After a failure, a button may be the one that tries again. */
function takesOver(cx: Context, event: Event): boolean {
  if (event instanceof KeyboardEvent && /^(Alt|Control|Meta|Shift)$/.test(event.key)) return false;
  const isButton = event.type !== "wheel" && !!(event.target as Element).closest?.("button,[role=button]");
  return !isButton || ![...cx.shared.feeds].some((feed) => feed.prospect() === Prospect.Failed);
}

export class Restorer {
  readonly #cx: Context;
  readonly #giveUp: () => void;
  readonly #setDeadline: (delay?: number) => void;
  readonly #wake: (delay?: number) => void;
  /** Where the last `finish` left each scroller, with its `scrollLeft` and `scrollWidth`. */
  readonly #leftAt = new Map<Scroller, [Place, number, number]>();
  readonly #moved = new Set<Scroller>();
  readonly #seekers = new Map<Scroller, Seeker>();
  /** The panes that this step leaves alone, so far. */
  readonly #staying = new Set<Scroller>();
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
    this.#wake = cx.timer(cx.remeasure);
    cx.onDestroy(() => this.#endAutoScrolls());
  }

  /** Moves the scrollers. Call before the bars measure. */
  place(restoration: Restoration, panes: Panes, batch: Batch): void {
    const { places, resets, isLoad, wasMoving, least = -Infinity } = restoration;
    const wasLoading = this.#isLoading();
    this.#isWhole = [...(places ?? [])].every(
      ([name, place]) => !(place.position || place.sideways) || panes.has(name),
    );
    // A pane that is heard of only later is one that the reader has just scrolled.
    const mayReset = new Set(this.#listeners.length ? this.#staying : panes.values());
    this.#findStaying(restoration, panes);
    for (const [name, scroller] of panes) {
      const isNew = !this.#leftAt.has(scroller);
      const wanted = places?.get(name) ?? (resets && isNew && mayReset.has(scroller) ? START : undefined);
      if (!wanted || this.#staying.has(scroller) || (isLoad && isNew && offsetOf(scroller) && !wanted.landmark))
        continue;
      if (isNew) {
        scroller.opensAtEnd = wanted.isFollowing !== false;
        scroller.follower?.restart();
      }
      // The end is wherever the newest message is by now.
      if (wanted.isFollowing || scroller.follower?.isFollowing) continue;
      // What is above a landmark may change at any time, so that is held for as long as content is waited for.
      this.#isWhole &&= !wanted.landmark && !wasMoving && machine.isWhole(this.#cx.core, wanted, scroller);
      if (!moveSideways(scroller, wanted.sideways)) this.#isWhole = false;
      if (!this.#seekers.has(scroller)) this.#seekers.set(scroller, new Seeker(this.#cx, wanted, scroller));
      const position = Math.max(least, this.#seekers.get(scroller)!.aim(batch, this.#wake).position);
      if (isNew || Math.abs(position - offsetOf(scroller)) >= 1) {
        this.#beginAutoScroll([scroller]);
        moveTo(scroller, position);
      }
    }
    if (wasLoading || this.#isLoading()) this.#setDeadline(this.#isLoading() ? undefined : PATIENCE);
  }

  /** Goes to the fragment and moves focus. Call once the bars have measured. Returns whether all is done. */
  finish(restoration: Restoration, panes: Panes, batch: Batch): boolean {
    const { land, fragment, focusedBefore } = restoration;
    const [isFirst, landedBefore] = [!this.#listeners.length, this.#landedOn];
    if (land) {
      this.#beginAutoScroll(panes.values());
      land();
    }
    const isFound = fragment === undefined || this.#landOnFragment(restoration, panes);
    const mayMove = !!(land ?? this.#landedOn) && isAnyPictureLoading();
    const mayTakeFocus = isFirst || this.#landedOn !== landedBefore || hasAdded(batch, CONTENT);
    if (focusedBefore !== undefined && mayTakeFocus && focusPage(focusedBefore, this.#landedOn, panes.get("main")))
      restoration.focusedBefore = undefined;
    for (const scroller of panes.values())
      if (!this.#staying.has(scroller))
        this.#leftAt.set(scroller, [placeOf(scroller), scroller.element.scrollLeft, scroller.element.scrollWidth]);
    if (isFirst) {
      this.#listeners = READER_INPUT.map((type) =>
        this.#cx.on(window, type, (event) => takesOver(this.#cx, event) && this.#giveUp(), PASSIVE_CAPTURE),
      );
      if (!this.#isLoading()) this.#setDeadline(PATIENCE);
    }
    return this.#isWhole && !restoration.from && isFound && !mayMove && restoration.focusedBefore === undefined;
  }

  /** Whether someone else has scrolled since the last `finish`. */
  wasScrolled(restoration: Restoration, name: string, scroller: Scroller): boolean {
    if (!this.#leftAt.has(scroller)) return false;
    if (scroller.follower?.isFollowing) return scroller.opensAtEnd === false;
    const [left, sideways, width] = this.#leftAt.get(scroller)!;
    scroller.measure();
    const { element } = scroller;
    const landmark = restoration.places?.get(name)?.landmark;
    // A virtual list scrolls by itself, as it measures the rows that a move has brought.
    const isVirtual = !!landmark?.index && !landmark.trail;
    const isSideways = width === element.scrollWidth && Math.abs(sideways - element.scrollLeft) >= 1;
    if (!isSideways && !machine.wasScrolled(this.#cx.core, left, placeOf(scroller))) return false;
    const isOwnDoing = (restoration.wasMoving || isVirtual) && this.#moved.has(scroller);
    if (isOwnDoing) this.#cx.remeasure();
    return !isOwnDoing;
  }

  /** Whether the scroller is back at its place, or was to stay where it is. */
  hasReached(scroller: Scroller): boolean {
    return (
      this.#staying.has(scroller) || !!scroller.follower?.isFollowing || !!this.#seekers.get(scroller)?.last?.is_there
    );
  }

  stop(): void {
    for (const off of this.#listeners.splice(0)) off();
    for (const timer of [this.#setDeadline, this.#wake]) timer();
    for (const scroller of this.#leftAt.keys()) scroller.opensAtEnd = undefined;
    for (const each of [this.#leftAt, this.#seekers, this.#staying]) each.clear();
    this.#landedOn = undefined;
  }

  #findStaying({ moves, places }: Restoration, panes: Panes): void {
    const unsure = moves ? [...panes].filter(([name, scroller]) => mayStay(name, scroller)) : [];
    const staying = unsure.filter(([name, scroller]) => !this.#leftAt.has(scroller) && !moves!(name, scroller));
    this.#staying.clear();
    for (const [name, scroller] of staying) {
      this.#staying.add(scroller);
      // A route may show the last one's content until its own has come.
      if (staying.length === unsure.length && offsetOf(scroller) !== (places?.get(name)?.position ?? 0))
        this.#isWhole = false;
    }
  }

  #isLoading(): boolean {
    return [...this.#seekers].some(([{ element }, { last }]) => last?.awaits_rows && element.isConnected);
  }

  /** Returns whether the target was there. */
  #landOnFragment({ fragment, isLoad }: Restoration, panes: Panes): boolean {
    const target = fragmentTarget(`#${fragment}`);
    if (!target) return isTopFragment(`#${fragment}`);
    openAround(target);
    if (!isRendered(target)) return false;
    const scroller = this.#cx.findScroller(target);
    const isElsewhere =
      offsetOf(scroller) && Math.abs(rect(target).top - scroller.top) > scroller.total("top", "height") + ROUNDING;
    if (isLoad && !this.#landedOn && isElsewhere) return true;
    this.#beginAutoScroll([scroller, ...panes.values()]);
    inFlow(this.#cx, stickyAmong([target], scroller), () =>
      atRest(target, () => target.scrollIntoView({ behavior: "instant" })),
    );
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
