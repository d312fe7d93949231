// Generated from the Rust declarations by `cargo xtask generate`. Do not edit.
import type { MenuOptions } from "../shared";
import type { BaseContext, Machine } from "../../../bridge/page";

export interface Options extends MenuOptions {
  breakpoint: number;
  skip_to: string;
}
export type Context = BaseContext<Options, Machine<"menu">>;
export * from "./disclosure";
