// Knows which entry the page is at, records its positions, and does what the core decides for each step.

import { PASSIVE_CAPTURE, Phase, root, type Scroller } from "../../../bridge/page";
import { isAnyPictureLoading } from "../../../bridge/page/navigation";
import { openOverlays } from "../../../bridge/page/sight";
import * as machine from "../../../generated/types/core/history";
import { Change, Goal, HistoryKind, type Rendered, type SessionState, Step } from "../../../generated/types/shared";
import type { Context } from "../../../generated/types/wire/owner";
import type { Session } from "../../drivers/driver";
import { type Entry, Journal } from "../../journal";
import { type Address, changeBetween, isSameRoute, parse } from "../../journal/address";
import { anchorOf, moveTo } from "../../place/anchor";
import { Bookmarks, hasSameContent } from "./bookmarks";
import { type Batch, Changes } from "./changes";
import { countLocks, type Departure, judgeStep, mayHaveOpened } from "./overlay";
import { mayStay, PaneFinder, type Panes } from "./panes";
import { type Restoration, Restorer } from "./restore";

/** What passes from one owner to the next, as when a layout is replaced or suspended. */
interface Lasting {
  readonly journal: Journal;
  state: SessionState;
  entry?: Entry;
  restoration?: Restoration;
}

/** A route's closed dialog has this many milliseconds to open before the page behind it moves. */
const OPENING_TIME = 150;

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
  readonly #changes: Changes;
  readonly #paneFinder: PaneFinder;
  readonly #endOpening: (delay?: number) => void;
  #panes: Panes = new Map();
  /** What was open when the last step had ended. */
  #overlays?: WeakSet<Element>;
  /** Whether the page is waiting for a route's overlay to open. */
  #isOpening = false;

  constructor(cx: Context) {
    this.#cx = cx;
    const restores = !!cx.options.restoring;
    this.#lasting = cx.once(createLasting);
    this.#bookmarks = new Bookmarks(cx, restores, () => this.record());
    this.#restorer = new Restorer(cx, () => this.#end());
    this.#changes = new Changes(cx, restores ? (parents) => this.#bookmarks.onSwap(parents, this.#panes) : undefined);
    this.#paneFinder = new PaneFinder(cx);
    this.#endOpening = cx.timer(() => ((this.#isOpening = false), cx.remeasure()));
    this.#changes.observe(false);
  }

  get journal(): Journal {
    return this.#lasting.journal;
  }

  get entry(): Entry | undefined {
    return this.#lasting.entry;
  }

  /** The entry, once the page shows its route. */
  get shownEntry(): Entry | undefined {
    return this.#isRendered() ? this.entry : undefined;
  }

  get awaitsWrite(): boolean {
    return this.#lasting.state.awaits_write;
  }

  get isRestoring(): boolean {
    return !!this.#lasting.restoration;
  }

  /** With `isExact` off, it keeps the landmarks that it has. */
  record(isExact = true): void {
    if (this.#lasting.restoration?.places || this.#isOpening || !this.#isRendered()) return;
    // Holding a row would work against a `KeepPlace` that is on its way to another.
    if ([...this.#cx.shared.keepers].some(({ isRestoring }) => isRestoring)) return;
    for (const [name, scroller] of this.#panes)
      if (scroller.element.isConnected) this.#bookmarks.note(this.entry!.places, name, scroller, isExact);
  }

  /** A pane that holds `link` stays where it is. */
  enter(step: Step, key: number, address: Address, link?: Element): boolean {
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
    const { isOverlay, kept } = remembered ?? {};
    lasting.entry = this.journal.visit({ key, address, places: new Map(places), isOverlay, kept, tab: known?.tab });
    this.#bookmarks.keep([]);
    if (goal === Goal.Leave) {
      this.#begin(undefined);
      return false;
    }
    const departure = from && this.#depart(from, goal === Goal.Remembered);
    const isNewRoute = change >= Change.Query && goal !== Goal.Keep && step !== Step.Loaded;
    const isGliding = [...this.#panes.values()].some(({ autoScrolls }) => autoScrolls);
    const isReplaced = (name: string): boolean => !hasSameContent(departure?.samples.get(name));
    this.#begin({
      places,
      isReturn: goal === Goal.Remembered,
      from: restoring && isNewRoute ? departure : undefined,
      moves: (name, { element }) => (link ? !element.contains(link) : !isNewRoute || isReplaced(name)),
      wasMoving: goal === Goal.Remembered && (isGliding || this.#bookmarks.isScrolling),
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
    // A `KeepPlace` may yet claim the step.
    if ((!restoration?.places && !restoration?.resets) || this.#cx.shared.keepers.size) return;
    for (const [name, scroller] of this.#panes)
      if (!mayStay(name, scroller)) moveTo(scroller, restoration.places?.get(name)?.position ?? 0);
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
    this.#changes.observe(this.isRestoring);
    const batch = this.#changes.take();
    if (!this.#isRendered()) return;
    this.#meetKeepers();
    const { restoration } = lasting;
    if (restoration) {
      this.#findPanes();
      const scrolled = [...this.#panes].find((pane) => this.#restorer.wasScrolled(restoration, ...pane));
      if (scrolled) this.#end(scrolled[0]);
      else this.#keepIfBehind(restoration, batch);
      if (!scrolled && !this.#isOpening) this.#restorer.place(restoration, this.#panes, batch);
    }

    yield Phase.Placed;
    // The trackers have found their scrollers by now, and the sticky boxes know what they cover.
    this.#findPanes();
    if (lasting.restoration && !this.#isOpening && this.#restorer.finish(lasting.restoration, this.#panes, batch))
      this.#end();
    // Another step may come before this one has ended, or before a new pane has come to rest.
    for (const [name, scroller] of cx.options.restoring ? this.#panes : [])
      if (lasting.restoration || !this.#bookmarks.samples.has(name)) this.#bookmarks.resample(name, scroller);
    this.record(false);
    this.#listen();
  }

  /** Where a step has changed the name of a `KeepPlace`, that moves the page, unless the step has a place of its own. */
  #meetKeepers(): void {
    for (const keeper of this.#cx.shared.keepers) {
      const { restoration } = this.#lasting;
      if (!restoration || !keeper.hasNewName()) continue;
      if (restoration.fragment || (restoration.isReturn && !this.#restorer.hasReached(keeper.scroller!)))
        keeper.giveWay();
      // Focus stays on the tab that was chosen, if that is still there.
      else
        this.#begin(
          document.activeElement === document.body ? { focusedBefore: restoration.focusedBefore } : undefined,
        );
    }
  }

  /** Takes what is known of the page that is being left. */
  #depart(entry: Entry, isReturn: boolean): Departure {
    const [samples, overlays] = [new Map(this.#bookmarks.samples), this.#overlays ?? new WeakSet()];
    this.#bookmarks.samples.clear();
    this.#overlays = undefined;
    return { entry, samples, overlays, isReturn, locks: countLocks(this.#panes) };
  }

  #listen(): void {
    const cx = this.#cx;
    const on = (target: EventTarget, type: string, listener: (event: Event) => void): void =>
      cx.untilMeasure(cx.on(target, type, listener, PASSIVE_CAPTURE));
    for (const [name, scroller] of this.#panes) cx.follow(scroller, () => this.#onScroll(name, scroller));
    if (this.isRestoring) for (const type of ["load", "error", "focusin", "toggle"]) on(document, type, cx.remeasure);
    if (!cx.options.restoring) return;
    if (!this.#lasting.restoration?.from) this.#overlays ??= new WeakSet(openOverlays());
    on(window, "click", () => this.record());
    on(root(), "scroll", ({ target }) => this.#paneFinder.hear(target as Element, this.#panes) && cx.remeasure());
  }

  #findPanes(): void {
    const keyed = this.#cx.options.restoring ? this.#changes.keyed() : [];
    this.#panes = this.#paneFinder.find(keyed, [...this.entry!.places.keys()]);
  }

  #onScroll(name: string, scroller: Scroller): void {
    const lasting = this.#lasting;
    if (lasting.restoration && this.#restorer.wasScrolled(lasting.restoration, name, scroller)) this.#end(name);
    if (!lasting.restoration?.places && !lasting.state.awaits_render && !this.#isOpening)
      this.#bookmarks.noteScroll(lasting.entry!.places, name, scroller);
  }

  /** Turns a step into one that keeps the page where it was, if that is what it is. */
  #keepIfBehind(restoration: Restoration, batch: Batch): void {
    const [cx, entry, { from }] = [this.#cx, this.entry!, restoration];
    if (!from || (from.isJudged && !mayHaveOpened(from, this.#panes, batch))) return;
    const verdict = judgeStep(cx, from, !!renderedRoute(cx)?.keeps_position, this.#panes, batch);
    if (!from.isJudged && (this.#isOpening = verdict.mayBeOpening)) this.#endOpening(OPENING_TIME);
    from.isJudged = true;
    if (verdict.keepsPosition || !verdict.isIntact || from.isReturn)
      [restoration.from, this.#isOpening] = [undefined, false];
    if (!verdict.keepsPosition) return;
    this.#restorer.stop();
    Object.assign(restoration, {
      places: from.entry.places,
      resets: false,
      focusedBefore: undefined,
      moves: undefined,
    });
    Object.assign(entry, { places: new Map(from.entry.places), isOverlay: verdict.isOverlay });
  }

  /** Ends the restoration. A place that was not reached stays saved, unless the reader has scrolled the pane `left`. */
  #end(left?: string): void {
    const saved = [...(this.#lasting.restoration?.places?.keys() ?? [])];
    const panes = saved.map((name): [string, Scroller | undefined] => [name, this.#panes.get(name)]);
    if (saved.length)
      this.#bookmarks.keep(
        panes.filter(([name, scroller]) => name !== left && !(scroller && this.#restorer.hasReached(scroller))),
      );
    this.#begin(undefined);
    if (!this.#cx.options.restoring) return;
    this.#overlays ??= new WeakSet(openOverlays());
    for (const pane of this.#panes) this.#bookmarks.sample(...pane);
  }

  #begin(restoration: Restoration | undefined): void {
    this.#restorer.stop();
    this.#lasting.restoration = restoration;
    this.#isOpening = false;
    this.#changes.observe(!!restoration);
    // What was in view is no longer the reader's row.
    if (restoration && !restoration.land)
      for (const scroller of this.#panes.values()) anchorOf(this.#cx, scroller).noted = undefined;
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
