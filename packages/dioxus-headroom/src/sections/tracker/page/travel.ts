// Carries out the steps of the core's trips.

import { prefersStillness, QUIETLY, READER_INPUT } from "../../../bridge/page/helpers/dom";
import { SCROLL_IDLE, watchScrollEnd } from "../../../bridge/page/helpers/scroll-end";
import type { Scroller } from "../../../bridge/page/types";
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

export interface Traveller {
  isMoving(): boolean;
  go(trip: Trip): void;
  interrupt(): void;
  onScroll(position: number): void;
}

export function createTraveller(cx: Context): Traveller {
  const { core } = cx;
  const snapping = cx.patches();
  const stall = watchScrollEnd(cx, land, { idle: LONGEST_PAUSE });
  let current: Trip | undefined;
  let listeners: (() => void)[] = [];
  let frame = 0;

  function take(step: TripStep): void {
    if (step === TripStep.Glide) stall.postpone();
    else if (step === TripStep.Land) land();
    else if (step === TripStep.Arrived) end(true);
  }

  function animate(): void {
    const position = machine.tripPositionAt(core, performance.now());
    if (position === null) return land();
    current!.scroller.scrollTo(position);
    frame = requestAnimationFrame(animate);
  }

  function land(): void {
    const { scroller, destination } = current!;
    const target = destination();
    stall.cancel();
    machine.landTrip(core, target);
    scroller.scrollTo(target);
    // Its last scroll event comes in the next frame, and is not the reader's either.
    frame = requestAnimationFrame(() => {
      frame = requestAnimationFrame(() => take(machine.checkLanding(core, scroller.position(), destination())));
    });
  }

  function end(arrived: boolean): void {
    const trip = current!;
    current = undefined;
    cancelAnimationFrame(frame);
    stall.cancel();
    for (const off of listeners) off();
    snapping.clear();
    trip.scroller.guides--;
    trip.onEnd(arrived);
  }

  function interrupt(): void {
    if (!current) return;
    const { scroller } = current;
    if (machine.isGliding(core)) scroller.scrollTo(scroller.position());
    end(machine.interruptTrip(core, scroller.position()));
  }

  // The scroller outlives the widget, and must not be left guided.
  cx.onDestroy(() => current && current.scroller.guides--);
  cx.onDestroy(() => cancelAnimationFrame(frame));

  return {
    isMoving: () => !!current,
    interrupt,
    onScroll: (position) => current && take(machine.tripScrolled(core, position)),
    go(trip) {
      const { scroller } = (current = trip);
      const target = trip.destination();
      const pace = { ...cx.options, instant: trip.instant || prefersStillness() };
      const step = machine.startTrip(core, scroller.position(), target, performance.now(), pace);
      listeners = READER_INPUT.map((type) => cx.on(window, type, interrupt, QUIETLY));
      scroller.guides++;
      for (const bar of scroller.bars) bar.show();
      if (step === TripStep.Glide) {
        scroller.scrollTo(target, "smooth");
        stall.postpone(LONGEST_START);
      } else if (step === TripStep.Animate) {
        // Each step would snap.
        snapping.impose(scroller.element, "scroll-snap-type", "none");
        frame = requestAnimationFrame(animate);
      } else take(step);
    },
  };
}
