// Generated from the Rust declarations by `cargo xtask generate`. Do not edit.
import type { LoadMoreOptions } from "../shared";
import type { BaseContext, BaseWidget, Machine } from "../../../bridge/page";

export interface Options extends LoadMoreOptions {
  /** Whether the handler has no future, so that only new rows tell that its work has ended. */
  is_deferred: boolean;
  /** Counts the app's resets. As an option, it reaches the page after the new list does. */
  resets: number;
  /** Counts how often `loading` has gone off, as the page may not hear of a quick request. */
  ended: number;
}
export type Context = BaseContext<Options, Machine<"loader">>;
export interface Commands {
  /** The app's future has ended, and what it added is in the page. */
  finish: (given: { call: number, error: string | null }) => void;
  retry: () => void;
}
export type Widget = BaseWidget & { commands: Commands };
/** Sends the values if one changed. A per-frame one counts only while it is read. */
export const publish = (cx: BaseContext, values: Values): void => cx.publish([values.loading, values.failed], 0b0);
/** `resets` is the option, as the page last heard it. */
export const emitCall = (cx: BaseContext, event: { call: number, resets: number }): void => cx.emit(2, [event.call, event.resets], []);
/** No call is under way, so Rust drops any future that still runs. */
export const emitStatus = (cx: BaseContext, event: { loading: boolean, failed: boolean }): void => cx.emit(3, [event.loading, event.failed], []);
export interface Values {
  loading: boolean;
  failed: boolean;
}
