// Generated from the Rust declarations by `cargo xtask generate`. Do not edit.
import type { BaseContext, BaseWidget, Machine } from "../../../bridge/page";

export interface Options {
  scroller: string;
}
export type Context = BaseContext<Options, Machine<"follow">>;
export interface Commands {
  scroll_to_end: () => void;
}
export type Widget = BaseWidget & { commands: Commands };
/** Sends the values if one changed. A per-frame one counts only while it is read. */
export const publish = (cx: BaseContext, values: Values): void => cx.publish([values.has_let_go, values.has_new], 0b0);
export interface Values {
  has_let_go: boolean;
  has_new: boolean;
}
