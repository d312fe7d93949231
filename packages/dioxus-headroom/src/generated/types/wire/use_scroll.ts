// Generated from the Rust declarations by `cargo xtask generate`. Do not edit.
import type { Direction, ScrollOptions } from "../shared";
import type { BaseContext, BaseWidget, Machine } from "../../../bridge/page";

export type Options = ScrollOptions;
export type Context = BaseContext<Options, Machine<"motion">>;
export interface Commands {
  /** With no position, the page warns. */
  scroll_to: (given: { position: number | null, smoothly: boolean }) => void;
}
export type Widget = BaseWidget & { commands: Commands };
/** Sends the values if one changed. A per-frame one counts only while it is read. */
export const publish = (cx: BaseContext, values: Values): void => cx.publish([values.position, (values.direction ?? -1) + 1, values.speed, values.is_scrolling, values.distance_to_end], 0b11111);
export interface Values {
  position: number;
  direction: Direction | null;
  speed: number;
  is_scrolling: boolean;
  distance_to_end: number;
}
