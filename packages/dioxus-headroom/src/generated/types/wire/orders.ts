// Generated from the Rust declarations by `cargo xtask generate`. Do not edit.
import type { ElementNeed, Json } from "../shared";

export interface Orders {
  /** `name` is the component or hook, and `invalid` its props that are not valid, for warnings. */
  configure: (given: { name: string, element: ElementNeed, options: Json, invalid: Array<string> }) => void;
  /** A bit for each per-frame value that has a reader, and for each switch that is on. `withheld` says that nothing in Rust has asked for the values. */
  set_bits: (given: { read: number, switches: number, withheld: boolean }) => void;
  command: (given: { command: Json }) => void;
  unmount: () => void;
}
