// Generated from the Rust declarations by `cargo xtask generate`. Do not edit.
import type { Moving, Viewport } from "../shared";
import { Operation } from "../shared";
import { counted } from "../../../bridge/page";
import type { Machine } from "../../../bridge/page";

export const layout = (core: Machine<"motion">, position: number, viewport: Viewport): unknown => core(0, position, viewport.height, viewport.extent);
export const scroll = (core: Machine<"motion">, position: number, time: number): unknown => core(1, position, time);
export const end = (core: Machine<"motion">): unknown => core(2);
export const moving = (core: Machine<"motion">): Moving => ({ position: core(3), direction: counted(core(Operation.Next)), speed: core(Operation.Next), is_scrolling: !!core(Operation.Next), distance_to_end: core(Operation.Next) });
export const wantsTop = (core: Machine<"motion">, beyond: number): boolean => !!core(4, beyond);
