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
/** In memory: the page made an entry within the route. */
export const emitPushed = (cx: BaseContext, event: { key: number }): void => cx.emit(2, [event.key], []);
/** In memory: the webview's own Back or Forward went to such an entry. */
export const emitTraversed = (cx: BaseContext, event: { key: number }): void => cx.emit(3, [event.key], []);
export interface Values {
}
