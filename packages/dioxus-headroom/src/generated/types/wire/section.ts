// Generated from the Rust declarations by `cargo xtask generate`. Do not edit.
import type { BaseContext, BaseWidget, Machine } from "../../../bridge/page";

export interface Options {
  /** The page reads themes from the markup. A change here makes it read them again. */
  theme: string;
}
export type Context = BaseContext<Options, Machine<"themes">>;
export interface Commands {
}
export type Widget = BaseWidget;
export interface Values {
}
