// `FollowEnd`: holds the end while it follows, and the reader's row once it has let go.

import {
  createAnimatedStyle,
  fragmentTarget,
  isRendered,
  isTextField,
  offsetOf,
  type Patches,
  Phase,
  px,
  root,
  type ScrollEnd,
  type Scroller,
  type SharedFollower,
  watchScrollEnd,
} from "../../../bridge/page";
import { liftOf } from "../../../bridge/page/keyboard";
import * as machine from "../../../generated/types/core/follow";
import type { EndSight } from "../../../generated/types/shared";
import { type Commands, type Context, publish, type Widget } from "../../../generated/types/wire/follow_end";
import { anchorOf } from "../../../history/place/anchor";
import { listenForTries } from "../../tries";
import { bottomOf, News } from "./news";

/** If the element's size does not follow its content, this many of its last children are watched for late pictures. */
const WATCHED_ROWS = 20;

const ALL_CHANGES = { subtree: true, childList: true, characterData: true };

export default function followEnd(cx: Context): Widget {
  return new FollowEndWidget(cx);
}

class FollowEndWidget implements Widget, SharedFollower {
  readonly #cx: Context;
  readonly #element: HTMLElement;
  readonly #news: News;
  readonly #anchoring: Patches;
  readonly #rest: ScrollEnd;
  readonly #changes = new MutationObserver((records) => this.#onChange(records));
  readonly #sizes = new ResizeObserver(() => this.#look());
  readonly #addPadding: ReturnType<typeof createAnimatedStyle>;
  #scroller?: Scroller;
  #state?: ReturnType<typeof machine.following>;
  /** How much of the bottom the bars and the sticky boxes take. */
  #room = 0;
  /** Where this widget's last scroll ended. */
  #landedAt = NaN;

  readonly commands: Commands = { scroll_to_end: () => this.restart(true) };

  constructor(cx: Context) {
    this.#cx = cx;
    this.#element = cx.element!;
    this.#news = new News(this.#element);
    this.#anchoring = cx.patches();
    this.#addPadding = createAnimatedStyle(cx, "add");
    this.#rest = watchScrollEnd(cx, () => this.#onRest());
    this.#rest.awaitRelease(window);
    cx.on(document, "selectionchange", () => this.#onSelection());
  }

  get isFollowing(): boolean | undefined {
    return isRendered(this.#element) ? this.#state?.is_following : undefined;
  }

  restart(follows = this.#scroller?.opensAtEnd): void {
    if (!this.#scroller || !isRendered(this.#element)) return;
    this.#scroller.measure();
    machine.restart(this.#cx.core, follows ?? this.#state?.is_following ?? !this.#isLinkedTo(), this.#sight());
    this.keepUp();
  }

  keepUp(): void {
    const [{ core }, scroller] = [this.#cx, this.#scroller!];
    if (!isRendered(this.#element)) return;
    const sight = this.#sight();
    const moves = machine.look(core, sight);
    this.#show();
    if (!moves) return;
    const end = machine.endPosition(core, sight);
    // The scroller's real end may be a little beyond the one that it reports.
    scroller.scrollTo(end < scroller.extent - scroller.height ? end : scroller.extent);
    const landed = { ...sight, position: scroller.position(), offset: (this.#landedAt = offsetOf(scroller)) };
    machine.landed(core, landed);
    for (const bar of scroller.bars) if (!bar.hidden) bar.show(true);
  }

  carry(): void {
    machine.landed(this.#cx.core, this.#sight());
  }

  publish(): void {
    if (this.#state) publish(this.#cx, { ...this.#state, has_let_go: !this.#state.is_following });
  }

  refresh(): void {
    this.publish();
  }

  destroy(): void {
    this.#changes.disconnect();
    this.#sizes.disconnect();
    this.#leaveScroller();
  }

  /** The runtime has called `keepUp` by now. */
  adjust(): boolean {
    const [cx, scroller] = [this.#cx, this.#scroller];
    if (!scroller || this.#state!.is_following) return !!scroller;
    // Older messages may be put in the elements of newer ones.
    const addsAbove = [...cx.shared.feeds].some((feed) => feed.scroller === scroller && feed.addsAbove && feed.isBusy);
    if (addsAbove || scroller.opensAtEnd === false) this.#news.mark(scroller);
    else if (this.#news.hasCome(scroller)) machine.grow(cx.core);
    anchorOf(cx, scroller).hold((change) => machine.hold(cx.core, change, scroller));
    this.#show();
    return true;
  }

  *measure(): Generator<Phase> {
    const [cx, element] = [this.#cx, this.#element];
    cx.set(element, "@data-hr-started", "");
    cx.observeWidth(element);
    // The search starts at a child, because the element may be the scroller itself.
    const scroller = cx.findScroller(element.querySelector(":scope > :not(style)") ?? element);
    if (scroller !== this.#scroller || !isRendered(element)) this.#leaveScroller();
    if (!isRendered(element)) return;

    yield Phase.Restore;
    const lift = liftOf(cx, document);
    const isCovered = lift && scroller.top + scroller.height * scroller.scale > root().clientHeight - lift;
    this.#addPadding(element, isCovered ? { "padding-bottom": px(lift) } : undefined);
    if (!this.#scroller) {
      [this.#scroller, scroller.follower] = [scroller, this];
      this.restart();
    }

    yield Phase.Placed;
    this.#room = scroller.room("bottom", {});
    scroller.measure();
    this.keepUp();
    this.adjust();
    this.#observe();
    cx.follow(scroller, () => this.#onScroll(scroller));
    listenForTries(cx, scroller.element, (way, { target }) => this.#onTry(way, target as Node)).forEach(
      cx.untilMeasure,
    );
  }

  #leaveScroller(): void {
    if (this.#scroller?.follower === this) this.#scroller.follower = undefined;
    this.#scroller = undefined;
    this.#anchoring.clear();
  }

  #isLinkedTo(): boolean {
    return this.#element.contains(fragmentTarget(location.hash));
  }

  #sight(): EndSight {
    const scroller = this.#scroller!;
    return {
      viewport: scroller,
      position: scroller.position(),
      offset: offsetOf(scroller),
      bottom: bottomOf(this.#element, scroller) + this.#room,
      is_arriving: !!scroller.autoScrolls || scroller.opensAtEnd === false,
    };
  }

  /** Puts the core's state in the page, and tells Rust. */
  #show(): void {
    const [scroller, before, now] = [this.#scroller!, this.#state, machine.following(this.#cx.core)];
    this.#state = now;
    // The browser's own anchoring would move the page up as a log drops its first lines, as if the reader had.
    this.#anchoring.impose(scroller.element, "overflow-anchor", now.is_following ? "none" : null);
    this.publish();
    if (now.is_following === before?.is_following) return;
    anchorOf(this.#cx, scroller).drop();
    if (now.is_following) return;
    this.#news.mark(scroller);
    this.#changes.observe(this.#element, ALL_CHANGES);
  }

  /** While following, the element's size shows all growth, unless the element scrolls or its content overflows. */
  #observe(): void {
    const element = this.#element;
    const isSized = element.contains(this.#scroller!.element) || element.scrollHeight > element.offsetHeight;
    if (this.#state!.is_following && !isSized) this.#changes.disconnect();
    else this.#changes.observe(element, ALL_CHANGES);
    this.#sizes.disconnect();
    let row = isSized ? element.lastElementChild : null;
    for (let count = 0; row && count < WATCHED_ROWS; count++, row = row.previousElementSibling)
      this.#sizes.observe(row);
  }

  #onChange(records: MutationRecord[]): void {
    this.#news.hasChanged = true;
    // A log that drops a line for each new one stays as long as it was.
    if (this.#scroller && records.some(({ removedNodes }) => removedNodes.length))
      anchorOf(this.#cx, this.#scroller).isDisturbed = true;
    if (records.some(({ target }) => target === this.#element)) this.#observe();
    this.#look();
  }

  #look(): void {
    if (!this.#scroller) return;
    this.#scroller.measure();
    this.keepUp();
    this.adjust();
  }

  #onScroll(scroller: Scroller): void {
    if (offsetOf(scroller) === this.#landedAt) return;
    this.#landedAt = NaN;
    // The browser may have made this move, for a change of size that no observer has reported yet.
    scroller.measure();
    this.keepUp();
    const anchor = anchorOf(this.#cx, scroller);
    anchor.onScroll();
    if (Math.abs(offsetOf(scroller) - (anchor.noted?.landmark.position ?? 0)) * 2 > scroller.height) this.#dropAnchor();
    this.#rest.postpone();
  }

  #onTry(way: number, target: Node): void {
    const { element } = this.#scroller!;
    if (!element.contains(target) && target !== document.body) return;
    machine.tryScroll(this.#cx.core, way > 0);
    this.#show();
    this.#rest.postpone();
  }

  #onRest(): void {
    machine.rest(this.#cx.core);
    if (!this.#scroller) return;
    this.#look();
    this.#observe();
    this.#dropAnchor();
  }

  /** Notes the row that is in view now, once any change of layout has been made up for. */
  #dropAnchor(): void {
    this.adjust();
    anchorOf(this.#cx, this.#scroller!).drop();
  }

  #onSelection(): void {
    const selection = getSelection();
    if (!this.#scroller || !selection) return;
    const isInside = !selection.isCollapsed && selection.containsNode(this.#element, true);
    machine.select(this.#cx.core, isInside && !isTextField(document.activeElement));
    this.#show();
  }
}
