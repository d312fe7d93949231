// Generated from the Rust declarations by `cargo xtask generate`. Do not edit.
import type { Content, LoadStatus, Zone } from "../shared";
import { optional } from "../../../bridge/page";
import type { Machine } from "../../../bridge/page";

export const zone = (core: Machine<"loader">, ahead: number, behind: number, margin: number): Zone => core(0, ahead, behind, margin);
/** Returns whether to call the app now. */
export const update = (core: Machine<"loader">, zone: Zone, content: Content, time: number): boolean => !!core(1, zone, content.length, content.elements, content.rows, content.has_new_end, time);
/** Returns whether to call the app now, wherever the reader is. */
export const demand = (core: Machine<"loader">, content: Content): boolean => !!core(2, content.length, content.elements, content.rows, content.has_new_end);
export const finish = (core: Machine<"loader">, isDeferred: boolean, time: number): unknown => core(3, isDeferred, time);
export const fail = (core: Machine<"loader">, time: number): unknown => core(4, time);
export const nudge = (core: Machine<"loader">): unknown => core(5);
export const reconnect = (core: Machine<"loader">): unknown => core(6);
export const disable = (core: Machine<"loader">): unknown => core(7);
/** The list is another. */
export const reset = (core: Machine<"loader">): unknown => core(8);
export const status = (core: Machine<"loader">): LoadStatus => core(9);
export const wakesAt = (core: Machine<"loader">): number | null => optional(core(10));
export const mayHaveMore = (core: Machine<"loader">, content: Content): boolean => !!core(11, content.length, content.elements, content.rows, content.has_new_end);
