// Starts the runtime in a web app, whose core is in the app's own WebAssembly module.

import type { Core, Report, WidgetScript } from "./index";
import { Runtime } from "./runtime";
import { reportValues } from "./runtime/entry";
import { newId } from "./runtime/ids";

/** The bundler puts a hash of the kit's scripts here. */
const SHARED_RUNTIME = Symbol.for("dioxus-headroom BUILD_HASH");

/** What `adapter/web.rs` calls. */
interface Page {
  newId(): number;
  /** `machine` is an index into the function table, or 0 for none. */
  mount(id: number, kind: string, script: WidgetScript, machine: number): void;
  send(id: number, json: string): void;
  valuesOf(id: number): number[];
}

export function start(report: Report, table: WebAssembly.Table): Page {
  // Apps on one page share a runtime, so that their bars stack and their locks are counted.
  const runtime = ((document as { [SHARED_RUNTIME]?: Runtime })[SHARED_RUNTIME] ??= new Runtime(console.warn));
  return {
    newId,
    // An order may move focus, and dioxus-web 0.7.10 can't take that event from inside one of its own handlers.
    send: (id, json) => queueMicrotask(() => runtime.send(id, json)),
    mount: (id, kind, script, machine) =>
      runtime.mount(id, kind, script.default, report, machine ? (table.get(machine) as Core) : undefined),
    valuesOf: (id) => reportValues(runtime.entries.get(id)),
  };
}
