// Generated from the Rust declarations by `cargo xtask generate`. Do not edit.
import type { Layer } from "../shared";
import type { BaseContext, BaseWidget, Machine } from "../../../bridge/page";

export interface Options {
  scroller: string;
  /** From back to front. */
  layers: Array<Layer>;
}
export type Context = BaseContext<Options, Machine<"reading">>;
export interface Commands {
}
export type Widget = BaseWidget;
export interface Values {
}
