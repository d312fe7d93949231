// Moves the page to a place, until it arrives or the reader takes over.

import { SectionsOp as Op } from "../generated/ops";
import { prefersStillness, QUIETLY, READER_INPUT, SCROLL_IDLE } from "../shared/dom";
import type { Context, Scroller } from "../types";
import type { SectionOptions } from "./options";

export interface Trip {
  scroller: Scroller;
  instant?: boolean;
  /** Asked again on arrival: images may have loaded on the way. */
  destination(): number;
  onEnd(arrived: boolean): void;
}

export interface Traveller {
  readonly moving: boolean;
  go(trip: Trip): void;
  interrupt(): void;
  onScroll(position: number): void;
}

export function createTraveller(cx: Context<SectionOptions>): Traveller {
  const snapping = cx.patches();
  const stalled = cx.timer(() => (frame = requestAnimationFrame(() => arrive())));
  let current: (Trip & { target: number; native: boolean; listeners: (() => void)[] }) | undefined;
  let frame = 0;

  function end(arrived: boolean): void {
    const trip = current;
    if (!trip) return;
    current = undefined;
    cancelAnimationFrame(frame);
    stalled();
    for (const off of trip.listeners) off();
    snapping.clear();
    trip.scroller.guides--;
    trip.onEnd(arrived);
  }

  function arrive(corrections = 2): void {
    if (!current) return;
    current.native = false;
    stalled();
    const { scroller } = current;
    const target = current.destination();
    scroller.scrollTo(target);
    // On a busy page, what is left of a smooth scroll can land on top of this one.
    const check = (): void =>
      corrections && Math.abs(scroller.position() - target) >= 1 ? arrive(corrections - 1) : end(true);
    // Its last scroll event comes in the next frame, and is not the reader's either.
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(() => (frame = requestAnimationFrame(check)));
  }

  function interrupt(): void {
    if (!current) return;
    const { scroller, native, target } = current;
    if (native) scroller.scrollTo(scroller.position());
    end(!native && Math.abs(scroller.position() - target) < 1);
  }

  function animate(scroller: Scroller, target: number, duration: number): void {
    const { x1, y1, x2, y2 } = cx.options;
    const [from, started] = [scroller.position(), performance.now()];
    cx.core(Op.SetEasing, x1, y1, x2, y2);
    // Each step would snap.
    snapping.impose(scroller.element, "scroll-snap-type", "none");
    const step = (): void => {
      const time = (performance.now() - started) / duration;
      if (time >= 1) return arrive();
      scroller.scrollTo(cx.core(Op.Ease, from, target, time));
      frame = requestAnimationFrame(step);
    };
    frame = requestAnimationFrame(step);
  }

  // The scroller outlives the widget, and must not be left guided.
  cx.onDestroy(() => current && current.scroller.guides--);
  cx.onDestroy(() => cancelAnimationFrame(frame));

  return {
    get moving() {
      return !!current;
    },
    interrupt,
    go(trip) {
      const { scroller } = trip;
      const { duration } = cx.options;
      const target = trip.destination();
      const instant =
        trip.instant || duration === 0 || prefersStillness() || Math.abs(scroller.position() - target) < 1;
      const listeners = READER_INPUT.map((type) => cx.on(window, type, interrupt, QUIETLY));
      current = { ...trip, target, listeners, native: !instant && duration === undefined };
      scroller.guides++;
      for (const bar of scroller.bars) bar.show();
      if (instant) arrive();
      else if (duration) animate(scroller, target, duration);
      else {
        scroller.scrollTo(target, "smooth");
        stalled(SCROLL_IDLE * 4);
      }
    },
    onScroll(position) {
      if (!current?.native) return;
      cancelAnimationFrame(frame);
      if (Math.abs(position - current.target) < 1) arrive();
      else stalled(SCROLL_IDLE * 2);
    },
  };
}
