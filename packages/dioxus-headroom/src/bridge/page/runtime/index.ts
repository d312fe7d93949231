// One for each document: keeps the widgets, and measures them together.

import { Phase, runPhases } from "../phases";
import { root, scrollsAsWindow } from "../shared/dom";
import type { Core, Factory, Report } from "../types";
import type { Orders } from "../../../generated/types/wire/orders";
import { createContext, type Mount, type Services } from "./context";
import { createLocator } from "./locate";
import { createOutbox } from "./outbox";
import { createPatches } from "./patches";
import { watchReader } from "./reader";
import { createScroller, type LiveScroller } from "./scroller";
import { createSheets } from "./sheets";
import { createWatch } from "./watch";

export interface Page {
  mount(id: number, kind: string, factory: Factory, report: Report, core?: Core): void;
  /** Takes a JSON order for a widget. */
  send(id: number, json: string): void;
  isEmpty(): boolean;
}

interface Entry extends Mount {
  /** The attribute whose value is the id, on the widget's element. */
  readonly key: string;
  readonly factory: Factory;
  /** The component or hook, for warnings. */
  name: string;
  needsElement: boolean;
  /** Commands that wait for the element: in a webview, they may overtake the edit that marks it. */
  readonly waiting: Message[];
  running?: { widget: ReturnType<Factory>; element: HTMLElement | null; dispose(): void };
}

/** An order or a command. Its other fields are the argument of the handler that `do` names. */
interface Message {
  do: string;
}

function dispatch(handlers: object, message: Message): void {
  (handlers as Record<string, (given: Message) => void>)[message.do]!(message);
}

export default function createPage(log: (warning: string) => void = console.warn): Page {
  const entries = new Map<number, Entry>();
  const scrollers = new Map<HTMLElement, LiveScroller>();
  const inUse = new Set<LiveScroller>();
  // A resize that follows a mutation waits for the measure that the mutation asked for.
  const outbox = createOutbox();
  const watch = createWatch(() => !frame && outbox.holding(measure), remeasure);
  const sheets = createSheets();
  const locator = createLocator(createPatches(sheets));
  const reader = watchReader(onTurn);
  let turn: { element: HTMLElement; from: number } | undefined;
  let frame = 0;

  /** Measures at once, so that the widgets hear this very scroll. */
  function onTurn(element: HTMLElement, from: number): void {
    if (!locator.choose(element) || [...scrollers.keys()].every((known) => known === element)) return;
    turn = { element, from };
    measure();
    turn = undefined;
  }

  function remeasure(): void {
    frame ||= requestAnimationFrame(measure);
  }

  function warn(entry: Mount, message: string): void {
    if (!entry.warned.has(message) && entry.warned.add(message))
      log(`dioxus-headroom: ${(entry as Entry).name}: ${message}`);
  }

  function scrollerOf(named: HTMLElement): LiveScroller {
    const element = scrollsAsWindow(named) ? root() : named;
    const scroller = scrollers.get(element) ?? createScroller(element, createPatches(sheets));
    if (!inUse.has(scroller)) {
      scrollers.set(element, scroller);
      inUse.add(scroller);
      scroller.restyle();
      scroller.measure();
      const before = scroller.isWindow ? 0 : scroller.position() - element.scrollTop;
      scroller.turnedAt = turn?.element === element ? turn.from + before : undefined;
      watch.addStyled(element);
      watch.addContent(element);
    }
    return scroller;
  }

  function locateBy(find: (element: Element | null) => HTMLElement): Services["locate"] {
    return (element) => {
      if (element) watch.addSurroundings(element);
      return scrollerOf(find(element));
    };
  }

  const services: Services = {
    layers: new Set(),
    shared: { trackers: new Set() },
    measureNow: measure,
    createPatches: () => createPatches(sheets),
    hoist: sheets.hoist,
    warn,
    remeasure,
    scrollerOf,
    unobserved: watch.ignore,
    observe: watch.add,
    observeStyle: watch.addStyled,
    locate: locateBy(locator.around),
    locateReader: locateBy(locator.followed),
    follow(scroller, onScroll, onBars) {
      if (onScroll) scroller.onScroll.push(onScroll);
      if (onBars) scroller.onBars.push(onBars);
    },
  };

  function stop(entry: Entry): void {
    entry.running?.widget.destroy?.();
    entry.running?.dispose();
    entry.running = undefined;
  }

  function* measureOne(entry: Entry, element: HTMLElement | null): Generator<Phase> {
    try {
      if (entry.running?.element !== element) stop(entry);
      if (!entry.options || (entry.needsElement && !element)) return;
      if (!entry.running) {
        const [cx, dispose] = createContext(entry, element, services);
        entry.running = { widget: { measure() {} }, element, dispose };
        entry.running.widget = entry.factory(cx);
      }
      const steps = entry.running.widget.measure();
      if (steps) yield* steps;
    } catch (error) {
      // Stopping takes back every change, which leaves plain, visible markup.
      stop(entry);
      entries.delete(entry.id);
      warn(entry, `stopped: ${error}`);
      remeasure();
    }
  }

  function obey({ running, waiting }: Entry): void {
    if (running) for (const command of waiting.splice(0)) dispatch(running.widget.commands!, command);
  }

  function release(): void {
    for (const scroller of scrollers.values())
      Object.assign(scroller, { onScroll: [], onBars: [], bars: [], locks: 0 });
  }

  /** Returns whether a widget asked for another measure. */
  function measure(): boolean {
    cancelAnimationFrame(frame);
    frame = 0;
    release();
    const keys = new Set([...entries.values()].map((entry) => entry.key));
    const elements = new Map<string, HTMLElement>();
    for (const key of keys) {
      for (const element of document.querySelectorAll<HTMLElement>(`[${key}]`))
        elements.set(key + element.getAttribute(key), element);
    }
    runPhases([...entries.values()].map((entry) => measureOne(entry, elements.get(entry.key + entry.id) ?? null)));
    for (const [element, scroller] of scrollers) {
      scroller.sync();
      if (!inUse.has(scroller)) scrollers.delete(element);
    }
    const again = frame !== 0;
    reader.sync([...inUse].filter((scroller) => scroller.onScroll.length).map((scroller) => scroller.element));
    inUse.clear();
    if (!entries.size) sheets.clear();
    watch.commit(keys.size ? [...keys, "id", "hidden"] : []);
    entries.forEach(obey);
    return again;
  }

  const ordersFor = (entry: Entry): Orders => ({
    configure({ name, needs_element: needsElement, options, invalid }) {
      Object.assign(entry, { options, name, needsElement });
      for (const prop of invalid) warn(entry, `\`${prop}\` is out of range or not finite; using the default`);
      remeasure();
    },
    set_bits({ read, switches }) {
      Object.assign(entry, { read, switches });
      if (!frame) entry.running?.widget.refresh?.();
    },
    command({ command }) {
      entry.waiting.push(command as Message);
      if (frame) measure();
      else obey(entry);
    },
    unmount() {
      stop(entry);
      entries.delete(entry.id);
      // Its followers must be dropped before the next scroll, but once for a whole batch.
      remeasure();
      queueMicrotask(() => frame && measure());
    },
  });

  return {
    isEmpty: () => !entries.size,
    mount(id, kind, factory, report, core) {
      const key = `data-hr-${kind}`;
      entries.set(id, {
        id,
        key,
        factory,
        core,
        report: outbox.through(report),
        warned: new Set(),
        options: null,
        read: 0,
        switches: 0,
        published: [],
        name: kind,
        needsElement: false,
        waiting: [],
      });
    },
    send(id, json) {
      const entry = entries.get(id);
      if (entry) dispatch(ordersFor(entry), JSON.parse(json) as Message);
    },
  };
}
