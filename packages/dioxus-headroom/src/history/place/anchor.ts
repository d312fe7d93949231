// Keeps the reader's row in view while the page shows, wherever the browser does not. No engine's scroll anchoring works
// at the very top, through a turn or in a list with no keys, and WebKitGTK 2.50 has none.
// https://bugs.webkit.org/show_bug.cgi?id=171099

import {
  ancestors,
  atRest,
  type BaseContext,
  css,
  offsetOf,
  rect,
  type Scroller,
  type SharedFeed,
} from "../../bridge/page";
import type { Displacement } from "../../generated/types/shared";
import { aimAt, aimAtMatch } from "./find";
import { isIntact, note, type Noted, stillThere } from "./note";
import { Search } from "./search";
import { offsetAt } from "./view";

/** A row that has been made anew is looked for among this many elements each way. */
const REACH = 2048;

/** Asks the core where to scroll, if anywhere. */
export type Decide = (displacement: Displacement, scroller: Scroller) => number | null;

export const moveTo = (scroller: Scroller, offset: number): void =>
  scroller.scrollTo(Math.round(offset + scroller.position() - offsetOf(scroller)));

/** Engines with no scroll anchoring do not have the property. */
const browserAnchors = (element: Element): boolean => css(element).getPropertyValue("overflow-anchor") === "auto";

export class Anchor {
  /** None at the very top, where new rows should show. */
  noted?: Noted;
  /** Whether the browser would hold that element still. */
  isBrowsers = false;
  /** Rows round it have come and gone, though the content may be as long as it was. */
  isDisturbed = false;
  readonly #scroller: Scroller;
  readonly #feeds: Set<SharedFeed>;
  #size = { height: 0, extent: 0 };
  /** The last offset that was heard, the one before it, and the frame that it was heard in. */
  #heard = { offset: 0, before: 0, frame: NaN };

  constructor(scroller: Scroller, feeds: Set<SharedFeed>) {
    this.#scroller = scroller;
    this.#feeds = feeds;
  }

  get heardOffset(): number {
    return this.#heard.offset;
  }

  /** Whether all that was noted is still there, where it was. */
  isCurrent(): boolean {
    const [{ noted }, scroller] = [this, this.#scroller];
    if (noted?.landmark.position !== offsetOf(scroller) || !noted.marked.every(stillThere)) return false;
    const own = stillThere(noted.own);
    return !!own && Math.abs(offsetAt(rect(own), scroller) - noted.own.top) < 1;
  }

  /** Notes what is in view now. */
  drop(): void {
    const scroller = this.#scroller;
    scroller.measure();
    const [offset, above] = [offsetOf(scroller), this.#feedsAbove()];
    // Content above such a feed does not move as rows are added, so it can't be the anchor.
    const y = Math.max(
      scroller.top + scroller.total("top", "visible") * scroller.scale,
      ...above.map(({ element }) => rect(element).bottom),
    );
    const ends = [...this.#feeds].map(({ element }) => element);
    // A `FollowEnd` holds the end in place of a row, and a row even at the start once it has let go.
    const holdsRow = !(scroller.follower?.isFollowing ?? !(offset || above.length));
    this.noted = holdsRow ? note(scroller, ends, y) : undefined;
    const own = this.noted?.own.element.deref();
    this.isBrowsers = [own ?? [], own ? ancestors(own, scroller.element) : [], scroller.element]
      .flat()
      .every(browserAnchors);
    this.isDisturbed = false;
    this.#size = { height: scroller.height, extent: scroller.extent };
    this.#heard = { offset, before: offset, frame: NaN };
  }

  /** Call for each scroll. It reads no layout. */
  onScroll(): void {
    const [offset, before] = [offsetOf(this.#scroller), this.#heard.offset];
    if (offset !== before) this.#heard = { offset, before, frame: Number(document.timeline.currentTime) };
  }

  /** Makes up for whatever has moved the row. Call after layout. */
  hold(decide: Decide): void {
    const [scroller, { noted }, size, heard] = [this.#scroller, this, this.#size, this.#heard];
    if (!noted) return;
    scroller.measure();
    const hasNewWidth = scroller.element.clientWidth !== noted.landmark.width;
    const isResized = hasNewWidth || scroller.height !== size.height;
    if (!isResized && scroller.extent === size.extent && !this.isDisturbed) return;
    const before = heard.frame === Number(document.timeline.currentTime) ? heard.before : heard.offset;
    const hasFeed = this.#feedsAbove().length > 0;
    // A virtual list makes up for its own rows.
    if (noted.landmark.index && !noted.landmark.trail && !hasNewWidth && !hasFeed) return;
    // A scroll of the kit's finds its own target.
    if ((!before && !hasFeed && scroller.follower?.isFollowing === undefined) || scroller.autoScrolls)
      return this.drop();
    const isSame = isIntact(noted);
    const shift = isSame ? this.#shiftOf(noted, hasNewWidth) : this.#shiftByName(noted, size.extent);
    [this.#size, this.isDisturbed] = [{ height: scroller.height, extent: scroller.extent }, false];
    if (isSame && !hasNewWidth && Math.abs(shift) < 1) return;
    const offset = decide(
      {
        shift,
        noted_at: noted.landmark.position,
        before,
        now: offsetOf(scroller),
        is_resized: isResized,
        browser_anchors: this.isBrowsers,
        is_browsers_row: isSame && !hasFeed,
      },
      scroller,
    );
    if (offset !== null) {
      moveTo(scroller, offset);
      scroller.follower?.carry();
    }
    this.drop();
  }

  /** The feeds at the top of a list in this scroller, which may be about to add rows there. */
  #feedsAbove(): SharedFeed[] {
    return [...this.#feeds].filter((feed) => feed.scroller === this.#scroller && feed.addsAbove);
  }

  #shiftOf({ landmark, own, marked }: Noted, hasNewWidth: boolean): number {
    const [scroller, element] = [this.#scroller, stillThere(own)];
    if (element && hasNewWidth) return aimAt(landmark, scroller, element) - landmark.position;
    const shifts = atRest(element ?? scroller.element, () =>
      [own, ...marked].flatMap((seen) => {
        const found = stillThere(seen);
        return found && rect(found).height ? offsetAt(rect(found), scroller) - seen.top : [];
      }),
    ).sort((a, b) => Math.abs(a) - Math.abs(b));
    // While a feed loads above, a date heading may stay first. Otherwise the element that moved least is the anchor.
    if (this.#feedsAbove().some(({ isBusy }) => isBusy))
      return shifts[scroller.position() === offsetOf(scroller) ? shifts.length - 1 : 0] ?? 0;
    return shifts[0] ?? 0;
  }

  #shiftByName({ landmark }: Noted, extentBefore: number): number {
    const scroller = this.#scroller;
    const growth = scroller.position() === offsetOf(scroller) ? scroller.extent - extentBefore : 0;
    const match = new Search(landmark, scroller, landmark.position + Math.max(0, growth), REACH).match();
    if (match) return aimAtMatch(landmark, scroller, match) - landmark.position;
    return this.#feedsAbove().some(({ isBusy }) => isBusy) ? growth : 0;
  }
}

const createAnchors = (): WeakMap<Scroller, Anchor> => new WeakMap();

/** A scroller has one anchor, however many widgets hold it, so that no change is made up for twice. */
export function anchorOf(cx: BaseContext, scroller: Scroller): Anchor {
  const anchors = cx.once(createAnchors);
  if (!anchors.has(scroller)) anchors.set(scroller, new Anchor(scroller, cx.shared.feeds));
  return anchors.get(scroller)!;
}
