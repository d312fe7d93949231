// Generated from the Rust declarations by `cargo xtask generate`. Do not edit.
import type { BaseContext, BaseWidget, Machine } from "../../../bridge/page";

export interface Options {
  threshold: number;
  disabled: boolean;
  scroller: string;
}
export type Context = BaseContext<Options, Machine<"pull">>;
export interface Commands {
  refresh: () => void;
  /** The app's future has ended. */
  finish: (given: { error: string | null }) => void;
}
export type Widget = BaseWidget & { commands: Commands };
/** Sends the values if one changed. A per-frame one counts only while it is read. */
export const publish = (cx: BaseContext, values: Values): void => cx.publish([values.refreshing, values.failed], 0b0);
export interface Values {
  refreshing: boolean;
  failed: boolean;
}
