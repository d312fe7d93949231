// Measures the sections for the core, and asks it where the reader is among them.

import { atRest, contentLine, css, rect, type Scroller } from "../../../bridge/page";
import { inFlow, stickyAmong } from "../../../bridge/page/flow";
import * as machine from "../../../generated/types/core/sections";
import type { Context } from "../../../generated/types/wire/tracker";
import { type Collected, createCollector, isHeading } from "./collect";

const marginOf = (element: Element): number => parseFloat(css(element).scrollMarginTop);

export class Tracker {
  all: HTMLElement[] = [];
  names: Omit<Collected, "elements"> = { ids: [], titles: [], levels: [] };
  /** None before the first measure. */
  scroller!: Scroller;
  /** The section that the reader chose, for as long as the choice stands. */
  chosen?: HTMLElement;
  readonly #cx: Context;
  readonly #collect: () => Collected;
  readonly #needsVisible: () => boolean;
  /** Where each section's box began. */
  #tops: number[] = [];
  /** Whether any section sticks, or is in something that does. */
  #hasSticky = false;
  /** What holds the last section's text. */
  #article?: Element | null;
  /** The content has changed since the last measure, perhaps in two places that cancel out. */
  #mayHaveMoved = false;
  /** The core says that nothing changes between these positions. */
  #quietFrom = 0;
  #quietUntil = 0;

  /** `needsVisible` says whether anything shows which sections are in view, and not only the active one. */
  constructor(cx: Context, needsVisible: () => boolean) {
    this.#cx = cx;
    this.#needsVisible = needsVisible;
    this.#collect = createCollector(cx, () => (this.#mayHaveMoved = true));
  }

  activeId(): string {
    return this.names.ids[this.#activeIndex() ?? -1] ?? "";
  }

  withId(id: string): HTMLElement | undefined {
    return this.all[this.names.ids.indexOf(id)];
  }

  /** How far below the top of the viewport a target must land. */
  clearance(target?: Element): number {
    const { scroller } = this;
    const own = parseFloat(scroller.ownPadding.top) || 0;
    return Math.max(scroller.total("top", "height"), own, scroller.room("top", { target }));
  }

  /** The position that brings `element` to that line. */
  landing(element: Element): number {
    const { scroller } = this;
    // The page may have grown since it was measured.
    scroller.measure();
    const read = (): number => {
      const top = contentLine(scroller)(rect(element).top) - marginOf(element);
      return machine.landing(this.#cx.core, scroller, top, this.clearance(element));
    };
    return inFlow(this.#cx, stickyAmong([element], scroller), () => atRest(element, read));
  }

  /** Makes a section active until the reader next scrolls. While `travelling`, no scroll is theirs. */
  choose(element: HTMLElement | undefined, travelling: boolean): void {
    this.chosen = element;
    machine.choose(this.#cx.core, element ? this.all.indexOf(element) : null);
    if (!travelling) machine.holdChoice(this.#cx.core, this.scroller.position());
  }

  /** Returns whether the active or visible sections changed. */
  decide(position = this.scroller.position()): boolean {
    const [{ core, options }, { scroller }] = [this.#cx, this];
    const { offset, threshold } = options.spy;
    const bars = scroller.total("top", "visible");
    const changed = machine.update(core, position, {
      bars: Math.max(bars, ...[...scroller.boxes].map((box) => box.room("top", bars))),
      offset,
      threshold: this.#needsVisible() ? threshold : null,
    });
    // A bar that is leaving with the content changes in every frame where a section becomes active.
    const reach = bars === scroller.total("top", "cover") ? scroller.height : 0;
    this.#quietFrom = machine.quietUntil(core, -reach);
    this.#quietUntil = machine.quietUntil(core, reach);
    return changed;
  }

  /** As `decide`, but it skips the core while nothing can change. */
  scrolled(position: number): boolean {
    if (position > this.#quietFrom && position < this.#quietUntil) return false;
    const changed = this.decide(position);
    if (this.#mayHaveMoved && this.#hasMoved()) this.#cx.remeasure();
    if (changed && this.all[this.#activeIndex() ?? -1] !== this.chosen) this.chosen = undefined;
    return changed;
  }

  /** Follows growth at the end, in a time that does not depend on the page. Returns false if a section has moved. */
  adjust(): boolean {
    if (this.#hasMoved()) return false;
    machine.extend(this.#cx.core, this.scroller, this.#endOfLast());
    return true;
  }

  measure(): void {
    const cx = this.#cx;
    this.#mayHaveMoved = false;
    const { elements: all, ...names } = this.#collect();
    const [last, before] = [all.at(-1), this.scroller];
    const scroller = cx.findScroller(all[0] ?? null, { selector: cx.options.spy.scroller });
    [this.all, this.names, this.scroller] = [all, names, scroller];
    if (scroller !== before) cx.shared.history?.review();
    if (last) cx.observePlace(last);
    const sticky = stickyAmong(all, scroller);
    this.#hasSticky = sticky.length > 0;
    this.#article = last?.closest("article,main,[role=main]");
    inFlow(cx, sticky, () => this.#measureSections());
  }

  #measureSections(): void {
    const [{ core }, { all, scroller }] = [this.#cx, this];
    const line = contentLine(scroller);
    this.#tops = all.map((element) => line(rect(element).top));
    const starts = all.map((element, i) => this.#tops[i]! - marginOf(element));
    machine.reset(core, scroller);
    all.forEach((element, i) => {
      const end =
        i === all.length - 1 ? this.#endOfLast() : isHeading(element) ? starts[i + 1]! : line(rect(element).bottom);
      machine.push(core, starts[i]!, end);
    });
  }

  #activeIndex(): number | null {
    return machine.view(this.#cx.core).active;
  }

  /** Anything that moves a section moves the last one, or those round the reader. */
  #hasMoved(): boolean {
    const [{ all }, line, at] = [this, contentLine(this.scroller), this.#activeIndex() ?? 0];
    const indexes = [0, at, at + 1, all.length - 1].filter((index) => all[index]);
    const sticky = this.#hasSticky
      ? stickyAmong(
          indexes.map((index) => all[index]!),
          this.scroller,
        )
      : [];
    return inFlow(this.#cx, sticky, () =>
      indexes.some((index) => Math.abs(line(rect(all[index]!).top) - this.#tops[index]!) >= 1),
    );
  }

  /** A heading's section runs to the next heading, and the last to the end of the text. */
  #endOfLast(): number {
    const [last, { scroller }] = [this.all.at(-1), this];
    const box = last && !isHeading(last) ? last : this.#article;
    return box && !box.contains(scroller.element) ? contentLine(scroller)(rect(box).bottom) : scroller.extent;
  }
}
