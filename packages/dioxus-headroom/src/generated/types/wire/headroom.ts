// Generated from the Rust declarations by `cargo xtask generate`. Do not edit.
import type { BarState, Direction, HeadroomOptions } from "../shared";
import type { BaseContext, BaseWidget, Machine } from "../../../bridge/page";

export interface Options extends HeadroomOptions {
  motion: boolean;
}
export type Context = BaseContext<Options, Machine<"bar">>;
export interface Commands {
  pin: () => void;
  unpin: () => void;
  /** The route changed, so the page is about to move. */
  arrive: () => void;
}
export type Widget = BaseWidget & { commands: Commands };
/** Sends the values if one changed. A per-frame one counts only while it is read. */
export const publish = (cx: BaseContext, values: Values): void => cx.publish([values.state, (values.direction ?? -1) + 1, values.past_top, values.at_end, values.held, values.collapsed, values.spent, values.visible_height], 0b11000000);
export const isHeld = (cx: Context): boolean => !!(cx.switches & 0b1);
export const isFrozen = (cx: Context): boolean => !!(cx.switches & 0b10);
export interface Values {
  state: BarState;
  direction: Direction | null;
  past_top: boolean;
  at_end: boolean;
  held: boolean;
  collapsed: boolean;
  /** `1 - progress`, since every value is 0 until the page reports. */
  spent: number;
  visible_height: number;
}
