// Finds where a scroller should be for a place, and has its feeds load the rows up to there.

import { offsetOf, type Scroller } from "../../../bridge/page";
import * as machine from "../../../generated/types/core/history";
import type { Context } from "../../../generated/types/wire/owner";
import type { ReadersPlace } from "../../journal";
import type { CensusTaker } from "../../landmarks/census";
import { findLandmark, UNSEEN } from "../../landmarks/find";

export class Seeker {
  /** Whether the last `aim` left a call under way that the place needs. */
  isLoading = false;
  readonly #cx: Context;
  readonly #census: CensusTaker;
  readonly #counts = { calls: 0, spare_calls: 0 };
  /** Once the reader has been shown their place, no more is loaded for it. */
  #hasArrived = false;

  constructor(cx: Context, census: CensusTaker) {
    this.#cx = cx;
    this.#census = census;
  }

  /** Returns the scroller's offset for now. */
  aim(place: ReadersPlace, scroller: Scroller): number {
    const { landmark, position } = place;
    const census = landmark && this.#census.current();
    const seen = landmark ? findLandmark(landmark, position, scroller, census!) : UNSEEN;
    const own = [...this.#cx.shared.feeds].filter((feed) => (feed.scroller ?? scroller) === scroller);
    const feeds = position && !this.#hasArrived ? own.filter((feed) => feed.isBusy || feed.mayHaveMore()) : [];
    const isReversed = scroller.position() !== offsetOf(scroller) || position < 0;
    const supply = {
      ...this.#counts,
      may_grow: feeds.length > 0,
      grows_at_start: !isReversed && feeds.every(({ edge }) => edge === "top"),
    };
    const aim = machine.aim(this.#cx.core, place, seen, supply, scroller);
    this.isLoading = aim.wants_more;
    this.#hasArrived ||= !aim.wants_more && aim.position !== 0 && own.length > 0;
    if (aim.wants_more && !feeds.some(({ isBusy }) => isBusy)) {
      this.#counts.calls++;
      if (landmark && census!.elements.length >= landmark.elements) this.#counts.spare_calls++;
      feeds[this.#counts.calls % feeds.length]!.load();
    }
    return aim.position;
  }
}
