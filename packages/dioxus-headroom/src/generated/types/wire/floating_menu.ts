// Generated from the Rust declarations by `cargo xtask generate`. Do not edit.
import type { BaseContext, Machine } from "../../../bridge/page/types";

export interface Options {
  scroller: string;
  open: boolean | null;
  /** Empty with no router. */
  route: string;
  breakpoint: number;
}
export type Context = BaseContext<Options, Machine<"menu">>;
export * from "./disclosure";
