// Generated from the Rust declarations by `cargo xtask generate`. Do not edit.
import type { BaseContext, BaseWidget } from "../../../bridge/page";

export interface Options {
  within: boolean;
  target: string;
}
export type Context = BaseContext<Options, unknown>;
export interface Commands {
}
export type Widget = BaseWidget;
export interface Values {
}
