// Generated from the Rust declarations by `cargo xtask generate`. Do not edit.
import type { Arrival, Content, Displacement, LoadStatus, Requests, Viewport, Zone } from "../shared";
import { optional } from "../../../bridge/page";
import type { Machine } from "../../../bridge/page";

export const zone = (core: Machine<"loader">, ahead: number, behind: number, margin: number): Zone => core(0, ahead, behind, margin);
export const hear = (core: Machine<"loader">, requests: Requests): unknown => core(1, requests.is_deferred, requests.is_told, requests.is_loading, requests.ended, requests.has_failed);
/** Returns whether to call the app now. */
export const update = (core: Machine<"loader">, zone: Zone, content: Content, time: number): boolean => !!core(2, zone, content.length, content.has_more_elements, content.arrival, time);
/** Returns whether to call the app now, wherever the reader is. */
export const demand = (core: Machine<"loader">, length: number): boolean => !!core(3, length);
export const finish = (core: Machine<"loader">, time: number): unknown => core(4, time);
export const fail = (core: Machine<"loader">, time: number): unknown => core(5, time);
export const nudge = (core: Machine<"loader">): unknown => core(6);
export const reconnect = (core: Machine<"loader">): unknown => core(7);
export const disable = (core: Machine<"loader">): unknown => core(8);
export const reset = (core: Machine<"loader">): unknown => core(9);
export const replaceRows = (core: Machine<"loader">, arrival: Arrival): unknown => core(10, arrival);
export const hold = (core: Machine<"loader">, change: Displacement, viewport: Viewport): number | null => optional(core(11, change.shift, change.noted_at, change.before, change.now, change.is_resized, change.browser_anchors, change.is_browsers_row, viewport.height, viewport.extent));
export const pausesUntil = (core: Machine<"loader">): number => core(12);
export const status = (core: Machine<"loader">): LoadStatus => core(13);
export const wakesAt = (core: Machine<"loader">): number | null => optional(core(14));
export const isStalled = (core: Machine<"loader">): boolean => !!core(15);
