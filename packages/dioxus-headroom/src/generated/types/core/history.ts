// Generated from the Rust declarations by `cargo xtask generate`. Do not edit.
import type { Aftermath, Aim, Destination, Place, SessionState, Sighting, Step, Supply, Transition, Viewport } from "../shared";
import { Operation } from "../shared";
import type { Machine } from "../../../bridge/page";

/** The page keeps the state, because that must outlive any one widget. */
export const after = (core: Machine<"history">, state: SessionState, step: Step, to: Destination): Transition => ({ state: ({ awaits_render: !!core(0, state.awaits_render, state.awaits_write, state.resumes, step, to.change, to.is_current_entry, to.is_remembered, to.was_route_visited, to.is_route_remembered, to.has_fragment, to.restores, to.keeps_on_query_change), awaits_write: !!core(Operation.Next), resumes: !!core(Operation.Next) }), goal: core(Operation.Next), keeps_entry: !!core(Operation.Next), is_resumed: !!core(Operation.Next), resets: !!core(Operation.Next), is_new_page: !!core(Operation.Next) });
export const rendered = (core: Machine<"history">, state: SessionState): SessionState => ({ awaits_render: !!core(1, state.awaits_render, state.awaits_write, state.resumes), awaits_write: !!core(Operation.Next), resumes: !!core(Operation.Next) });
export const resume = (core: Machine<"history">, state: SessionState): SessionState => ({ awaits_render: !!core(2, state.awaits_render, state.awaits_write, state.resumes), awaits_write: !!core(Operation.Next), resumes: !!core(Operation.Next) });
export const aim = (core: Machine<"history">, wanted: Place, seen: Sighting, supply: Supply, viewport: Viewport): Aim => ({ position: core(3, wanted.position, wanted.extent, seen.by_name ?? NaN, seen.by_order ?? NaN, seen.has_name, seen.has_order, supply.may_grow, supply.grows_at_start, supply.calls, supply.spare_calls, viewport.height, viewport.extent), wants_more: !!core(Operation.Next) });
export const isIntact = (core: Machine<"history">, place: Place, seen: Sighting, viewport: Viewport): boolean => !!core(4, place.position, place.extent, seen.by_name ?? NaN, seen.by_order ?? NaN, seen.has_name, seen.has_order, viewport.height, viewport.extent);
export const keepsPosition = (core: Machine<"history">, after: Aftermath): boolean => !!core(5, after.is_asked, after.is_return, after.was_scrolled, after.is_intact, after.opened_overlay, after.left_overlay);
export const isWhole = (core: Machine<"history">, wanted: Place, viewport: Viewport): boolean => !!core(6, wanted.position, wanted.extent, viewport.height, viewport.extent);
export const wasScrolled = (core: Machine<"history">, leftAt: Place, now: Place, isAnchored: boolean): boolean => !!core(7, leftAt.position, leftAt.extent, now.position, now.extent, isAnchored);
