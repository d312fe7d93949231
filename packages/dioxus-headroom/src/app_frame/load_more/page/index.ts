// `LoadMore` and `use_load_more`.

import {
  isRendered,
  PASSIVE_CAPTURE,
  type Patches,
  Phase,
  ROUNDING,
  rulerFor,
  type Scroller,
  type SharedFeed,
} from "../../../bridge/page";
import { isVisible } from "../../../bridge/page/sight";
import * as machine from "../../../generated/types/core/loader";
import { Arrival, type Edge, LoadStatus, Prospect, Zone } from "../../../generated/types/shared";
import {
  type Commands,
  type Context,
  emitCall,
  emitStatus,
  type Widget,
} from "../../../generated/types/wire/load_more";
import { anchorOf } from "../../../history/place/anchor";
import { isReturning, reviewReturns } from "../../../history/place/returns";
import { listenForTries } from "../../tries";
import { announce } from "./failure";
import { List } from "./list";
import { endOfList, lengthBelow } from "./rows";
import { keepFromAnchoring } from "./stay";

/** The reader's place is held for this many milliseconds after they were last near, for what renders late. */
const LINGER = 1000;

const isLoading = (status: LoadStatus): boolean => status === LoadStatus.Calling || status === LoadStatus.AwaitingRows;

export default function loadMore(cx: Context): Widget {
  return new LoadMoreWidget(cx);
}

class LoadMoreWidget implements Widget, SharedFeed {
  readonly element: HTMLElement;
  scroller?: Scroller;
  addsAbove = false;
  readonly #cx: Context;
  readonly #list: List;
  readonly #unanchored: Patches;
  readonly #releaseAnchor: (delay?: number) => void;
  readonly #wake: (delay?: number) => void;
  #span = { top: 0, height: 0 };
  #content = { length: 0, has_more_elements: false, arrival: Arrival.Nothing };
  #isRendered = false;
  #zone = Zone.Away;
  #status = LoadStatus.Idle;
  #call = 0;
  #resets: number;
  /** A call has ended, and what it added has not been measured. */
  #isStale = false;
  /** A chat scrolls to its end as it mounts, and must not be taken to be at its start. */
  #isStarting = true;
  #alert?: Element;
  #stallListeners: (() => void)[] = [];
  #lookouts: (() => void)[] = [];

  readonly commands: Commands = {
    finish: ({ call, error }) => call === this.#call && this.#status === LoadStatus.Calling && this.#finish(error),
    retry: () => this.#cx.options.disabled || this.load(),
  };

  constructor(cx: Context) {
    this.#cx = cx;
    this.element = cx.element!;
    this.#resets = cx.options.resets;
    this.#list = new List(
      this.element,
      () => cx.options.edge,
      () => this.#onListChange(),
    );
    this.#unanchored = cx.patches();
    this.#releaseAnchor = cx.timer(() => this.isBusy || this.#zone !== Zone.Away || (this.addsAbove = false));
    this.#wake = cx.timer(cx.remeasure);
    let frame = requestAnimationFrame(() => (frame = requestAnimationFrame(() => this.#start())));
    cx.onDestroy(() => cancelAnimationFrame(frame));
    cx.shared.feeds.add(this);
    reviewReturns(cx);
  }

  get edge(): Edge {
    return this.#cx.options.edge;
  }

  get isBusy(): boolean {
    const isWaiting = this.#isStarting || this.#status === LoadStatus.Holding;
    return isLoading(this.#status) || this.#isStale || (isWaiting && !this.#cx.options.disabled);
  }

  prospect(): Prospect {
    const { core, options } = this.#cx;
    if (this.isBusy) return Prospect.More;
    if (options.disabled || !this.#isInSight(Infinity)) return Prospect.Nothing;
    if (this.#status === LoadStatus.Failed) return Prospect.Failed;
    return machine.isStalled(core) ? Prospect.Stalled : Prospect.More;
  }

  pause(): number {
    return machine.pausesUntil(this.#cx.core) - performance.now();
  }

  load(): void {
    if (machine.demand(this.#cx.core, this.#content.length)) this.#beginCall();
  }

  destroy(): void {
    this.#cx.shared.feeds.delete(this);
    this.#list.observe(false);
    this.#alert?.remove();
    // A hook outlives its element.
    if (this.#status !== LoadStatus.Idle) emitStatus(this.#cx, { loading: false, failed: false });
  }

  adjust(): boolean {
    const [cx, scroller] = [this.#cx, this.scroller!];
    this.#hearApp();
    // Whatever is bringing the reader back holds their place.
    if (isReturning(cx)) this.addsAbove = false;
    if (this.addsAbove) anchorOf(cx, scroller).hold((change) => machine.hold(cx.core, change, scroller));
    this.#isRendered = isRendered(this.element);
    this.#span = rulerFor(this.element, scroller).span();
    const length = cx.options.edge === "top" ? lengthBelow(this.element) : this.#span.top;
    const hasGrown = length > this.#content.length;
    this.#content = { ...this.#list.read(), length };
    // In a webview, the rows may arrive after the message that their request has ended.
    if (this.#isStale || (hasGrown && machine.isStalled(cx.core))) reviewReturns(cx);
    this.#isStale = false;
    this.#decide(scroller.position());
    return true;
  }

  *measure(): Generator<Phase> {
    yield Phase.Measure;
    const scroller = (this.scroller = this.#cx.findScroller(this.element));
    // Content may have come since the last layout.
    this.#cx.follow(scroller, (position) => {
      if (this.addsAbove) anchorOf(this.#cx, scroller).onScroll();
      if (this.addsAbove || this.#isStale || this.#zone !== Zone.Away || this.#zoneAt(position) !== Zone.Away)
        this.adjust();
    });
    this.adjust();
  }

  #start(): void {
    [this.#isStarting, this.#isStale] = [false, true];
    this.#cx.remeasure();
  }

  #isInSight(margin: number): boolean {
    return this.#isRendered && isVisible(this.element, { scroller: this.scroller!, margin });
  }

  /** A change in the list can matter though it moves nothing. */
  #onListChange(): void {
    const { core, remeasure } = this.#cx;
    const isWaiting = this.#status === LoadStatus.AwaitingRows || this.#status === LoadStatus.Holding;
    // New text in the rows of a list that had ended may be a new list.
    const mayBeAnother = this.#status === LoadStatus.Idle && machine.isStalled(core) && this.#list.hasNewWords();
    if (mayBeAnother) machine.nudge(core);
    if (isWaiting || mayBeAnother || this.#list.hasLostRows()) remeasure();
  }

  /** Tells the core what the app has said, and whether the list has been replaced. */
  #hearApp(): void {
    const { core, options } = this.#cx;
    const { is_deferred, loading, ended, failed, disabled, resets } = options;
    machine.hear(core, { is_deferred, is_told: loading !== null, is_loading: !!loading, ended, has_failed: failed });
    if (disabled) machine.disable(core);
    const isReset = this.#resets !== resets;
    // An app that sets `disabled` during a call may need that call to end.
    if (!isReset && ((disabled && this.#status === LoadStatus.Calling) || !this.#list.hasLostRows())) return;
    [this.#resets, this.addsAbove] = [resets, false];
    const arrival = this.#list.forget();
    if (isReset) machine.reset(core);
    else machine.replaceRows(core, arrival);
    if (machine.status(core) !== this.#status) this.#show(false);
  }

  #zoneAt(position: number): Zone {
    const [{ core, options }, scroller, { top, height }] = [this.#cx, this.scroller!, this.#span];
    if (options.disabled || !this.#isRendered) return Zone.Away;
    const bottom = position + scroller.height;
    const [above, below] = [position - top - height, top - bottom];
    // With nothing scrolled out of view, the reader can't have passed anything.
    const behind =
      options.edge === "top"
        ? bottom < scroller.extent - ROUNDING && below + height
        : position > 0 && above + height + scroller.room("top", {});
    const ahead = options.edge === "top" ? above : below;
    const zone = machine.zone(core, ahead, behind === false ? -Infinity : behind, options.margin);
    const isHidden = zone !== Zone.Away && !this.#isInSight(options.margin);
    this.#lookOut(isHidden);
    return isHidden ? Zone.Away : zone;
  }

  /** Another scroller, or a transition, may bring a hidden list into sight. */
  #lookOut(isWanted: boolean): void {
    if (!isWanted) for (const off of this.#lookouts.splice(0)) off();
    else if (!this.#lookouts.length)
      this.#lookouts = ["scroll", "transitionend"].map((type) =>
        this.#cx.on(window, type, () => this.#decide(this.scroller!.position()), PASSIVE_CAPTURE),
      );
  }

  #decide(position: number): void {
    const before = this.#zone;
    const zone = (this.#zone = this.#zoneAt(position));
    if (this.addsAbove && before !== zone && zone === Zone.Away) this.#releaseAnchor(LINGER);
    if (zone === Zone.Away) this.#unanchored.clear();
    if (this.#isStarting) return;
    if (machine.update(this.#cx.core, zone, this.#content, performance.now())) this.#beginCall();
    else this.#show();
  }

  #beginCall(): void {
    const [cx, scroller] = [this.#cx, this.scroller!];
    this.addsAbove = cx.options.edge === "top";
    if (this.addsAbove) anchorOf(cx, scroller).drop();
    else keepFromAnchoring(this.#unanchored, endOfList(this.element), scroller);
    emitCall(cx, { call: ++this.#call, resets: this.#resets });
    this.#show();
  }

  #finish(error: string | null): void {
    const cx = this.#cx;
    if (error === null) machine.finish(cx.core, performance.now());
    else {
      cx.warn(`\`on_load\` failed: ${error}`);
      machine.fail(cx.core, performance.now());
    }
    this.#isStale = true;
    this.#show();
    cx.remeasure();
  }

  /** Notes the present rows, so that later changes can be compared with them. */
  #mark(before: LoadStatus, status: LoadStatus): void {
    const { is_deferred: isDeferred, loading, disabled } = this.#cx.options;
    const hasWaited = before === LoadStatus.AwaitingRows;
    const hasEnded = hasWaited || before === LoadStatus.Holding;
    const isInDoubt = this.#content.arrival === Arrival.Unsure || this.#content.arrival === Arrival.Placeholder;
    if (hasEnded && isInDoubt && isDeferred && loading === null && !disabled && status === LoadStatus.Calling)
      this.#cx.warn("it can't tell whether the app is loading, so it waited; give it `loading`, or an `async` handler");
    if (!hasWaited && status !== LoadStatus.Calling && status !== LoadStatus.Failed) return;
    this.#list.mark(hasWaited && this.#content.arrival === Arrival.Unsure);
    this.#content = { ...this.#content, has_more_elements: false, arrival: Arrival.Nothing };
    // What the app shows for a failure is no row.
    if (before !== LoadStatus.Failed && status !== LoadStatus.Failed) this.#list.sample();
  }

  /** After a call has failed or added nothing, an attempt to scroll asks for another call. */
  #listenWhileStalled(): void {
    const cx = this.#cx;
    const hasFailed = (): boolean => this.#status === LoadStatus.Failed;
    if (!machine.isStalled(cx.core) || (this.#zone === Zone.Away && !hasFailed()))
      return this.#stallListeners.splice(0).forEach((stop) => stop());
    if (this.#stallListeners.length) return;
    const tell = (news: typeof machine.nudge): void => {
      news(cx.core);
      this.#decide(this.scroller!.position());
    };
    const isPastEnd = (way: number): boolean => {
      const [{ top, height }, position] = [this.#span, this.scroller!.position()];
      return cx.options.edge === "top"
        ? way < 0 && top + height >= position - ROUNDING
        : way > 0 && top <= position + this.scroller!.height + ROUNDING;
    };
    this.#stallListeners = [
      cx.on(window, "online", () => tell(machine.reconnect)),
      ...listenForTries(cx, this.scroller!.element, (way) => (hasFailed() || isPastEnd(way)) && tell(machine.nudge)),
    ];
  }

  #show(marks = true): void {
    const cx = this.#cx;
    const [before, status, wakesAt] = [this.#status, machine.status(cx.core), machine.wakesAt(cx.core)];
    const [loading, failed] = [isLoading(status), status === LoadStatus.Failed];
    this.#status = status;
    this.#list.observe(status !== LoadStatus.Idle || this.#zone !== Zone.Away);
    this.#wake(wakesAt === null ? undefined : wakesAt - performance.now());
    this.#listenWhileStalled();
    cx.set(this.element, "@data-state", loading ? "loading" : failed ? "failed" : "idle");
    const label = cx.options.failed_label;
    if (this.#alert && this.#alert.textContent !== label) this.#alert.textContent = label;
    if (status === before) return;
    if (marks) this.#mark(before, status);
    if (status !== LoadStatus.Calling) emitStatus(cx, { loading, failed });
    if (this.addsAbove) this.#releaseAnchor(LINGER);
    reviewReturns(cx);
    this.#alert?.remove();
    this.#alert = failed ? announce(cx, label) : undefined;
  }
}
