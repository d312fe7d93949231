// Notes where the reader is. A webview tells of a new route only once the old one has gone, so the landmark is chosen
// ahead of need: every half screen, at rest, and before a click. Any other frame notes only its pixels.

import { offsetOf, SCROLL_IDLE, type Scroller } from "../../../bridge/page";
import type { Context } from "../../../generated/types/wire/owner";
import type { Places } from "../../journal";
import { CensusTaker } from "../../landmarks/census";
import { chooseLandmark } from "../../landmarks/choose";
import { isKeyed, placeOf } from "./panes";

/** The page is at rest after this many milliseconds. A page that is costly to look over waits for a longer pause. */
const REST = 40;

export class Bookmarks {
  readonly census = new CensusTaker();
  readonly #cx: Context;
  readonly #awaitRest: (delay?: number) => void;
  /** When the last scroll was, if its landmark has yet to be chosen. */
  #scrolledAt?: number;

  /** `onRest` is called when scrolling has ended. */
  constructor(cx: Context, onRest: () => void) {
    this.#cx = cx;
    // Restarting the timer in each frame would cost more than all the rest of a scroll.
    this.#awaitRest = cx.timer(() => {
      const pause = this.census.isAtHand() ? REST : SCROLL_IDLE;
      if (performance.now() - this.#scrolledAt! < pause) return this.#awaitRest(pause);
      this.#scrolledAt = undefined;
      onRest();
    });
  }

  /** The landmark is kept, unless `isExact` or the scroller has another width. */
  note(places: Places, name: string, scroller: Scroller, isExact: boolean): void {
    const { element } = scroller;
    let { landmark } = places.get(name) ?? {};
    if (!offsetOf(scroller) || !this.#cx.options.restoring) landmark = undefined;
    else if (isExact || (landmark && landmark.width !== element.clientWidth)) {
      const ends = [...this.#cx.shared.feeds].map((feed) => feed.element);
      landmark = chooseLandmark(scroller, this.census.current(), ends);
    }
    const left = isKeyed(name) ? element.scrollLeft : 0;
    const sideways = left ? ([left, element.clientWidth, element.scrollWidth] as const) : undefined;
    places.set(name, { ...placeOf(scroller), landmark, sideways: sideways && [...sideways] });
  }

  noteScroll(places: Places, name: string, scroller: Scroller): void {
    const isFar = Math.abs(offsetOf(scroller) - (places.get(name)?.landmark?.position ?? 0)) * 2 > scroller.height;
    this.note(places, name, scroller, isFar && this.census.isAtHand());
    if (this.#scrolledAt === undefined && this.#cx.options.restoring) this.#awaitRest(REST);
    this.#scrolledAt = performance.now();
  }
}
