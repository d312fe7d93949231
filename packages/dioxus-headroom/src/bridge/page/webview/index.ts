// Starts the runtime in a page whose Rust runs in another process.

import createPage from "../runtime";
import type { Core, Factory, Report } from "../types";
import { followFragmentLinks } from "./links";

/** Mount: id, kind, the machine's name or "", and whether that is needed. Any other: id, JSON. */
type Order = [number, string, string, boolean] | [number, string];

interface Bridge {
  widgets: Record<string, Factory>;
  /** The core's exports, once it has started. */
  cores?: Record<string, Core>;
  run(json: string): void;
}

/** Reports are `[id, kind, numbers, text]`, and id 0 carries a warning for the app's log. */
export default function startBridge(send: (message: unknown) => void, base64: string): Bridge {
  function warn(warning: string): void {
    console.warn(warning);
    send([0, 0, [], warning]);
  }

  // JSON can carry neither NaN nor, as Rust reads it, half a surrogate pair.
  const report: Report = (id, kind, numbers, text) =>
    send([id, kind, numbers.map((n) => n || 0), text.replace(/\p{Cs}/gu, "\ufffd")]);
  const page = createPage(warn);
  let stopLinks: (() => void) | undefined;

  async function startCore(): Promise<void> {
    try {
      const { instance } = await WebAssembly.instantiate(Uint8Array.from(atob(base64), (c) => c.charCodeAt(0)));
      bridge.cores = instance.exports as Record<string, Core>;
    } catch (error) {
      warn(`dioxus-headroom: WebAssembly did not start, so bars stay visible and nothing follows the scroll: ${error}`);
    }
  }

  function obey([id, text, machine, needsMachine]: Order): void {
    if (machine === undefined) page.send(id, text);
    else if (!needsMachine || bridge.cores)
      page.mount(id, text, bridge.widgets[text]!, report, bridge.cores?.[machine]);
  }

  const bridge: Bridge = {
    widgets: {},
    run(json) {
      void started.then(() => {
        (JSON.parse(json) as Order[]).forEach(obey);
        stopLinks?.();
        stopLinks = page.isEmpty() ? undefined : followFragmentLinks();
      });
    },
  };
  const started = startCore();
  return bridge;
}
