// Generated from the Rust declarations by `cargo xtask generate`. Do not edit.
import type { Displacement, EndSight, Following, Viewport } from "../shared";
import { Operation } from "../shared";
import { optional } from "../../../bridge/page";
import type { Machine } from "../../../bridge/page";

export const restart = (core: Machine<"follow">, isFollowing: boolean, sight: EndSight): unknown => core(0, isFollowing, sight.viewport.height, sight.viewport.extent, sight.position, sight.offset, sight.bottom, sight.is_arriving);
/** Returns whether to scroll to the end. */
export const look = (core: Machine<"follow">, sight: EndSight): boolean => !!core(1, sight.viewport.height, sight.viewport.extent, sight.position, sight.offset, sight.bottom, sight.is_arriving);
export const endPosition = (core: Machine<"follow">, sight: EndSight): number => core(2, sight.viewport.height, sight.viewport.extent, sight.position, sight.offset, sight.bottom, sight.is_arriving);
export const landed = (core: Machine<"follow">, sight: EndSight): unknown => core(3, sight.viewport.height, sight.viewport.extent, sight.position, sight.offset, sight.bottom, sight.is_arriving);
export const tryScroll = (core: Machine<"follow">, isDown: boolean): unknown => core(4, isDown);
export const rest = (core: Machine<"follow">): unknown => core(5);
export const select = (core: Machine<"follow">, isSelecting: boolean): unknown => core(6, isSelecting);
export const grow = (core: Machine<"follow">): unknown => core(7);
export const following = (core: Machine<"follow">): Following => ({ is_following: !!core(8), has_new: !!core(Operation.Next) });
export const hold = (core: Machine<"follow">, change: Displacement, viewport: Viewport): number | null => optional(core(9, change.shift, change.noted_at, change.before, change.now, change.is_resized, change.browser_anchors, change.is_browsers_row, viewport.height, viewport.extent));
