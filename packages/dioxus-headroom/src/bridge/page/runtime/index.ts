// One for each document: keeps the widgets, and measures together those that a change has touched.

import { ElementNeed, ReportKind } from "../../../generated/types/shared";
import type { Orders } from "../../../generated/types/wire/orders";
import { type Core, type Factory, PASSIVE_CAPTURE, Phase, type Report, root, runPhases } from "../index";
import { createCommonServices, type Services } from "./context";
import {
  createEntry,
  dispatch,
  type Entry,
  findElements,
  isInShadow,
  type Message,
  runCommands,
  start,
  stop,
} from "./entry";
import { watchMissing } from "./missing";
import { createOutbox } from "./outbox";
import { createPatches } from "./patches";
import { Scrollers } from "./scrollers";
import { Sheets } from "./sheets";
import { createStylesheetCopies } from "./stylesheet-copies";
import { chainOf } from "./surroundings";
import { Interest, Watch } from "./watch";

export class Runtime {
  readonly entries = new Map<number, Entry>();
  readonly #log: (warning: string) => void;
  /** The widgets to measure. */
  readonly #dirty = new Set<Entry>();
  /** The widgets that may have moved, which are asked to adjust once layout is done. */
  readonly #displaced = new Set<Entry>();
  readonly #missing = watchMissing();
  readonly #outbox = createOutbox();
  readonly #sheets = new Sheets();
  readonly #stylesheets = createStylesheetCopies(this.#sheets);
  readonly #watch = new Watch(() => this.#afterLayout());
  readonly #scrollers = new Scrollers(
    this.#watch,
    this.#sheets,
    () => this.#measureAll(),
    () => this.#awaitLayout(),
  );
  readonly #common = createCommonServices();
  /** A ResizeObserver always reports a newly observed element, so this one tells when the next layout is done. */
  readonly #layouts = new ResizeObserver(() => this.#afterLayout());
  #frame = 0;
  #needsLayout = false;
  #hasLostWidget = false;

  constructor(log: (warning: string) => void) {
    this.#log = log;
  }

  mount(id: number, kind: string, factory: Factory, report: Report, core?: Core): void {
    const entry: Entry = createEntry(id, kind, factory, this.#outbox.through(report), core, {
      remeasure: () => {
        if (this.#dirty.has(entry) || !this.entries.has(id)) return;
        for (const other of factory.together ? this.entries.values() : [entry])
          if (other.key === entry.key) this.#dirty.add(other);
        this.#awaitFrame();
      },
      check: () => {
        this.#displaced.add(entry);
        this.#awaitLayout();
      },
    });
    this.entries.set(id, entry);
  }

  /** Takes a JSON order for a widget. */
  send(id: number, json: string): void {
    const entry = this.entries.get(id);
    if (entry) dispatch(this.#ordersFor(entry), JSON.parse(json) as Message);
  }

  #ordersFor(entry: Entry): Orders {
    return {
      configure: ({ name, element: need, options, invalid }) => {
        Object.assign(entry, { options, name, need });
        for (const prop of invalid) this.#warn(entry, `\`${prop}\` is out of range or not finite; using the default`);
        entry.remeasure();
      },
      set_bits: ({ read, switches, withheld }) => {
        Object.assign(entry, { read, switches, withheld });
        if (!this.#dirty.has(entry)) entry.running?.widget.refresh?.();
      },
      command: ({ command }) => {
        entry.waiting.push(command as Message);
        if (this.#dirty.size) this.#measure();
        runCommands(entry);
      },
      unmount: () => {
        this.#remove(entry);
        // The widget's listeners must go before the next scroll. One measure serves all the widgets that unmount
        // together.
        queueMicrotask(() => this.#hasLostWidget && this.#measure());
      },
    };
  }

  #servicesFor(entry: Entry): Services {
    const observer =
      (...interests: Interest[]) =>
      (element: Element): void =>
        interests.forEach((interest) => this.#watch.add(entry, interest, element));
    return {
      ...this.#common,
      createPatches: () => createPatches(this.#sheets),
      locate: (element, search) => this.#scrollers.locate(entry, element, search),
      scrollerOf: (element) => this.#scrollers.use(entry, element, true),
      warn: (message) => this.#warn(entry, message),
      remeasure: entry.remeasure,
      remeasureAll: () => this.#remeasureAll(),
      measureNow: this.#measureAll,
      unobserved: (change) => this.#watch.ignore(change),
      observe: observer(Interest.Size),
      observeWidth: observer(Interest.Width),
      observeStyle: observer(Interest.Size, Interest.Style),
    };
  }

  #warn(entry: Entry, message: string): void {
    if (!entry.warned.has(message) && entry.warned.add(message))
      this.#log(`dioxus-headroom: ${entry.name}: ${message}`);
  }

  #awaitFrame(): void {
    // Straight after layout, all that is waiting is done at once.
    if (!this.#outbox.isAfterLayout) this.#frame ||= requestAnimationFrame(() => this.#measure());
  }

  #cancelFrame(): void {
    cancelAnimationFrame(this.#frame);
    this.#frame = 0;
  }

  #awaitLayout(): void {
    this.#needsLayout = true;
    this.#awaitFrame();
  }

  /** Runs in a ResizeObserver's callback, where reading the layout is free. */
  #afterLayout(): void {
    this.#layouts.disconnect();
    if (!this.#needsLayout && !this.#dirty.size) return;
    this.#cancelFrame();
    this.#outbox.afterLayout(() => {
      this.#scrollers.refresh();
      for (const entry of this.#displaced)
        if (!this.#dirty.has(entry) && !entry.running?.widget.adjust?.()) entry.remeasure();
      this.#displaced.clear();
      if (!this.#dirty.size) return;
      this.#measure();
      // That may have resized an observed element, which in this frame would raise a ResizeObserver loop error.
      this.#watch.pause();
    });
    this.#needsLayout = false;
    if (this.#dirty.size || this.#hasLostWidget || this.#watch.isUnsettled()) this.#awaitFrame();
  }

  #remeasureAll(): void {
    for (const entry of this.entries.values()) this.#dirty.add(entry);
    this.#awaitFrame();
  }

  readonly #measureAll = (): void => {
    this.#remeasureAll();
    this.#measure();
  };

  /** Does all that was waiting for the frame. */
  #measure(): void {
    this.#cancelFrame();
    const batch = [...this.#dirty].sort((a, b) => a.id - b.id);
    if (batch.length || this.#hasLostWidget) {
      for (const entry of batch) this.#release(entry);
      runPhases(findElements(batch).map((element, index) => this.#measureOne(batch[index]!, element)));
      this.#hasLostWidget = false;
      this.#scrollers.settle();
      if (batch.length) this.#watch.awaitAnimations();
      this.#missing.search();
      this.#watchPage();
    }
    if (!this.#outbox.isAfterLayout) {
      this.#watch.commit();
      if (this.#needsLayout && this.entries.size) this.#layouts.observe(root());
    }
    batch.forEach(runCommands);
  }

  *#measureOne(entry: Entry, element: HTMLElement | null): Generator<Phase> {
    try {
      if (entry.running?.element !== element) stop(entry);
      if (element) {
        const style = this.#stylesheets.copy(entry, element);
        // The `style` element is about to go, which may change what `:first-child` matches.
        for (const link of chainOf(style ?? element)) this.#watch.add(entry, Interest.Style, link);
      } else if (entry.need !== ElementNeed.Never) this.#missing.entries.add(entry);
      if (!entry.options) return;
      if (entry.need === ElementNeed.Required && !element) {
        if (isInShadow(entry, document))
          this.#warn(entry, "it is in a shadow root, where it stays plain markup; mount the app in the document");
        return;
      }
      if (!entry.running) start(entry, element, this.#servicesFor(entry));
      const steps = entry.running!.widget.measure();
      if (steps) yield* steps;
    } catch (error) {
      // Removing the widget leaves plain, visible markup, which needs the component's `style` element again.
      this.#remove(entry);
      entry.report(entry.id, ReportKind.StylesheetCopied, [0], "");
      this.#warn(entry, `stopped: ${error}`);
    }
  }

  /** Ends all that the widget's last measure began. */
  #release(entry: Entry): void {
    this.#watch.release(entry);
    for (const undo of entry.measureCleanups.splice(0)) undo();
    for (const set of [this.#dirty, this.#displaced, this.#missing.entries]) set.delete(entry);
  }

  #remove(entry: Entry): void {
    entry.remeasure();
    stop(entry);
    this.#release(entry);
    this.#stylesheets.release(entry);
    this.entries.delete(entry.id);
    this.#hasLostWidget = true;
  }

  /** A stylesheet can change anything, with no change of size. */
  readonly #onLoad = ({ target }: Event): void => {
    if ((target as Element).matches("style:not([data-hr-style]),link[rel~=stylesheet]")) this.#remeasureAll();
  };

  #watchPage(): void {
    const listen = this.entries.size ? "addEventListener" : "removeEventListener";
    window[listen]("resize", this.#measureAll);
    document[listen]("load", this.#onLoad, PASSIVE_CAPTURE);
    if (this.entries.size) return;
    this.#sheets.clear();
    this.#layouts.disconnect();
  }
}
