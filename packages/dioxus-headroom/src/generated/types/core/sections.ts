// Generated from the Rust declarations by `cargo xtask generate`. Do not edit.
import type { Direction, Pace, SectionView, Sight, TripStep, Viewport } from "../shared";
import { Operation } from "../shared";
import { counted, optional } from "../../../bridge/page";
import type { Machine } from "../../../bridge/page";

/** Forgets the sections. */
export const reset = (core: Machine<"sections">, viewport: Viewport): unknown => core(0, viewport.height, viewport.extent);
export const push = (core: Machine<"sections">, start: number, end: number): unknown => core(1, start, end);
export const extend = (core: Machine<"sections">, viewport: Viewport, end: number): unknown => core(2, viewport.height, viewport.extent, end);
/** Returns whether the view changed. */
export const update = (core: Machine<"sections">, position: number, sight: Sight): boolean => !!core(3, position, sight.bars, sight.offset, sight.threshold ?? NaN);
export const quietUntil = (core: Machine<"sections">, reach: number): number => core(4, reach);
export const view = (core: Machine<"sections">): SectionView => ({ active: counted(core(5)), first_visible: core(Operation.Next), end_visible: core(Operation.Next) });
export const choose = (core: Machine<"sections">, index: number | null): unknown => core(6, (index ?? -1) + 1);
/** The choice stands until the page leaves `position`. */
export const holdChoice = (core: Machine<"sections">, position: number): unknown => core(7, position);
export const at = (core: Machine<"sections">, point: number): number | null => counted(core(8, point));
export const landing = (core: Machine<"sections">, viewport: Viewport, point: number, line: number): number => core(9, viewport.height, viewport.extent, point, line);
export const page = (core: Machine<"sections">, position: number, line: number, direction: Direction): number => core(10, position, line, direction);
export const startTrip = (core: Machine<"sections">, from: number, target: number, time: number, pace: Pace): TripStep => core(11, from, target, time, pace.instant, pace.duration ?? NaN, pace.easing);
export const tripScrolled = (core: Machine<"sections">, position: number): TripStep => core(12, position);
/** None once the trip must land. */
export const tripPositionAt = (core: Machine<"sections">, time: number): number | null => optional(core(13, time));
export const landTrip = (core: Machine<"sections">, target: number): unknown => core(14, target);
export const checkLanding = (core: Machine<"sections">, position: number, target: number): TripStep => core(15, position, target);
export const isGliding = (core: Machine<"sections">): boolean => !!core(16);
/** Returns whether the trip had as good as arrived. */
export const interruptTrip = (core: Machine<"sections">, position: number): boolean => !!core(17, position);
