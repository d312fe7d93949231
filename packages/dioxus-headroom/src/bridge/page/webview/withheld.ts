// A component withholds its values until Rust first reads one, and Rust can't wait for a webview to answer. A child
// may first read its handle in an event handler, so the values are sent ahead of any input inside the component.

import { PASSIVE_CAPTURE } from "../index";
import { Runtime } from "../runtime";
import { reportValues } from "../runtime/entry";

const INPUT = ["pointerdown", "keydown", "click"];

/** Returns a function that stops. */
export function reportBeforeInput({ entries }: Runtime): () => void {
  function onInput({ target }: Event): void {
    if (!(target instanceof Node)) return;
    for (const entry of entries.values())
      if (entry.withheld && entry.running?.element?.contains(target)) reportValues(entry);
  }

  for (const type of INPUT) addEventListener(type, onInput, PASSIVE_CAPTURE);
  return () => INPUT.forEach((type) => removeEventListener(type, onInput, PASSIVE_CAPTURE));
}
