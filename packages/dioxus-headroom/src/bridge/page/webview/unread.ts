// The page does not send a value that nothing reads, and Rust can't wait for a webview to answer. So whenever the page
// is about to run any of the app's code, for an event or a callback, the values that have changed go first.

import { interpreter } from "../navigation";
import { Runtime } from "../runtime";
import { reportValues } from "../runtime/entry";

let isReporting = false;

/** A component that withholds its values can be read only by its children. Returns whether anything was sent. */
export function reportUnread({ entries }: Runtime, source: unknown, except?: number): boolean {
  if (isReporting) return false;
  isReporting = true;
  let hasSent = false;
  for (const entry of entries.values()) {
    const { id, withheld, running, published } = entry;
    if (id === except || (withheld && !(source instanceof Node && running?.element?.contains(source)))) continue;
    if (reportValues(entry) !== published) hasSent = true;
  }
  isReporting = false;
  return hasSent;
}

/** Returns a function that stops. */
export function reportBeforeEvents(runtime: Runtime): () => void {
  const dioxus = interpreter();
  const handleEvent = dioxus?.handleEvent;
  if (!dioxus || !handleEvent) return () => {};
  dioxus.handleEvent = (event, ...rest) => {
    // dioxus-desktop 0.7.10 sends an event by a request of its own, which overtakes messages. One that no element
    // listens to lets them arrive. https://docs.rs/crate/dioxus-interpreter-js/0.7.10/source/src/ts/native.ts
    if (reportUnread(runtime, event.target) && !dioxus.liveview)
      dioxus.sendSerializedEvent?.({ name: "mounted", element: 0, data: null, bubbles: false });
    handleEvent.call(dioxus, event, ...rest);
  };
  return () => delete dioxus.handleEvent;
}
