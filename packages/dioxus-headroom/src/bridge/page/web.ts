// Starts the runtime in a web app, whose core is in the app's own WebAssembly module.

import { newId } from "./runtime/ids";
import createPage, { type Page } from "./runtime";
import type { Core, Factory, Report } from "./types";

/** The bundler puts a hash of this script here. */
const SHARED_PAGE = Symbol.for("dioxus-headroom BUILD_HASH");

interface WebPage {
  newId(): number;
  /** `machine` is an index into the function table, or 0 for none. */
  mount(id: number, kind: string, factory: Factory, machine: number): void;
  send(id: number, json: string): void;
}

export default function startPage(report: Report, table: WebAssembly.Table): WebPage {
  // Apps on one page share a runtime, so that their bars stack and their locks are counted.
  const { mount, send } = ((document as { [SHARED_PAGE]?: Page })[SHARED_PAGE] ??= createPage());
  return {
    newId,
    // An order may move focus, and Dioxus can't take that event from inside one of its own handlers.
    send: (id, json) => queueMicrotask(() => send(id, json)),
    mount: (id, kind, factory, machine) =>
      mount(id, kind, factory, report, machine ? (table.get(machine) as Core) : undefined),
  };
}
