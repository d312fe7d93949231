// Generated from the Rust declarations by `cargo xtask generate`. Do not edit.
import type { PullState, Viewport } from "../shared";
import { optional } from "../../../bridge/page";
import type { Machine } from "../../../bridge/page";

export const touch = (core: Machine<"pull">): unknown => core(0);
/** Returns whether this is a pull, so that the browser must not scroll for it. */
export const drag = (core: Machine<"pull">, across: number, down: number, threshold: number): boolean => !!core(1, across, down, threshold);
/** Returns whether a refresh begins. */
export const release = (core: Machine<"pull">): boolean => !!core(2);
export const cancel = (core: Machine<"pull">): unknown => core(3);
/** Asks for a refresh with no pull. Returns whether one begins. */
export const refresh = (core: Machine<"pull">): boolean => !!core(4);
export const finish = (core: Machine<"pull">): unknown => core(5);
export const state = (core: Machine<"pull">): PullState => core(6);
export const distance = (core: Machine<"pull">): number => core(7);
export const settled = (core: Machine<"pull">, position: number, open: number, shut: number, viewport: Viewport): number | null => optional(core(8, position, open, shut, viewport.height, viewport.extent));
