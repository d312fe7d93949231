// Generated from the Rust declarations by `cargo xtask generate`. Do not edit.
import type { BaseContext, BaseWidget } from "../../../bridge/page";

export interface Commands {
  open: () => void;
  close: () => void;
  toggle: () => void;
}
export type Widget = BaseWidget & { commands: Commands };
/** Sends the values if one changed. A per-frame one counts only while it is read. */
export const publish = (cx: BaseContext, values: Values): void => cx.publish([values.is_open], 0b0);
/** The reader or a handle wants this, or the menu has had to close. */
export const emitAsked = (cx: BaseContext, event: { open: boolean }): void => cx.emit(2, [event.open], []);
/** The relative links of a `FloatingMenu` that lead to the current page. */
export const emitResolved = (cx: BaseContext, event: { hrefs: Array<string> }): void => cx.emit(3, [event.hrefs.length], [event.hrefs]);
export interface Values {
  is_open: boolean;
}
