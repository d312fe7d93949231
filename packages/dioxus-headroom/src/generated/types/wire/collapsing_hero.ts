// Generated from the Rust declarations by `cargo xtask generate`. Do not edit.
import type { BaseContext, BaseWidget, Machine } from "../../../bridge/page";

export interface Options {
  parallax: number;
  settle: boolean;
  stretch: boolean;
  scroller: string;
}
export type Context = BaseContext<Options, Machine<"pull">>;
export interface Commands {
}
export type Widget = BaseWidget;
export interface Values {
}
