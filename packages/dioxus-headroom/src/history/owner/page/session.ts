// Knows which entry the page is at, records its positions, and does what the core decides for each step.

import { PASSIVE_CAPTURE, Phase, type Scroller } from "../../../bridge/page";
import { isAnyPictureLoading } from "../../../bridge/page/navigation";
import * as machine from "../../../generated/types/core/history";
import { Change, Goal, HistoryKind, type Rendered, type SessionState, Step } from "../../../generated/types/shared";
import type { Context } from "../../../generated/types/wire/owner";
import type { Session } from "../../drivers/driver";
import { type Entry, Journal } from "../../journal";
import { type Address, changeBetween, isSameRoute, parse } from "../../journal/address";
import { Bookmarks } from "./bookmarks";
import { countLocks, judgeStep } from "./overlay";
import { findPanes, moveTo, type Panes } from "./panes";
import { type Restoration, Restorer } from "./restore";

/** What passes from one owner to the next, as when a layout is replaced or suspended. */
interface Lasting {
  readonly journal: Journal;
  state: SessionState;
  entry?: Entry;
  restoration?: Restoration;
}

const SETTLED: SessionState = { awaits_render: false, awaits_write: false, resumes: false };

const createLasting = (): Lasting => ({ journal: new Journal(), state: SETTLED });

/** None while the route's content is out of the page. */
export function renderedRoute({ options, element }: Context): Rendered | null {
  if (!options.restoring) return options.rendered;
  return JSON.parse(element?.getAttribute("data-hr-rendered") ?? "null") as Rendered | null;
}

export class PageSession implements Session {
  readonly #cx: Context;
  readonly #lasting: Lasting;
  readonly #bookmarks: Bookmarks;
  readonly #restorer: Restorer;
  #panes: Panes = new Map();

  constructor(cx: Context) {
    this.#cx = cx;
    this.#lasting = cx.once(createLasting);
    this.#bookmarks = new Bookmarks(cx, () => this.record());
    this.#restorer = new Restorer(cx, this.#bookmarks.census, () => this.#begin(undefined));
    cx.onDestroy(() => this.#bookmarks.census.stop());
  }

  get journal(): Journal {
    return this.#lasting.journal;
  }

  get entry(): Entry | undefined {
    return this.#lasting.entry;
  }

  get awaitsWrite(): boolean {
    return this.#lasting.state.awaits_write;
  }

  get isRestoring(): boolean {
    return !!this.#lasting.restoration;
  }

  /** With `isExact` off, it keeps the landmarks that it has. */
  record(isExact = true): void {
    if (this.#lasting.restoration?.places || !this.#isRendered()) return;
    for (const [name, scroller] of this.#panes)
      if (scroller.element.isConnected) this.#bookmarks.note(this.entry!.places, name, scroller, isExact);
  }

  enter(step: Step, key: number, address: Address): boolean {
    const [cx, lasting, from] = [this.#cx, this.#lasting, this.entry];
    const { restoring } = cx.options;
    const [known, latest] = [this.journal.find(key), this.journal.latestAt(address)];
    const change = changeBetween(from?.address, address);
    const next = machine.after(cx.core, lasting.state, step, {
      change,
      is_current_entry: key === from?.key,
      is_remembered: !!known?.places.size,
      was_route_visited: !!latest,
      is_route_remembered: !!latest?.places.size,
      has_fragment: !!address.fragment,
      restores: !!restoring,
      keeps_on_query_change: !!restoring?.keep_on_query_change,
    });
    const { goal } = next;
    lasting.state = next.state;
    if (next.keeps_entry) {
      from!.address = address;
      return false;
    }
    const remembered = next.is_resumed ? latest : known;
    const places = goal === Goal.Remembered ? remembered!.places : goal === Goal.Keep ? from!.places : undefined;
    lasting.entry = this.journal.visit({ key, address, places: new Map(places), isOverlay: remembered?.isOverlay });
    if (goal === Goal.Leave) {
      this.#begin(undefined);
      return false;
    }
    const departure = from && { entry: from, census: this.#bookmarks.census.last, locks: countLocks(this.#panes) };
    const mayBeOverlay = departure && restoring && change >= Change.Query && goal !== Goal.Keep && step !== Step.Loaded;
    this.#begin({
      places,
      from: mayBeOverlay ? { ...departure, isReturn: goal === Goal.Remembered } : undefined,
      resets: next.resets,
      fragment: goal === Goal.Fragment || goal === Goal.TopThenFragment ? address.fragment : undefined,
      isLoad: step === Step.Loaded,
      focusedBefore: restoring?.move_focus && next.is_new_page ? document.activeElement : undefined,
    });
    for (const tracker of cx.shared.trackers) tracker.release();
    cx.remeasure();
    return true;
  }

  assumeSettled(): void {
    this.#lasting.state = SETTLED;
  }

  restoreIfRendered(): boolean {
    if (!this.#isRendered()) return false;
    this.#cx.measureNow();
    return true;
  }

  restoreEarly(): void {
    const { restoration } = this.#lasting;
    if (!restoration?.places && !restoration?.resets) return;
    for (const [name, scroller] of this.#panes) moveTo(scroller, restoration.places?.get(name)?.position ?? 0);
    restoration.resets = false;
  }

  /** The next new route starts where the reader last left it. */
  resume(): void {
    this.#lasting.state = machine.resume(this.#cx.core, this.#lasting.state);
  }

  /** Calls `land` again while pictures load, until the reader scrolls. */
  hold(land: () => void): void {
    if (this.isRestoring || !isAnyPictureLoading()) return;
    this.#begin({ land });
    this.#cx.remeasure();
  }

  stop(): void {
    this.#restorer.stop();
  }

  *measure(): Generator<Phase> {
    const [cx, lasting] = [this.#cx, this.#lasting];
    if (!this.#isRendered()) return;
    if (lasting.restoration) {
      this.#panes = findPanes(cx);
      if ([...this.#panes.values()].some((scroller) => this.#restorer.wasScrolled(scroller))) this.#begin(undefined);
      else {
        this.#keepIfBehind(lasting.restoration);
        this.#restorer.place(lasting.restoration, this.#panes);
      }
    }

    yield Phase.Place;
    // The trackers have found their scrollers by now.
    this.#panes = findPanes(cx);
    if (lasting.restoration && this.#restorer.finish(lasting.restoration, this.#panes)) this.#begin(undefined);
    this.record(false);
    if (cx.options.restoring) cx.untilMeasure(cx.on(window, "click", () => this.record(), PASSIVE_CAPTURE));
    if (lasting.restoration) {
      // It waits for late content.
      cx.observeTree(document);
      for (const type of ["load", "error", "focusin"])
        cx.untilMeasure(cx.on(document, type, cx.remeasure, PASSIVE_CAPTURE));
    }
    for (const [name, scroller] of this.#panes) cx.follow(scroller, () => this.#onScroll(name, scroller));
  }

  #onScroll(name: string, scroller: Scroller): void {
    const lasting = this.#lasting;
    if (lasting.restoration && this.#restorer.wasScrolled(scroller)) this.#begin(undefined);
    if (!lasting.restoration?.places && !lasting.state.awaits_render)
      this.#bookmarks.noteScroll(lasting.entry!.places, name, scroller);
  }

  /** Turns a step into one that keeps the page where it was, if that is what it is. */
  #keepIfBehind(restoration: Restoration): void {
    const [cx, entry, { from }] = [this.#cx, this.entry!, restoration];
    if (!from) return;
    const isAsked = !!renderedRoute(cx)?.keeps_position;
    const verdict = judgeStep(cx, from, isAsked, this.#panes, () => this.#bookmarks.census.current());
    if (verdict.keepsPosition || !verdict.isIntact || from.isReturn) restoration.from = undefined;
    if (!verdict.keepsPosition) return;
    Object.assign(restoration, { places: from.entry.places, resets: false, focusedBefore: undefined });
    Object.assign(entry, { places: new Map(from.entry.places), isOverlay: verdict.isOverlay });
  }

  #begin(restoration: Restoration | undefined): void {
    this.#restorer.stop();
    this.#lasting.restoration = restoration;
  }

  /** Whether the page shows the current entry's route. Under a suspense boundary or in liveview, that comes late. */
  #isRendered(): boolean {
    const [lasting, shown] = [this.#lasting, renderedRoute(this.#cx)];
    if (!shown || !lasting.entry) return false;
    if (!lasting.state.awaits_render) return true;
    if (shown.route && shown.kind !== HistoryKind.Memory && !isSameRoute(parse(shown.route), lasting.entry.address))
      return false;
    lasting.state = machine.rendered(this.#cx.core, lasting.state);
    return true;
  }
}
