// Generated from the Rust declarations by `cargo xtask generate`. Do not edit.
import type { BaseContext, BaseWidget, Machine } from "../../../bridge/page";

export interface Options {
  scroller: string;
}
export type Context = BaseContext<Options, Machine<"history">>;
export interface Commands {
}
export type Widget = BaseWidget;
export interface Values {
}
