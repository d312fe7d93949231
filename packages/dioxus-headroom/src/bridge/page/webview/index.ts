// Starts the runtime in a page whose Rust runs in another process.

import type { Core, Report, WidgetScript } from "../index";
import { Runtime } from "../runtime";
import { followFragmentLinks } from "./links";
import { reportBeforeEvents, reportUnread } from "./unread";

/** To mount a widget: its id, its kind, its machine's name or "", and whether it needs that. Otherwise: its id, and JSON. */
type Order = [number, string, string, boolean] | [number, string];

interface Bridge {
  /** The exports of each script that Rust has sent. */
  scripts: Record<string, WidgetScript>;
  /** The core's exports, once it has started. */
  cores?: Record<string, Core>;
  run(json: string): void;
}

/** A message is a list of reports. Those are `[id, kind, numbers, text]`, and id 0 carries a warning for the app's log. */
export function start(scripts: Bridge["scripts"], send: (message: unknown) => void, base64: string): Bridge {
  let batch: unknown[] | undefined;
  const post = (report: unknown[]): unknown => (batch ? batch.push(report) : send([report]));

  /** All in one message: dioxus-desktop takes one in each turn of its loop, so an event could overtake the later ones. */
  function sendUnread(source: unknown, except?: number): boolean {
    if (batch) return false;
    const reports = (batch = []);
    try {
      reportUnread(runtime, source, except);
    } finally {
      batch = undefined;
      if (reports.length) send(reports);
    }
    return reports.length > 0;
  }

  function warn(warning: string): void {
    console.warn(warning);
    post([0, 0, [], warning]);
  }

  const report: Report = (id, kind, numbers, text, mayCallApp) => {
    if (mayCallApp) sendUnread(runtime.entries.get(id)?.running?.element, id);
    // JSON can carry neither NaN nor, as Rust reads it, half a surrogate pair.
    post([id, kind, numbers.map((n) => n || 0), text.replace(/\p{Cs}/gu, "\ufffd")]);
  };
  const runtime = new Runtime(warn);
  let stops: (() => void)[] = [];

  async function startCore(): Promise<void> {
    try {
      const { instance } = await WebAssembly.instantiate(Uint8Array.from(atob(base64), (c) => c.charCodeAt(0)));
      bridge.cores = instance.exports as Record<string, Core>;
    } catch (error) {
      warn(`dioxus-headroom: WebAssembly did not start, so bars stay visible and nothing follows the scroll: ${error}`);
    }
  }

  function runOrder([id, text, machine, needsMachine]: Order): void {
    if (machine === undefined) runtime.send(id, text);
    else if (!needsMachine || bridge.cores)
      runtime.mount(id, text, scripts[text]!.default, report, bridge.cores?.[machine]);
  }

  const bridge: Bridge = {
    scripts,
    run(json) {
      void started.then(() => {
        (JSON.parse(json) as Order[]).forEach(runOrder);
        for (const stop of stops) stop();
        stops = runtime.entries.size ? [followFragmentLinks(), reportBeforeEvents(sendUnread)] : [];
      });
    },
  };
  const started = startCore();
  return bridge;
}
