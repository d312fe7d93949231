import type { BaseContext, Machine } from "../../../bridge/page";

/** Any widget that notes places and returns to them: the history's owner, or a `KeepPlace`. */
export type Context = BaseContext<unknown, Machine<"history">>;
