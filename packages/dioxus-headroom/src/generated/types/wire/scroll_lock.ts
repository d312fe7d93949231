// Generated from the Rust declarations by `cargo xtask generate`. Do not edit.
import type { ScrollLockOptions } from "../shared";
import type { BaseContext, BaseWidget } from "../../../bridge/page";

export type Options = ScrollLockOptions;
export type Context = BaseContext<Options, unknown>;
export interface Commands {
}
export type Widget = BaseWidget;
export interface Values {
}
