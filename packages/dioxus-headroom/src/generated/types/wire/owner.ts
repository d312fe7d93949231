// Generated from the Rust declarations by `cargo xtask generate`. Do not edit.
import type { Rendered, Restoring } from "../shared";
import type { BaseContext, BaseWidget, Machine } from "../../../bridge/page";

export interface Options {
  /** None until the widget has mounted. */
  rendered: Rendered | null;
  /** Only a `ScrollRestoration` has this. */
  restoring: Restoring | null;
}
export type Context = BaseContext<Options, Machine<"history">>;
export interface Commands {
}
export type Widget = BaseWidget;
/** In memory: the page made an entry within the route, after the entry `from`. */
export const emitPushed = (cx: BaseContext, event: { from: number, key: number, ticket: number }): void => cx.emit(2, [event.from, event.key, event.ticket], []);
/** In memory: the reader pressed the system's Back or Forward. Back is negative. */
export const emitPressed = (cx: BaseContext, event: { steps: number, ticket: number }): void => cx.emit(3, [event.steps, event.ticket], []);
export interface Values {
}
