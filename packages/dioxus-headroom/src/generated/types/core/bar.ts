// Generated from the Rust declarations by `cargo xtask generate`. Do not edit.
import type { BarLayout, BarOptions, Control, Edge, Level, Shown, Viewport } from "../shared";
import { Operation } from "../shared";
import { counted, optional } from "../../../bridge/page";
import type { Machine } from "../../../bridge/page";

/** Takes a scroll only if it is the reader's and would change nothing visible. Otherwise the page measures its viewport and calls `moved`, so steady scrolling reads only the position. */
export const tryScroll = (core: Machine<"bar">, position: number, time: number, control: Control): boolean => !!core(0, position, time, control.is_auto_scroll, control.locked);
export const moved = (core: Machine<"bar">, position: number, time: number, viewport: Viewport, control: Control): unknown => core(1, position, time, viewport.height, viewport.extent, control.is_auto_scroll, control.locked);
/** How far the scrolls that follow may be skipped. None may, unless they are the reader's. */
export const quietUntil = (core: Machine<"bar">, control: Control): number | null => optional(core(2, control.is_auto_scroll, control.locked));
export const setOptions = (core: Machine<"bar">, options: BarOptions): unknown => core(3, options.offset.up, options.offset.down, options.tolerance.up, options.tolerance.down, options.min_speed, options.progress_distance, options.reveal_near_edge, options.mode, options.reveal_at_end, options.held, options.frozen, options.disabled);
/** Returns whether what the page shows of the bar has changed. */
export const layout = (core: Machine<"bar">, position: number, layout: BarLayout): boolean => !!core(4, position, layout.viewport.height, layout.viewport.extent, layout.height, layout.start, layout.title_height, layout.footing);
export const arrive = (core: Machine<"bar">, position: number): unknown => core(5, position);
export const beginArrival = (core: Machine<"bar">): unknown => core(6);
export const beginSnap = (core: Machine<"bar">, position: number, reach: number): unknown => core(7, position, reach);
export const endArrival = (core: Machine<"bar">): unknown => core(8);
/** Returns whether an on-screen keyboard came or went. */
export const resizeVisual = (core: Machine<"bar">, height: number, isTyping: boolean): boolean => !!core(9, height, isTyping);
export const pin = (core: Machine<"bar">): unknown => core(10);
export const unpin = (core: Machine<"bar">): unknown => core(11);
/** Returns whether what the page shows of the bar has changed. */
export const pointer = (core: Machine<"bar">, distance: number): boolean => !!core(12, distance);
export const settle = (core: Machine<"bar">): unknown => core(13);
/** Puts the bar at `free`, and returns where the next bar on its edge goes. */
export const stackAt = (core: Machine<"bar">, free: Level): Level => ({ inset: core(14, free.inset, free.order), order: core(Operation.Next) });
export const shown = (core: Machine<"bar">): Shown => ({ state: core(15), direction: counted(core(Operation.Next)), at_top: !!core(Operation.Next), at_end: !!core(Operation.Next), flowing: !!core(Operation.Next), slides: !!core(Operation.Next), shift: core(Operation.Next), cover: core(Operation.Next), collapse: core(Operation.Next) });
export const cover = (core: Machine<"bar">): number => core(16);
export const visibleHeight = (core: Machine<"bar">): number => core(17);
export const progress = (core: Machine<"bar">): number => core(18);
export const reserved = (core: Machine<"bar">, pageStays: boolean): number => core(19, pageStays);
export const innerEdge = (core: Machine<"bar">, edge: Edge, position: number): number => core(20, edge === "bottom", position);
