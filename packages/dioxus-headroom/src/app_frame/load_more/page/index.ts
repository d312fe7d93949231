// `LoadMore` and `use_load_more`.

import {
  isRendered,
  PASSIVE_CAPTURE,
  Phase,
  rect,
  rulerFor,
  type Scroller,
  type SharedFeed,
} from "../../../bridge/page";
import * as machine from "../../../generated/types/core/loader";
import { type Content, type Edge, LoadStatus, Zone } from "../../../generated/types/shared";
import { type Commands, type Context, emitCall, emitIdle, type Widget } from "../../../generated/types/wire/load_more";
import { type Anchor, dropAnchor } from "./anchor";
import { beginFailure } from "./failure";
import { endOfList, List } from "./rows";
import { isInSight } from "../../sight";

/** The reader's place is held for this many milliseconds after they were last near, for what renders late. */
const LINGER = 1000;
const UNREAD: Content = { length: 0, elements: 0, rows: 0, has_new_end: false };

/** The length of the list. The page's own won't do, as that does not grow until the view is full. */
function lengthOfList(element: Element, edge: Edge, top: number): number {
  if (edge === "bottom") return top;
  const holder = endOfList(element).parentElement!;
  const ends = [holder.firstElementChild!, holder.lastElementChild!].map((box) => rect(box).bottom);
  return Math.max(...ends) - rect(element).bottom;
}

export default function loadMore(cx: Context): Widget {
  return new LoadMoreWidget(cx);
}

class LoadMoreWidget implements Widget, SharedFeed {
  readonly element: HTMLElement;
  scroller?: Scroller;
  readonly #cx: Context;
  readonly #list: List;
  readonly #releaseAnchor: (delay?: number) => void;
  readonly #wake: (delay?: number) => void;
  #anchor?: Anchor;
  #span = { top: 0, height: 0 };
  #length = 0;
  #isRendered = false;
  #zone = Zone.Away;
  #status = LoadStatus.Idle;
  #call = 0;
  #resets: number;
  /** A call has ended, and what it added has not been measured. */
  #isStale = false;
  /** A chat scrolls to its end as it mounts, and must not be taken to be at its start. */
  #isStarting = true;
  #endFailure?: () => void;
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
      () => (this.#status === LoadStatus.AwaitingRows || this.#isReplaced()) && cx.remeasure(),
    );
    this.#releaseAnchor = cx.timer(() => this.isBusy || this.#zone !== Zone.Away || (this.#anchor = undefined));
    this.#wake = cx.timer(cx.remeasure);
    let frame = requestAnimationFrame(() => (frame = requestAnimationFrame(() => this.#start())));
    cx.onDestroy(() => cancelAnimationFrame(frame));
    cx.shared.feeds.add(this);
    cx.shared.history?.review();
  }

  get edge(): Edge {
    return this.#cx.options.edge;
  }

  get isBusy(): boolean {
    const isLoading = this.#status === LoadStatus.Calling || this.#status === LoadStatus.AwaitingRows;
    return isLoading || this.#isStale || (this.#isStarting && !this.#cx.options.disabled);
  }

  mayHaveMore(): boolean {
    const { core, options } = this.#cx;
    return !options.disabled && this.#isInSight(Infinity) && machine.mayHaveMore(core, this.#content());
  }

  load(): void {
    if (machine.demand(this.#cx.core, this.#content())) this.#beginCall();
  }

  destroy(): void {
    this.#cx.shared.feeds.delete(this);
    this.#list.observe(false);
    this.#endFailure?.();
    // A hook outlives its element.
    if (this.#status !== LoadStatus.Idle) emitIdle(this.#cx);
  }

  adjust(): boolean {
    const [cx, scroller] = [this.#cx, this.scroller!];
    if (this.#resets !== cx.options.resets || this.#isReplaced()) this.#startAfresh();
    // While the history brings the reader back, it holds their place.
    if (cx.shared.history?.isRestoring()) this.#anchor = undefined;
    this.#anchor?.hold();
    if (this.#isStale) cx.shared.history?.review();
    this.#isStale = false;
    this.#isRendered = isRendered(this.element);
    this.#span = rulerFor(this.element, scroller).span();
    this.#length = lengthOfList(this.element, cx.options.edge, this.#span.top);
    if (cx.options.disabled) machine.disable(cx.core);
    this.#decide(scroller.position());
    return true;
  }

  *measure(): Generator<Phase> {
    yield Phase.Measure;
    const scroller = (this.scroller = this.#cx.findScroller(this.element));
    // Content may have come since the last layout.
    this.#cx.follow(scroller, (position) =>
      this.#anchor || this.#isStale || this.#zone !== Zone.Away ? this.adjust() : this.#decide(position),
    );
    this.adjust();
  }

  #start(): void {
    [this.#isStarting, this.#isStale] = [false, true];
    this.#cx.remeasure();
  }

  #content(): Content {
    return this.#list.content(this.#length);
  }

  #isInSight(margin: number): boolean {
    return this.#isRendered && isInSight(this.element, this.scroller!, margin);
  }

  #isReplaced(): boolean {
    const { disabled, is_deferred: isDeferred } = this.#cx.options;
    // An app that disables it during a call may need that call to end.
    return !(disabled && this.#status === LoadStatus.Calling) && this.#list.isReplaced(isDeferred);
  }

  #startAfresh(): void {
    [this.#resets, this.#anchor] = [this.#cx.options.resets, undefined];
    machine.reset(this.#cx.core);
    this.#list.remember();
    this.#show();
  }

  #zoneAt(position: number): Zone {
    const [{ core, options }, scroller, { top, height }] = [this.#cx, this.scroller!, this.#span];
    if (options.disabled || !this.#isRendered) return Zone.Away;
    const bottom = position + scroller.height;
    const [above, below] = [position - top - height, top - bottom];
    // With nothing scrolled out of view, the reader can't have passed anything.
    const behind =
      options.edge === "top"
        ? bottom < scroller.extent - 1 && below + height
        : position > 0 && above + height + scroller.total("top", "reserved");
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
    if (this.#anchor && before !== zone && zone === Zone.Away) this.#releaseAnchor(LINGER);
    if (this.#isStarting) return;
    const content = zone === Zone.Away && this.#status !== LoadStatus.AwaitingRows ? UNREAD : this.#content();
    if (machine.update(this.#cx.core, zone, content, performance.now())) this.#beginCall();
    else this.#show();
  }

  #beginCall(): void {
    const cx = this.#cx;
    // What the app shows for a failure is no row.
    if (this.#status !== LoadStatus.Failed) this.#list.remember();
    this.#anchor = cx.options.edge === "top" ? dropAnchor(this.element, this.scroller!) : undefined;
    emitCall(cx, { call: ++this.#call, resets: this.#resets });
    this.#show();
  }

  #finish(error: string | null): void {
    const cx = this.#cx;
    if (error === null) machine.finish(cx.core, cx.options.is_deferred, performance.now());
    else {
      cx.warn(`\`on_load\` failed: ${error}`);
      machine.fail(cx.core, performance.now());
    }
    // Rust knows already.
    if (machine.status(cx.core) === LoadStatus.Idle) this.#status = LoadStatus.Idle;
    this.#isStale = true;
    if (this.#anchor) this.#releaseAnchor(LINGER);
    this.#show();
    cx.remeasure();
  }

  #show(): void {
    const cx = this.#cx;
    const [before, status, wakesAt] = [this.#status, machine.status(cx.core), machine.wakesAt(cx.core)];
    const [isIdle, hasFailed] = [status === LoadStatus.Idle, status === LoadStatus.Failed];
    this.#status = status;
    this.#list.observe(!isIdle || this.#zone !== Zone.Away);
    this.#wake(wakesAt === null ? undefined : wakesAt - performance.now());
    cx.set(this.element, "@data-state", isIdle ? "idle" : hasFailed ? "failed" : "loading");
    if (status === before) return;
    if (isIdle) emitIdle(cx);
    cx.shared.history?.review();
    this.#endFailure?.();
    const after = (tell: typeof machine.nudge) => (): void => {
      tell(cx.core);
      this.#decide(this.scroller!.position());
    };
    const listeners = { onTry: after(machine.nudge), onOnline: after(machine.reconnect) };
    this.#endFailure = hasFailed ? beginFailure(cx, cx.options.failed_label, listeners) : undefined;
  }
}
