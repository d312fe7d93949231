// Generated from the Rust declarations by `cargo xtask generate`. Do not edit.
import { counted } from "../../../bridge/page/machine";
import type { Machine } from "../../../bridge/page/types";

/** Starts to count the page's drift. */
export const begin = (core: Machine<"menu">, position: number): unknown => core(0, position);
export const layout = (core: Machine<"menu">, position: number): unknown => core(1, position);
/** The reader scrolled. Returns whether they are past the limit. */
export const drifted = (core: Machine<"menu">, position: number, limit: number): boolean => !!core(2, position, limit);
export const clearStops = (core: Machine<"menu">): unknown => core(3);
export const pushStop = (core: Machine<"menu">, stop: number): unknown => core(4, stop);
export const nearest = (core: Machine<"menu">, position: number): number | null => counted(core(5, position));
