// Generated from the Rust declarations by `cargo xtask generate`. Do not edit.
import type { Content } from "../shared";
import type { Machine } from "../../../bridge/page";

/** Returns whether to call the app now. */
export const update = (core: Machine<"loader">, isNear: boolean, content: Content): boolean => !!core(0, isNear, content.length, content.items);
export const finish = (core: Machine<"loader">): unknown => core(1);
