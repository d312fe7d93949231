// Generated from the Rust declarations by `cargo xtask generate`. Do not edit.
import type { ReadingRange, Viewport } from "../shared";
import { Operation } from "../shared";
import type { Machine } from "../../../bridge/page";

/** Returns the positions between which that content is read. */
export const layout = (core: Machine<"reading">, viewport: Viewport, top: number, height: number): ReadingRange => ({ start: core(0, viewport.height, viewport.extent, top, height), end: core(Operation.Next) });
export const progress = (core: Machine<"reading">, position: number): number => core(1, position);
export const centredOn = (core: Machine<"reading">, viewport: Viewport, fraction: number): number => core(2, viewport.height, viewport.extent, fraction);
