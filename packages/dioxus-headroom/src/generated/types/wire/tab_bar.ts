// Generated from the Rust declarations by `cargo xtask generate`. Do not edit.
import type { TabBarMode } from "../shared";
import type { BaseContext, BaseWidget, Machine } from "../../../bridge/page";

export interface Options {
  mode: TabBarMode;
  clear_content: boolean;
  scroller: string;
  /** Empty with no router. */
  route: string;
}
export type Context = BaseContext<Options, Machine<"tabs">>;
export interface Commands {
}
export type Widget = BaseWidget;
export interface Values {
}
