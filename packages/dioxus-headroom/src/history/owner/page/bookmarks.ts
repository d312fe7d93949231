// Notes where the reader is, and keeps their row there. A webview tells of a new route only once the old one has gone, so
// the landmark is chosen ahead of need: at rest, after a jump and before a click. Any other frame notes only its pixels.

import { offsetOf, type Scroller } from "../../../bridge/page";
import * as machine from "../../../generated/types/core/history";
import type { Places, ReadersPlace } from "../../journal";
import { anchorOf } from "../../place/anchor";
import { isIntact, note, type Noted, stillThere } from "../../place/note";
import { mayStay, type Panes, placeOf, sidewaysOf } from "./panes";
import type { Context } from "./context";

/** The page is at rest after this many milliseconds. */
const REST = 40;

/** What a scroller holds: at the reader's place, and in the middle of its content. A footer may outlast a route. */
export interface Sample {
  view?: Noted;
  middle?: Noted;
}

/** Whether a scroller still has the very elements that it had. */
export const hasSameContent = ({ view, middle }: Sample = {}): boolean =>
  !!(view ?? middle) && [view, middle].every((noted) => !noted || isIntact(noted));

export class Bookmarks {
  /** By the name of each scroller. */
  readonly samples = new Map<string, Sample>();
  readonly #cx: Context;
  readonly #knowsRows: boolean;
  readonly #awaitRest: (delay?: number) => void;
  /** Where each scroller is that never got back to its saved place. That place stands until the reader scrolls it. */
  #unreached = new Map<string, ReadersPlace | undefined>();
  /** When the last scroll was, if its landmark has yet to be chosen. */
  #scrolledAt?: number;

  /** Unless it `knowsRows`, it notes only pixels. `onRest` is called when scrolling has ended. */
  constructor(cx: Context, knowsRows: boolean, onRest: () => void) {
    this.#cx = cx;
    this.#knowsRows = knowsRows;
    // Restarting the timer in each frame would cost more than all the rest of a scroll.
    this.#awaitRest = cx.timer(() => {
      if (performance.now() - this.#scrolledAt! < REST) return this.#awaitRest(REST);
      this.#scrolledAt = undefined;
      onRest();
    });
  }

  get isScrolling(): boolean {
    return this.#scrolledAt !== undefined;
  }

  /** The scrollers with these names keep their saved places for now. */
  keep(unreached: [string, Scroller | undefined][]): void {
    this.#unreached = new Map(unreached.map(([name, scroller]) => [name, scroller && whereIs(scroller)]));
  }

  /** Keeps the row in view through any change of layout, and notes the pixels. With `isExact` it notes the row anew. */
  note(places: Places, name: string, scroller: Scroller, isExact: boolean): void {
    const cx = this.#cx;
    if (!this.#knowsRows) return this.#write(places, name, scroller);
    const anchor = anchorOf(cx, scroller);
    anchor.hold((change) => machine.hold(cx.core, change, scroller));
    if (isExact) this.sample(name, scroller);
    this.#write(places, name, scroller, anchor.noted);
  }

  /** Looks again only if the scroller has moved, or its content has been replaced. */
  resample(name: string, scroller: Scroller): void {
    const sample = this.samples.get(name);
    const hasMoved = (sample?.view?.landmark.position ?? 0) !== offsetOf(scroller);
    if (hasMoved || !hasSameContent(sample)) this.sample(name, scroller);
  }

  sample(name: string, scroller: Scroller): void {
    const anchor = anchorOf(this.#cx, scroller);
    if (!anchor.isCurrent()) anchor.drop();
    let { middle } = this.samples.get(name) ?? {};
    if (!anchor.noted && !mayStay(name, scroller)) middle = undefined;
    else if (!middle || !stillThere(middle.marked[0] ?? middle.own))
      middle = note(scroller, [], scroller.top + (scroller.extent / 2 - scroller.position()) * scroller.scale);
    this.samples.set(name, { view: anchor.noted, middle });
  }

  noteScroll(places: Places, name: string, scroller: Scroller): void {
    if (!this.#knowsRows) return this.#write(places, name, scroller);
    const anchor = anchorOf(this.#cx, scroller);
    const { noted, isBrowsers } = anchor;
    // Where the browser holds the row, a steady scroll needs no new one.
    const from = isBrowsers ? anchor.heardOffset : (noted?.landmark.position ?? 0);
    anchor.onScroll();
    if (Math.abs(offsetOf(scroller) - from) * 2 > scroller.height) this.note(places, name, scroller, true);
    else this.#write(places, name, scroller, noted);
    if (!this.isScrolling) this.#awaitRest(REST);
    this.#scrolledAt = performance.now();
  }

  /** Children of `parents` have come and gone. That may have moved a row, and left the content as long as it was. */
  onSwap(parents: Node[], panes: Panes): void {
    for (const scroller of panes.values()) {
      const anchor = anchorOf(this.#cx, scroller);
      const own = anchor.noted?.own.element.deref();
      if (!own || !parents.some((parent) => parent.contains(own))) continue;
      anchor.isDisturbed = true;
      this.#cx.remeasure();
    }
  }

  #write(places: Places, name: string, scroller: Scroller, noted?: Noted): void {
    const now = whereIs(scroller);
    if (this.#unreached.has(name)) {
      const before = this.#unreached.get(name) ?? now;
      const isSideways = before.sideways?.[0] !== now.sideways?.[0];
      scroller.measure();
      if (!isSideways && !machine.wasScrolled(this.#cx.core, before, placeOf(scroller)))
        return void this.#unreached.set(name, whereIs(scroller));
      this.#unreached.delete(name);
    }
    const isFollowing = scroller.follower?.isFollowing;
    places.set(name, {
      ...now,
      isFollowing,
      landmark: now.position || isFollowing === false ? noted?.landmark : undefined,
    });
  }
}

const whereIs = (scroller: Scroller): ReadersPlace => ({ ...placeOf(scroller), sideways: sidewaysOf(scroller) });
