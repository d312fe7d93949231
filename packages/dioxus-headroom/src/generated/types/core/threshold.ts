// Generated from the Rust declarations by `cargo xtask generate`. Do not edit.
import type { Machine } from "../../../bridge/page";

/** Returns whether the line is passed. */
export const update = (core: Machine<"threshold">, beyond: number, hysteresis: number): boolean => !!core(0, beyond, hysteresis);
