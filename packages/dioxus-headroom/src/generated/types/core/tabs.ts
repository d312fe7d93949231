// Generated from the Rust declarations by `cargo xtask generate`. Do not edit.
import type { Control, Viewport } from "../shared";
import { counted } from "../../../bridge/page";
import type { Machine } from "../../../bridge/page";

export const layout = (core: Machine<"tabs">, position: number, viewport: Viewport, height: number, held: boolean): unknown => core(0, position, viewport.height, viewport.extent, height, held);
export const moved = (core: Machine<"tabs">, position: number, viewport: Viewport, control: Control): unknown => core(1, position, viewport.height, viewport.extent, control.is_auto_scroll, control.locked);
export const beginArrival = (core: Machine<"tabs">): unknown => core(2);
export const endArrival = (core: Machine<"tabs">): unknown => core(3);
export const arrive = (core: Machine<"tabs">, position: number): unknown => core(4, position);
/** Whether it should be hidden or compact. */
export const isAway = (core: Machine<"tabs">): boolean => !!core(5);
export const leadsTo = (core: Machine<"tabs">, link: string, here: string): boolean => !!core(6, link.length, link.split("").map((unit) => unit.charCodeAt(0)), here.length, here.split("").map((unit) => unit.charCodeAt(0)));
/** The current tab is the one for which this is greatest. */
export const closeness = (core: Machine<"tabs">, link: string, here: string): number | null => counted(core(7, link.length, link.split("").map((unit) => unit.charCodeAt(0)), here.length, here.split("").map((unit) => unit.charCodeAt(0))));
