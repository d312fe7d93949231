// `KeepPlace`: notes a place under each name, and returns to it as the history does to an entry's.

import {
  isRendered,
  offsetOf,
  PASSIVE_CAPTURE,
  type Patches,
  Phase,
  ROUNDING,
  type Scroller,
  type SharedKeeper,
} from "../../../bridge/page";
import * as machine from "../../../generated/types/core/history";
import type { Stretch } from "../../../generated/types/shared";
import type { Context, Widget } from "../../../generated/types/wire/keep_place";
import type { Places } from "../../journal";
import { Bookmarks } from "../../owner/page/bookmarks";
import { Changes } from "../../owner/page/changes";
import { type Restoration, Restorer } from "../../owner/page/restore";
import { anchorOf } from "../../place/anchor";
import { makeRoom, stretchOf } from "./stretch";

const NAME = "data-hr-name";
/** The name of its one scroller, among a restoration's. */
const PANE = "main";
/** A name may be a search, and so there may be any number of them. */
const MOST_PLACES = 100;

export default function keepPlace(cx: Context): Widget {
  return new KeepPlaceWidget(cx);
}

class KeepPlaceWidget implements Widget, SharedKeeper {
  scroller?: Scroller;
  readonly #cx: Context;
  readonly #element: HTMLElement;
  readonly #bookmarks: Bookmarks;
  readonly #restorer: Restorer;
  readonly #changes: Changes;
  readonly #room: Patches;
  #name: string;
  #places: Places = new Map();
  #restoration?: Restoration;
  /** Where the content and the reader were before any swap, which may shorten the page. */
  #stretch?: Stretch;
  #position = 0;
  /** The position that the page must be able to reach. */
  #reach = 0;

  constructor(cx: Context) {
    this.#cx = cx;
    this.#element = cx.element!;
    this.#name = this.#shownName();
    this.#bookmarks = new Bookmarks(cx, true, () => this.#record());
    this.#restorer = new Restorer(cx, () => this.#end());
    this.#changes = new Changes(cx);
    this.#room = cx.patches();
    // No scroll event or paint may come before the new content's position is set.
    const observer = new MutationObserver(() => this.hasNewName() && cx.measureNow());
    observer.observe(this.#element, { attributeFilter: [NAME] });
    cx.onDestroy(() => observer.disconnect());
    cx.on(window, "click", () => this.#record(), PASSIVE_CAPTURE);
    cx.shared.keepers.add(this);
  }

  get isRestoring(): boolean {
    return !!this.#restoration;
  }

  hasNewName(): boolean {
    return this.#element.isConnected && this.#shownName() !== this.#name;
  }

  giveWay(): void {
    this.#begin(undefined);
    this.#name = this.#shownName();
    this.#makeRoomForReturn();
  }

  review(): void {
    if (this.isRestoring) this.#cx.remeasure();
  }

  destroy(): void {
    this.#restorer.stop();
    this.#cx.shared.keepers.delete(this);
  }

  adjust(): boolean {
    this.#record(false);
    return !this.isRestoring;
  }

  *measure(): Generator<Phase> {
    const [cx, element] = [this.#cx, this.#element];
    // The search starts at a child, because the element may be the scroller itself.
    const scroller = (this.scroller = cx.findScroller(element.firstElementChild ?? element));
    const panes = new Map([[PANE, scroller]]);
    cx.observePlace(element);

    yield Phase.Restore;
    if (this.hasNewName()) this.#swap(scroller);
    else this.#keepRoom(scroller);
    const batch = this.#changes.take();
    if (this.#restoration && this.#restorer.wasScrolled(this.#restoration, PANE, scroller)) this.#end(true);
    if (this.#restoration) this.#restorer.place(this.#restoration, panes, batch);

    yield Phase.Placed;
    if (!this.#stretch) this.#takeUpEntry(scroller);
    if (this.#restoration && this.#restorer.finish(this.#restoration, panes, batch)) this.#end();
    this.#record(false);
    cx.follow(scroller, () => this.#onScroll(scroller));
    if (this.isRestoring) cx.untilMeasure(cx.on(document, "load", cx.remeasure, PASSIVE_CAPTURE));
  }

  #shownName(): string {
    return this.#element.getAttribute(NAME) ?? "";
  }

  /** Back may have brought a new component to an entry at which an earlier one kept places. */
  #takeUpEntry(scroller: Scroller): void {
    this.#stretch = stretchOf(this.#element, scroller);
    this.#places = this.#cx.shared.history?.entry()?.kept ?? this.#places;
    if (!this.#places.has(this.#name)) return;
    this.#makeRoomForReturn();
    this.#cx.shared.history?.review();
  }

  /** The history may be returning to a short tab, whose strip was stuck. */
  #makeRoomForReturn(): void {
    this.#reach = machine.swap(this.#cx.core, this.#stretch!, this.#places.get(this.#name)?.position ?? 0, null).reach;
    makeRoom(this.#room, this.#element, this.scroller!, this.#reach);
  }

  #swap(scroller: Scroller): void {
    const place = this.#places.get((this.#name = this.#shownName()));
    this.#begin(undefined);
    this.#bookmarks.keep([]);
    if (!this.#stretch || !isRendered(this.#element)) return;
    // A first row's margin may collapse through the element, and so move its top.
    const stretch = { ...this.#stretch, top: stretchOf(this.#element, scroller).top };
    const { returns, least, reach } = machine.swap(this.#cx.core, stretch, this.#position, place?.position ?? null);
    makeRoom(this.#room, this.#element, scroller, (this.#reach = reach));
    // What was in view is no longer the reader's row.
    anchorOf(this.#cx, scroller).noted = undefined;
    if (returns || place?.isFollowing === false)
      this.#begin({ places: new Map([[PANE, place!]]), least: least || undefined });
    else if (reach || Math.abs(least - offsetOf(scroller)) >= 1) this.#begin({ resets: true, least });
  }

  /** A view that has grown has made the page too short for its position, before the room could grow too. */
  #keepRoom(scroller: Scroller): void {
    const wanted = Math.min(this.#position, this.#reach);
    const isClamped =
      scroller.extent - scroller.height - scroller.position() < ROUNDING && scroller.position() < wanted;
    makeRoom(this.#room, this.#element, scroller, this.#reach);
    if (isClamped && !this.#restoration) this.#begin({ resets: true, least: wanted });
  }

  /** Whether the page shows this name's content, and is not on its way somewhere. */
  #isSettled(): boolean {
    const { history } = this.#cx.shared;
    return !this.hasNewName() && isRendered(this.#element) && (!history || !!history.entry());
  }

  /** With `isExact` off, it keeps the landmark that it has. */
  #record(isExact = true): void {
    const [scroller, places, entry] = [this.scroller, this.#places, this.#cx.shared.history?.entry()];
    if (!scroller || !this.#isSettled()) return;
    this.#stretch = stretchOf(this.#element, scroller);
    if (!this.#restoration?.places) this.#bookmarks.note(places, this.#name, scroller, isExact);
    this.#position = offsetOf(scroller);
    if (entry) entry.kept = places;
    if (places.size > MOST_PLACES) places.delete(places.keys().next().value!);
  }

  #onScroll(scroller: Scroller): void {
    if (!this.#isSettled()) return;
    if (this.#restoration && this.#restorer.wasScrolled(this.#restoration, PANE, scroller)) this.#end(true);
    if (!this.#restoration?.places) this.#bookmarks.noteScroll(this.#places, this.#name, scroller);
    this.#position = offsetOf(scroller);
  }

  /** A place that was not reached stays saved, unless the reader has scrolled. */
  #end(wasScrolled = false): void {
    const scroller = this.scroller!;
    const isUnreached = this.#restoration?.places && !wasScrolled && !this.#restorer.hasReached(scroller);
    this.#bookmarks.keep(isUnreached ? [[this.#name, scroller]] : []);
    this.#begin(undefined);
    this.#record();
  }

  #begin(restoration: Restoration | undefined): void {
    this.#restorer.stop();
    this.#restoration = restoration;
    this.#changes.observe(!!restoration);
  }
}
