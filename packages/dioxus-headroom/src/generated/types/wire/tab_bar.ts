// Generated from the Rust declarations by `cargo xtask generate`. Do not edit.
import type { TabBarMode } from "../shared";
import type { BaseContext, BaseWidget, Machine } from "../../../bridge/page";

export interface Options {
  mode: TabBarMode;
  clear_content: boolean;
  resume: boolean;
  scroller: string;
  /** Empty with no router. */
  route: string;
}
export type Context = BaseContext<Options, Machine<"tabs">>;
export interface Commands {
}
export type Widget = BaseWidget;
/** A link to each of these addresses now leads to the one at the same index in `to`. */
export const emitResumed = (cx: BaseContext, event: { from: Array<string>, to: Array<string> }): void => cx.emit(2, [event.from.length, event.to.length], [event.from, event.to]);
export interface Values {
}
