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

/** Reports are `[id, kind, numbers, text]`, and id 0 carries a warning for the app's log. */
export function start(scripts: Bridge["scripts"], send: (message: unknown) => void, base64: string): Bridge {
  function warn(warning: string): void {
    console.warn(warning);
    send([0, 0, [], warning]);
  }

  const report: Report = (id, kind, numbers, text, mayCallApp) => {
    if (mayCallApp) reportUnread(runtime, runtime.entries.get(id)?.running?.element, id);
    // JSON can carry neither NaN nor, as Rust reads it, half a surrogate pair.
    send([id, kind, numbers.map((n) => n || 0), text.replace(/\p{Cs}/gu, "\ufffd")]);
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
        stops = runtime.entries.size ? [followFragmentLinks(), reportBeforeEvents(runtime)] : [];
      });
    },
  };
  const started = startCore();
  return bridge;
}
