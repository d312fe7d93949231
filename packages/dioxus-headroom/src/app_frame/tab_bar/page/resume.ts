// Remembers which tab each route belongs to, and where the reader last was in each tab. A tab is known by its `href`.

import { onTraversal, PASSIVE_CAPTURE } from "../../../bridge/page";
import { type Context, emitResumed } from "../../../generated/types/wire/tab_bar";

const MOST_ROUTES = 100;

/** This state outlasts the bar, because some routes may have no bar. */
interface Memory {
  current?: string;
  route?: string;
  readonly lastRoutes: Map<string, string>;
  /** For Back and Forward in an app with no `ScrollRestoration`, whose entries the kit does not know. */
  readonly tabs: Map<string, string>;
}

const createMemory = (): Memory => ({ lastRoutes: new Map(), tabs: new Map() });

export class Resume {
  readonly #cx: Context;
  readonly #memory: Memory;
  /** The tab that was last tapped, or `null` for a click on anything else, since the route last changed. */
  #clicked?: string | null;
  #told = "";

  constructor(cx: Context) {
    this.#cx = cx;
    this.#memory = cx.once(createMemory);
    cx.on(window, "click", () => (this.#clicked = null), PASSIVE_CAPTURE);
    onTraversal(cx, "popstate", () => (this.#clicked = undefined));
  }

  /** Returns whether the tap leads to another route than the one that is showing. */
  tap(tab: string): boolean {
    const { current, lastRoutes } = this.#memory;
    const [cx, isHere] = [this.#cx, tab !== current && lastRoutes.get(tab) === this.#cx.options.route];
    this.#clicked = tab;
    if (!cx.options.resume || !isHere) return true;
    this.#memory.route = undefined;
    const entry = cx.shared.history?.entry();
    if (entry) entry.tab = tab;
    cx.remeasure();
    return false;
  }

  /** Call in each measure. `own` is the tab whose own path leads to the route, whose path is `path`. Gives the current tab. */
  follow(tabs: string[], own: string | undefined, path: string): string | undefined {
    const [cx, memory] = [this.#cx, this.#memory];
    const { route, resume } = cx.options;
    const entry = [cx.shared.history?.entry()].find((each) => each?.address.path === path);
    if (route !== memory.route) {
      const visited = entry ? entry.tab : this.#clicked === undefined ? memory.tabs.get(route) : undefined;
      [memory.current, memory.route] = [visited ?? this.#clicked ?? memory.current, route];
      this.#clicked = undefined;
    } else memory.current = entry?.tab ?? memory.current;
    const current = (memory.current = own ?? memory.current);
    if (resume && current !== undefined) {
      if (entry) entry.tab = current;
      memory.lastRoutes.set(current, route);
      if (memory.tabs.set(route, current).size > MOST_ROUTES) memory.tabs.delete(memory.tabs.keys().next().value!);
    }
    this.#tell(resume ? tabs.filter((tab) => tab !== current && memory.lastRoutes.has(tab)) : []);
    return resume ? current : own;
  }

  #tell(from: string[]): void {
    const to = from.map((tab) => this.#memory.lastRoutes.get(tab)!);
    const text = [...from, ...to].join(" ");
    if (text !== this.#told) emitResumed(this.#cx, { from, to });
    this.#told = text;
  }
}
