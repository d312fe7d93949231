// Generated from the Rust declarations by `cargo xtask generate`. Do not edit.
import type { DismissOptions, DismissReason } from "../shared";
import type { BaseContext, BaseWidget, Machine } from "../../../bridge/page";

export type Options = DismissOptions;
export type Context = BaseContext<Options, Machine<"menu">>;
export interface Commands {
}
export type Widget = BaseWidget;
export const emitDismissed = (cx: BaseContext, event: { reason: DismissReason }): void => cx.emit(2, [event.reason], []);
export interface Values {
}
