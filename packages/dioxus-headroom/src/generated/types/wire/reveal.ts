// Generated from the Rust declarations by `cargo xtask generate`. Do not edit.
import type { RevealOptions } from "../shared";
import type { BaseContext, BaseWidget } from "../../../bridge/page";

export interface Options extends RevealOptions {
  lazy: boolean;
}
export type Context = BaseContext<Options, unknown>;
export interface Commands {
}
export type Widget = BaseWidget;
/** Sends the values if one changed. A per-frame one counts only while it is read. */
export const publish = (cx: BaseContext, values: Values): void => cx.publish([values.shown], 0b0);
export interface Values {
  shown: boolean;
}
