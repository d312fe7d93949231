// A trip is a scroll that the kit makes to a target. The core says what to do next, and this does it.

import {
  PASSIVE_CAPTURE,
  type Patches,
  prefersReducedMotion,
  READER_INPUT,
  SCROLL_IDLE,
  type ScrollEnd,
  type Scroller,
  watchScrollEnd,
} from "../../../bridge/page";
import * as machine from "../../../generated/types/core/sections";
import { TripStep } from "../../../generated/types/shared";
import type { Context } from "../../../generated/types/wire/tracker";

/** A smooth scroll has stopped short if it pauses for this long, or takes this long to start. */
const LONGEST_PAUSE = SCROLL_IDLE * 2;
const LONGEST_START = SCROLL_IDLE * 4;

export interface Trip {
  scroller: Scroller;
  instant: boolean;
  /** Asked again on arrival: images may have loaded on the way. */
  destination(): number;
  onEnd(arrived: boolean): void;
}

export class Traveller {
  readonly #cx: Context;
  readonly #snapping: Patches;
  readonly #stall: ScrollEnd;
  #trip?: Trip;
  #listeners: (() => void)[] = [];
  #frame = 0;

  constructor(cx: Context) {
    this.#cx = cx;
    this.#snapping = cx.patches();
    this.#stall = watchScrollEnd(cx, () => this.#land(), { idle: LONGEST_PAUSE });
    cx.onDestroy(() => {
      // The scroller outlives the widget.
      if (this.#trip) this.#trip.scroller.autoScrolls--;
      cancelAnimationFrame(this.#frame);
    });
  }

  get isMoving(): boolean {
    return !!this.#trip;
  }

  go(trip: Trip): void {
    const [cx, { scroller }] = [this.#cx, (this.#trip = trip)];
    const target = trip.destination();
    const pace = { ...cx.options, instant: trip.instant || prefersReducedMotion() };
    const step = machine.startTrip(cx.core, scroller.position(), target, performance.now(), pace);
    this.#listeners = READER_INPUT.map((type) => cx.on(window, type, () => this.interrupt(), PASSIVE_CAPTURE));
    scroller.autoScrolls++;
    for (const bar of scroller.bars) bar.show();
    if (step === TripStep.Glide) {
      scroller.scrollTo(target, "smooth");
      this.#stall.postpone(LONGEST_START);
    } else if (step === TripStep.Animate) {
      // Each frame's scroll would snap.
      this.#snapping.impose(scroller.element, "scroll-snap-type", "none");
      this.#frame = requestAnimationFrame(() => this.#animate());
    } else this.#take(step);
  }

  interrupt(): void {
    if (!this.#trip) return;
    const [{ core }, { scroller }] = [this.#cx, this.#trip];
    // Only another scroll stops a smooth one.
    if (machine.isGliding(core)) scroller.scrollTo(scroller.position());
    this.#end(machine.interruptTrip(core, scroller.position()));
  }

  onScroll(position: number): void {
    if (this.#trip) this.#take(machine.tripScrolled(this.#cx.core, position));
  }

  #take(step: TripStep): void {
    if (step === TripStep.Glide) this.#stall.postpone();
    else if (step === TripStep.Land) this.#land();
    else if (step === TripStep.Arrived) this.#end(true);
  }

  #animate(): void {
    const position = machine.tripPositionAt(this.#cx.core, performance.now());
    if (position === null) return this.#land();
    this.#trip!.scroller.scrollTo(position);
    this.#frame = requestAnimationFrame(() => this.#animate());
  }

  /** Jumps the rest of the way, and then checks that the target has not moved. */
  #land(): void {
    const [{ core }, { scroller, destination }] = [this.#cx, this.#trip!];
    const target = destination();
    this.#stall.cancel();
    machine.landTrip(core, target);
    scroller.scrollTo(target);
    // Its last scroll event comes in the next frame, and is not the reader's either.
    const check = (): void => this.#take(machine.checkLanding(core, scroller.position(), destination()));
    this.#frame = requestAnimationFrame(() => (this.#frame = requestAnimationFrame(check)));
  }

  #end(arrived: boolean): void {
    const trip = this.#trip!;
    this.#trip = undefined;
    cancelAnimationFrame(this.#frame);
    this.#stall.cancel();
    for (const off of this.#listeners) off();
    this.#snapping.clear();
    trip.scroller.autoScrolls--;
    trip.onEnd(arrived);
  }
}
