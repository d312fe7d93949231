// Generated from the Rust declarations by `cargo xtask generate`. Do not edit.
import type { Edge, Placed, StickyLayout } from "../shared";
import { Operation } from "../shared";
import type { Machine } from "../../../bridge/page";

/** Returns whether the box must be placed again. */
export const scroll = (core: Machine<"sticky">, position: number): boolean => !!core(0, position);
export const layout = (core: Machine<"sticky">, position: number, layout: StickyLayout): unknown => core(1, position, layout.viewport.height, layout.viewport.extent, layout.height, layout.start, layout.reach, layout.boundary ?? NaN, layout.edge === "bottom");
export const setOffsets = (core: Machine<"sticky">, top: number, bottom: number): unknown => core(2, top, bottom);
export const placed = (core: Machine<"sticky">): Placed => ({ state: core(3), is_offset: !!core(Operation.Next), distance: core(Operation.Next) });
export const top = (core: Machine<"sticky">): number => core(4);
export const isHeld = (core: Machine<"sticky">): boolean => !!core(5);
/** How far from `edge` the box, `offset` from there, would cover something at `line`. With no line, anything. */
export const room = (core: Machine<"sticky">, edge: Edge, offset: number, line: number | null): number => core(6, edge === "bottom", offset, line ?? NaN);
export const isBoundaryAbove = (core: Machine<"sticky">): boolean => !!core(7);
