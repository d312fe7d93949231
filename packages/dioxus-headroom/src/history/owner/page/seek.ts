// Finds where a scroller should be for a place, and has its feeds load the rows up to there.

import { offsetOf, type Scroller, type SharedFeed } from "../../../bridge/page";
import * as machine from "../../../generated/types/core/history";
import { type Aim, Prospect } from "../../../generated/types/shared";
import type { ReadersPlace } from "../../journal";
import { Finder, UNSEEN } from "../../place/find";
import type { Batch } from "./changes";
import type { Context } from "./context";

export class Seeker {
  /** The last answer of `aim`. */
  last?: Aim;
  readonly #cx: Context;
  readonly #place: ReadersPlace;
  readonly #scroller: Scroller;
  readonly #counts = { calls: 0, spare_calls: 0, retries: 0 };
  #finder?: Finder;
  /** Once the reader has been shown their place, no more is loaded for it. */
  #hasArrived = false;

  constructor(cx: Context, place: ReadersPlace, scroller: Scroller) {
    this.#cx = cx;
    this.#place = place;
    this.#scroller = scroller;
  }

  /** `wakeAfter` gets the milliseconds after which it should be asked again, though nothing has changed. */
  aim({ added, changed }: Batch, wakeAfter: (delay: number) => void): Aim {
    const [place, scroller, search] = [this.#place, this.#scroller, this.#finder?.search];
    const isInside = (element: Element): boolean => scroller.element.contains(element);
    if (search) {
      for (const element of added.filter(isInside)) search.lookInside(element);
      for (const element of changed.filter(isInside)) search.look(element);
    }
    this.#finder ??= place.landmark && new Finder(place.landmark, place.position, scroller);

    const own = [...this.#cx.shared.feeds].filter((feed) => (feed.scroller ?? scroller) === scroller);
    const prospects = own.map((feed) =>
      (place.position || place.landmark) && !this.#hasArrived ? feed.prospect() : Prospect.Nothing,
    );
    const prospect: Prospect = Math.max(Prospect.Nothing, ...prospects);
    const feeds = own.filter((_, index) => prospects[index] === prospect);
    const isReversed = scroller.position() !== offsetOf(scroller) || place.position < 0;
    const supply = {
      ...this.#counts,
      prospect,
      grows_at_start: !isReversed && feeds.every(({ edge }) => edge === "top"),
    };
    const aim = (this.last = machine.aim(this.#cx.core, place, this.#finder?.sight() ?? UNSEEN, supply, scroller));
    this.#hasArrived ||= !aim.awaits_rows && aim.position !== 0 && own.length > 0;
    if (aim.calls && !feeds.some(({ isBusy }) => isBusy))
      this.#call(feeds[this.#counts.calls % feeds.length]!, prospect !== Prospect.More, wakeAfter);
    return aim;
  }

  #call(feed: SharedFeed, isRetry: boolean, wakeAfter: (delay: number) => void): void {
    const counts = this.#counts;
    if (isRetry && feed.pause() > 0) return wakeAfter(feed.pause());
    counts.calls++;
    counts.retries = isRetry ? counts.retries + 1 : 0;
    if (this.last!.is_spare && !isRetry) counts.spare_calls++;
    feed.load();
  }
}
