// The page does not send a value that nothing reads, and Rust can't wait for a webview to answer. So whenever the page
// is about to run any of the app's code, for an event or a callback, the values that have changed go first.

import { interpreter } from "../navigation";
import { Runtime } from "../runtime";
import { reportValues } from "../runtime/entry";

/**
 * A request lasts a few turns of the app's event loop, and the loop may need three turns to get to its queue.
 * https://docs.rs/crate/tao/0.34.8/source/src/platform_impl/linux/event_loop.rs
 */
const EMPTY_REQUESTS = 4;

/** A component that withholds its values can be read only by its children. */
export function reportUnread({ entries }: Runtime, source: unknown, except?: number): void {
  for (const entry of entries.values()) {
    const { id, withheld, running } = entry;
    if (id === except || (withheld && !(source instanceof Node && running?.element?.contains(source)))) continue;
    reportValues(entry);
  }
}

/** `sendUnread` returns whether it sent anything. This returns a function that stops. */
export function reportBeforeEvents(sendUnread: (source: unknown) => boolean): () => void {
  const dioxus = interpreter();
  const handleEvent = dioxus?.handleEvent;
  if (!dioxus || !handleEvent) return () => {};
  dioxus.handleEvent = (event, ...rest) => {
    // dioxus-desktop 0.7.10 sends an event by a request of its own, which overtakes messages. Events that no element
    // listens to let them arrive. https://docs.rs/crate/dioxus-interpreter-js/0.7.10/source/src/ts/native.ts
    if (sendUnread(event.target) && !dioxus.liveview)
      for (let sent = 0; sent < EMPTY_REQUESTS; sent++)
        dioxus.sendSerializedEvent?.({ name: "mounted", element: 0, data: null, bubbles: false });
    handleEvent.call(dioxus, event, ...rest);
  };
  return () => delete dioxus.handleEvent;
}
