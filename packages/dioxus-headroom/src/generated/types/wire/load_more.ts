// Generated from the Rust declarations by `cargo xtask generate`. Do not edit.
import type { Edge } from "../shared";
import type { BaseContext, BaseWidget, Machine } from "../../../bridge/page";

export interface Options {
  edge: Edge;
  margin: number;
  disabled: boolean;
  scroller: string;
}
export type Context = BaseContext<Options, Machine<"loader">>;
export interface Commands {
  /** The app's future has ended, and what it added is in the page. */
  finish: (given: { error: string | null }) => void;
}
export type Widget = BaseWidget & { commands: Commands };
/** Sends the values if one changed. A per-frame one counts only while it is read. */
export const publish = (cx: BaseContext, values: Values): void => cx.publish([values.loading], 0b0);
export interface Values {
  loading: boolean;
}
