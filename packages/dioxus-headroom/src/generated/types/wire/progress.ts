// Generated from the Rust declarations by `cargo xtask generate`. Do not edit.
import type { ScrollProgressOptions } from "../shared";
import type { BaseContext, BaseWidget, Machine } from "../../../bridge/page";

export type Options = ScrollProgressOptions;
export type Context = BaseContext<Options, Machine<"reading">>;
export interface Commands {
}
export type Widget = BaseWidget;
/** Sends the values if one changed. A per-frame one counts only while it is read. */
export const publish = (cx: BaseContext, values: Values): void => cx.publish([values.progress], 0b1);
export interface Values {
  progress: number;
}
