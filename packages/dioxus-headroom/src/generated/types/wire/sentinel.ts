// Generated from the Rust declarations by `cargo xtask generate`. Do not edit.
import type { SentinelOptions } from "../shared";
import type { BaseContext, BaseWidget, Machine } from "../../../bridge/page";

export type Options = SentinelOptions;
export type Context = BaseContext<Options, Machine<"threshold">>;
export interface Commands {
}
export type Widget = BaseWidget;
/** Sends the values if one changed. A per-frame one counts only while it is read. */
export const publish = (cx: BaseContext, values: Values): void => cx.publish([values.passed], 0b0);
export interface Values {
  passed: boolean;
}
