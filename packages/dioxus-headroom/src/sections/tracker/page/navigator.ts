// Turns commands, links and paging keys into trips, and tells Rust how each goes.

import { moveFocusTo } from "../../../bridge/page/navigation";
import * as machine from "../../../generated/types/core/sections";
import { TripStage } from "../../../generated/types/shared";
import { type Commands, type Context, emitTrip } from "../../../generated/types/wire/tracker";
import { listenForPaging } from "./keys";
import { Tracker } from "./tracker";
import { Traveller } from "./travel";

export interface Navigator {
  isMoving(): boolean;
  onScroll(position: number): void;
  readonly commands: Commands;
  goTo(element: HTMLElement, instant?: boolean): void;
  /** Makes a section the active one, where the page is. */
  choose(element: HTMLElement): void;
  /** Ends any trip, and the choice of a section. */
  release(): void;
}

/** `onChange` is called as a trip starts and ends, and `onStart` after the first of those. */
export function createNavigator(cx: Context, tracker: Tracker, onChange: () => void, onStart: () => void): Navigator {
  const { core } = cx;
  const traveller = new Traveller(cx);

  function choose(element: HTMLElement | undefined): void {
    tracker.choose(element, traveller.isMoving);
    tracker.decide();
    onChange();
  }

  function go(destination: () => number, element?: HTMLElement, instant = false): void {
    traveller.interrupt();
    const tell = (stage: TripStage, position: number): void =>
      emitTrip(cx, { stage, position, section: element ? tracker.all.indexOf(element) : null });
    tell(TripStage.Before, destination());
    // At once, so that a Tab on the way goes on from there.
    if (element && !instant) moveFocusTo(element);
    // A drawer that is about to close keeps focus from the page.
    const wasRefused = element && !instant && document.activeElement !== element;
    traveller.go({
      scroller: tracker.scroller,
      destination,
      instant,
      onEnd(arrived) {
        if (arrived && wasRefused) moveFocusTo(element);
        if (arrived && element) cx.shared.history?.hold(() => tracker.scroller.scrollTo(destination()));
        choose(arrived ? element : undefined);
        tell(arrived ? TripStage.After : TripStage.Interrupted, tracker.scroller.position());
      },
    });
    choose(element);
    onStart();
  }

  const goTo = (element: HTMLElement, instant?: boolean): void => go(() => tracker.landing(element), element, instant);

  function goToFound(element: HTMLElement | null | undefined, target: string | number): void {
    if (element) goTo(element);
    else cx.warn(`\`go_to\` found no such target: ${target}`);
  }

  listenForPaging(cx, tracker, (position, section) => go(() => position, section));

  return {
    goTo,
    choose,
    release() {
      traveller.interrupt();
      choose(undefined);
    },
    isMoving: () => traveller.isMoving,
    onScroll: (position) => traveller.onScroll(position),
    commands: {
      go_to_index: ({ index }) => goToFound(tracker.all[index], index),
      go_to_id: ({ id }) => goToFound(tracker.withId(id) ?? document.getElementById(id), id),
      go_to_position: ({ position }) => go(() => machine.landing(core, tracker.scroller, position, 0)),
      step({ by }) {
        const section = tracker.all[(machine.view(core).active ?? -1) + by];
        if (section) goTo(section);
      },
    },
  };
}
