// Generated from the Rust declarations by `cargo xtask generate`. Do not edit.
import { counted } from "../../../bridge/page";
import type { Machine } from "../../../bridge/page";

export const clear = (core: Machine<"themes">): unknown => core(0);
/** Starts on the sections of another scroller, and returns its number. */
export const addScroller = (core: Machine<"themes">): number => core(1);
/** Sections come in document order. */
export const push = (core: Machine<"themes">, top: number, bottom: number, section: number): unknown => core(2, top, bottom, section);
export const sectionAt = (core: Machine<"themes">, scroller: number, point: number): number | null => counted(core(3, scroller, point));
