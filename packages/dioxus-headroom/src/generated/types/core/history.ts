// Generated from the Rust declarations by `cargo xtask generate`. Do not edit.
import type { Destination, Place, SessionState, Step, Transition, Viewport } from "../shared";
import { Operation } from "../shared";
import type { Machine } from "../../../bridge/page";

/** The page keeps the state, because that must outlive any one widget. */
export const after = (core: Machine<"history">, state: SessionState, step: Step, to: Destination): Transition => ({ state: ({ awaits_render: !!core(0, state.awaits_render, state.awaits_write, state.resumes, step, to.change, to.is_current_entry, to.is_remembered, to.was_route_visited, to.is_route_remembered, to.has_fragment, to.restores, to.keeps_on_query_change), awaits_write: !!core(Operation.Next), resumes: !!core(Operation.Next) }), goal: core(Operation.Next), keeps_entry: !!core(Operation.Next), is_resumed: !!core(Operation.Next), resets: !!core(Operation.Next), is_new_page: !!core(Operation.Next) });
export const rendered = (core: Machine<"history">, state: SessionState): SessionState => ({ awaits_render: !!core(1, state.awaits_render, state.awaits_write, state.resumes), awaits_write: !!core(Operation.Next), resumes: !!core(Operation.Next) });
export const resume = (core: Machine<"history">, state: SessionState): SessionState => ({ awaits_render: !!core(2, state.awaits_render, state.awaits_write, state.resumes), awaits_write: !!core(Operation.Next), resumes: !!core(Operation.Next) });
/** Where to put a scroller for now. */
export const aim = (core: Machine<"history">, wanted: Place, viewport: Viewport): number => core(3, wanted.position, wanted.extent, viewport.height, viewport.extent);
export const isWhole = (core: Machine<"history">, wanted: Place, viewport: Viewport): boolean => !!core(4, wanted.position, wanted.extent, viewport.height, viewport.extent);
export const wasScrolled = (core: Machine<"history">, leftAt: Place, now: Place): boolean => !!core(5, leftAt.position, leftAt.extent, now.position, now.extent);
