// Generated from the Rust declarations by `cargo xtask generate`. Do not edit.
import type { StickyOptions, StickyState } from "../shared";
import type { BaseContext, BaseWidget, Machine } from "../../../bridge/page";

export type Options = StickyOptions;
export type Context = BaseContext<Options, Machine<"sticky">>;
export interface Commands {
}
export type Widget = BaseWidget;
/** Sends the values if one changed. A per-frame one counts only while it is read. */
export const publish = (cx: BaseContext, values: Values): void => cx.publish([values.state, values.top, values.left, values.width, values.height, values.parent_top, values.parent_left, values.parent_width, values.parent_height, values.position], 0b1111111110);
export interface Values {
  state: StickyState;
  top: number;
  left: number;
  width: number;
  height: number;
  parent_top: number;
  parent_left: number;
  parent_width: number;
  parent_height: number;
  position: number;
}
