// One for each document: keeps the widgets, and measures together those that a change has touched.

import { Phase, runPhases } from "../phases";
import { QUIETLY, root } from "../helpers/dom";
import type { Core, Factory, Report, SharedTracker } from "../types";
import { ElementNeed } from "../../../generated/types/shared";
import type { Orders } from "../../../generated/types/wire/orders";
import type { Services } from "./context";
import { dispatch, type Entry, findElements, isInShadow, type Message, obey, start, stop } from "./entry";
import { watchMatches } from "./matches";
import { createOutbox } from "./outbox";
import { createPatches } from "./patches";
import { createScrollers } from "./scrollers";
import { createSheets } from "./sheets";
import { chainOf } from "./surroundings";
import { createWatch, Interest } from "./watch";

export interface Page {
  mount(id: number, kind: string, factory: Factory, report: Report, core?: Core): void;
  /** Takes a JSON order for a widget. */
  send(id: number, json: string): void;
  isEmpty(): boolean;
}

export default function createPage(log: (warning: string) => void = console.warn): Page {
  const entries = new Map<number, Entry>();
  /** Those to measure, those to ask whether they have moved, and those whose element is not in the page. */
  const [dirty, doubtful, missing] = [new Set<Entry>(), new Set<Entry>(), new Set<Entry>()];
  const outbox = createOutbox();
  const watch = createWatch(afterLayout);
  const sheets = createSheets();
  const scrollers = createScrollers(watch, sheets, measureAll, awaitLayout);
  const common = { layers: new Set<() => boolean>(), shared: { trackers: new Set<SharedTracker>() } };
  /** Observing afresh always gets an answer, just after the next layout. */
  const layouts = new ResizeObserver(afterLayout);
  let search: { selector: string; stop?(): void } = { selector: "" };
  let [frame, needsLayout, hasLostWidget] = [0, false, false];

  function awaitFrame(): void {
    // After layout, all that is waiting is done at once.
    if (!outbox.isAfterLayout) frame ||= requestAnimationFrame(measure);
  }

  function awaitLayout(): void {
    needsLayout = true;
    awaitFrame();
  }

  function afterLayout(): void {
    layouts.disconnect();
    if (!needsLayout && !dirty.size) return;
    // The sizes have asked for a frame, which is no longer needed.
    cancelAnimationFrame(frame);
    frame = 0;
    outbox.afterLayout(() => {
      scrollers.refresh();
      for (const entry of doubtful) if (!dirty.has(entry) && !entry.running?.widget.adjust?.()) entry.remeasure();
      doubtful.clear();
      if (!dirty.size) return;
      measure();
      // It may have resized what is observed, and hearing of that in this frame would be a loop error.
      watch.pause();
    });
    needsLayout = false;
    if (dirty.size || hasLostWidget || watch.isUnsettled()) awaitFrame();
  }

  function remeasureAll(): void {
    for (const entry of entries.values()) dirty.add(entry);
    awaitFrame();
  }

  function measureAll(): void {
    remeasureAll();
    measure();
  }

  /** A stylesheet can change anything, with no change of size. */
  function onLoad({ target }: Event): void {
    if ((target as Element).matches("style:not([data-hr-style]),link[rel~=stylesheet]")) remeasureAll();
  }

  function warn(entry: Entry, message: string): void {
    if (!entry.warned.has(message) && entry.warned.add(message)) log(`dioxus-headroom: ${entry.name}: ${message}`);
  }

  const servicesFor = (entry: Entry): Services => ({
    ...common,
    ...scrollers.findersFor(entry),
    createPatches: () => createPatches(sheets),
    hoist: sheets.hoist,
    warn: (message) => warn(entry, message),
    remeasure: entry.remeasure,
    remeasureAll,
    measureNow: measureAll,
    unobserved: watch.ignore,
    observe: (element) => watch.add(entry, Interest.Size, element),
    observeWidth: (element) => watch.add(entry, Interest.Width, element),
    observeStyle: (element) =>
      [Interest.Size, Interest.Style].forEach((interest) => watch.add(entry, interest, element)),
  });

  function release(entry: Entry): void {
    watch.release(entry);
    for (const undo of entry.leases.splice(0)) undo();
    for (const set of [dirty, doubtful, missing]) set.delete(entry);
  }

  function remove(entry: Entry): void {
    entry.remeasure();
    stop(entry);
    release(entry);
    entries.delete(entry.id);
    hasLostWidget = true;
  }

  function* measureOne(entry: Entry, element: HTMLElement | null): Generator<Phase> {
    try {
      if (entry.running?.element !== element) stop(entry);
      if (element) for (const link of chainOf(element)) watch.add(entry, Interest.Style, link);
      else if (entry.need !== ElementNeed.Never) missing.add(entry);
      if (!entry.options) return;
      if (entry.need === ElementNeed.Required && !element) {
        if (isInShadow(entry, document))
          warn(entry, "it is in a shadow root, where it stays plain markup; mount the app in the document");
        return;
      }
      if (!entry.running) start(entry, element, servicesFor(entry));
      const steps = entry.running!.widget.measure();
      if (steps) yield* steps;
    } catch (error) {
      // Stopping takes back every change, which leaves plain, visible markup.
      remove(entry);
      warn(entry, `stopped: ${error}`);
    }
  }

  /** Does all that was waiting for the frame. */
  function measure(): void {
    cancelAnimationFrame(frame);
    frame = 0;
    const batch = [...dirty].sort((a, b) => a.id - b.id);
    if (batch.length || hasLostWidget) {
      batch.forEach(release);
      runPhases(findElements(batch).map((element, index) => measureOne(batch[index]!, element)));
      hasLostWidget = false;
      scrollers.settle();
      if (batch.length) watch.awaitAnimations();
      searchForMissing();
      watchPage();
    }
    if (!outbox.isAfterLayout) {
      watch.commit();
      if (needsLayout && entries.size) layouts.observe(root());
    }
    batch.forEach(obey);
  }

  function searchForMissing(): void {
    const attributes = [...new Set([...missing].map(({ key }) => key))];
    const selector = attributes.map((key) => `[${key}]`).join();
    if (selector === search.selector) return;
    search.stop?.();
    const retry = (): void => missing.forEach((entry) => entry.remeasure());
    search = { selector, stop: selector ? watchMatches({ selector, found: [], attributes }, retry) : undefined };
  }

  function watchPage(): void {
    const listen = entries.size ? "addEventListener" : "removeEventListener";
    window[listen]("resize", measureAll);
    document[listen]("load", onLoad, QUIETLY);
    if (entries.size) return;
    sheets.clear();
    layouts.disconnect();
  }

  const ordersFor = (entry: Entry): Orders => ({
    configure({ name, element: need, options, invalid }) {
      Object.assign(entry, { options, name, need });
      for (const prop of invalid) warn(entry, `\`${prop}\` is out of range or not finite; using the default`);
      entry.remeasure();
    },
    set_bits({ read, switches, hushed }) {
      Object.assign(entry, { read, switches, hushed });
      if (!dirty.has(entry)) entry.running?.widget.refresh?.();
    },
    command({ command }) {
      entry.waiting.push(command as Message);
      if (dirty.size) measure();
      obey(entry);
    },
    unmount() {
      remove(entry);
      // Its scroller must let go before the next scroll, but once for a whole batch.
      queueMicrotask(() => hasLostWidget && measure());
    },
  });

  return {
    isEmpty: () => !entries.size,
    mount(id, kind, factory, report, core) {
      const entry: Entry = {
        id,
        key: `data-hr-${kind}`,
        factory,
        core,
        report: outbox.through(report),
        warned: new Set(),
        options: null,
        read: 0,
        switches: 0,
        hushed: false,
        published: [],
        name: kind,
        need: ElementNeed.Never,
        waiting: [],
        leases: [],
        remeasure() {
          if (dirty.has(entry) || !entries.has(id)) return;
          for (const other of factory.together ? entries.values() : [entry])
            if (other.key === entry.key) dirty.add(other);
          awaitFrame();
        },
        check() {
          doubtful.add(entry);
          awaitLayout();
        },
      };
      entries.set(id, entry);
    },
    send(id, json) {
      const entry = entries.get(id);
      if (entry) dispatch(ordersFor(entry), JSON.parse(json) as Message);
    },
  };
}
