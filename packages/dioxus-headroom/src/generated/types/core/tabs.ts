// Generated from the Rust declarations by `cargo xtask generate`. Do not edit.
import type { Viewport } from "../shared";
import { counted, units } from "../../../bridge/page/machine";
import type { Machine } from "../../../bridge/page/types";

export const layout = (core: Machine<"tabs">, position: number, viewport: Viewport, height: number, held: boolean): unknown => core(0, position, viewport.height, viewport.extent, height, held);
export const scroll = (core: Machine<"tabs">, position: number): unknown => core(1, position);
export const arrive = (core: Machine<"tabs">, position: number): unknown => core(2, position);
/** Whether it should be hidden or compact. */
export const isAway = (core: Machine<"tabs">): boolean => !!core(3);
export const leadsTo = (core: Machine<"tabs">, link: string, here: string): boolean => !!core(4, link.length, units(link), here.length, units(here));
/** The current tab is the one for which this is greatest. */
export const closeness = (core: Machine<"tabs">, link: string, here: string): number | null => counted(core(5, link.length, units(link), here.length, units(here)));
