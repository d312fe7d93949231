// Generated from the Rust declarations by `cargo xtask generate`. Do not edit.
import type { Goal, Spot, Viewport, Visit } from "../shared";
import type { Machine } from "../../../bridge/page/types";

export const goal = (core: Machine<"history">, visit: Visit): Goal => core(0, visit.way, visit.change, visit.is_remembered, visit.has_fragment, visit.restores, visit.keeps_on_query_change);
export const isNewPage = (core: Machine<"history">, visit: Visit): boolean => !!core(1, visit.way, visit.change, visit.is_remembered, visit.has_fragment, visit.restores, visit.keeps_on_query_change);
/** Where to put a scroller for now. */
export const aim = (core: Machine<"history">, wanted: Spot, viewport: Viewport): number => core(2, wanted.position, wanted.extent, viewport.height, viewport.extent);
export const isWhole = (core: Machine<"history">, wanted: Spot, viewport: Viewport): boolean => !!core(3, wanted.position, wanted.extent, viewport.height, viewport.extent);
export const wasScrolled = (core: Machine<"history">, leftAt: Spot, now: Spot): boolean => !!core(4, leftAt.position, leftAt.extent, now.position, now.extent);
