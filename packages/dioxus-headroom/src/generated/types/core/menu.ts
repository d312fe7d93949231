// Generated from the Rust declarations by `cargo xtask generate`. Do not edit.
import type { Area } from "../shared";
import { Operation } from "../shared";
import { counted } from "../../../bridge/page";
import type { Machine } from "../../../bridge/page";

/** Starts to count the page's drift. */
export const begin = (core: Machine<"menu">, position: number): unknown => core(0, position);
export const layout = (core: Machine<"menu">, position: number): unknown => core(1, position);
/** The reader scrolled. Returns whether they are past the limit. */
export const drifted = (core: Machine<"menu">, position: number, limit: number): boolean => !!core(2, position, limit);
export const leadsTo = (core: Machine<"menu">, link: string, here: string): boolean => !!core(3, link.length, link.split("").map((unit) => unit.charCodeAt(0)), here.length, here.split("").map((unit) => unit.charCodeAt(0)));
export const fitPanel = (core: Machine<"menu">, panel: Area, button: Area, window: Area): Area => ({ left: core(4, panel.left, panel.top, panel.width, panel.height, button.left, button.top, button.width, button.height, window.left, window.top, window.width, window.height), top: core(Operation.Next), width: core(Operation.Next), height: core(Operation.Next) });
export const clearStops = (core: Machine<"menu">): unknown => core(5);
export const pushStop = (core: Machine<"menu">, stop: number): unknown => core(6, stop);
export const nearest = (core: Machine<"menu">, position: number): number | null => counted(core(7, position));
