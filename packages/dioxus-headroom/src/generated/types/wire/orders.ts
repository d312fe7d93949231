// Generated from the Rust declarations by `cargo xtask generate`. Do not edit.
import type { Json } from "../shared";

export interface Orders {
  /** `name` is the component or hook, and `invalid` its props that are not valid, for warnings. */
  configure: (given: { name: string, needs_element: boolean, options: Json, invalid: Array<string> }) => void;
  /** A bit for each per-frame value that has a reader, and for each switch that is on. */
  set_bits: (given: { read: number, switches: number }) => void;
  command: (given: { command: Json }) => void;
  unmount: () => void;
}
