// Starts the runtime in a web app, whose core is in the app's own WebAssembly module.

import createPage from "./runtime";
import type { Core, Factory, Report } from "./types";

interface WebPage {
  /** `machine` is an index into the function table, or 0 for none. */
  mount(id: number, kind: string, factory: Factory<unknown>, machine: number): void;
  send(id: number, json: string): void;
}

export default function startPage(report: Report, table: WebAssembly.Table): WebPage {
  const { mount, send } = createPage(report);
  return {
    send,
    mount: (id, kind, factory, machine) => mount(id, kind, factory, machine ? (table.get(machine) as Core) : undefined),
  };
}
