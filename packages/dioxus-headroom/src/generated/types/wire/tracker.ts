// Generated from the Rust declarations by `cargo xtask generate`. Do not edit.
import type { ScrollNavigatorOptions, TripStage } from "../shared";
import type { BaseContext, BaseWidget, Machine } from "../../../bridge/page";

export interface Options extends ScrollNavigatorOptions {
  /** Whether the default is headings even where there are `Section` components. */
  headings: boolean;
  /** Whether Rust wants to hear where the reader is. */
  reports: boolean;
}
export type Context = BaseContext<Options, Machine<"sections">>;
export interface Commands {
  go_to_index: (given: { index: number }) => void;
  go_to_id: (given: { id: string }) => void;
  go_to_position: (given: { position: number }) => void;
  step: (given: { by: number }) => void;
}
export type Widget = BaseWidget & { commands: Commands };
/** Sends the values if one changed. A per-frame one counts only while it is read. */
export const publish = (cx: BaseContext, values: Values): void => cx.publish([(values.active ?? -1) + 1, values.first_visible, values.end_visible, values.moving], 0b0);
/** A list comes with its values, so that no index ever points into the wrong one. */
export const emitListed = (cx: BaseContext, event: { values: Values, ids: Array<string>, titles: Array<string>, levels: Array<number> }): void => cx.emit(2, [(event.values.active ?? -1) + 1, event.values.first_visible, event.values.end_visible, event.values.moving, event.ids.length, event.titles.length, event.levels.length, event.levels], [event.ids, event.titles]);
export const emitTrip = (cx: BaseContext, event: { stage: TripStage, section: number | null, position: number }): void => cx.emit(3, [event.stage, (event.section ?? -1) + 1, event.position], []);
export interface Values {
  active: number | null;
  first_visible: number;
  end_visible: number;
  moving: boolean;
}
