// A driver knows how one platform keeps its history. It tells the session of each step, and writes the kit's own.

import { type Rendered, Step } from "../../generated/types/shared";
import { type Entry, Journal } from "../journal";
import type { Address } from "../journal/address";

export interface Driver {
  /** Called in each measure, with the route that the app has rendered, and the one that it had at the last call. */
  sync(rendered: Rendered, before: Rendered | undefined): void;
  /** Adds an entry within the route, after the current one. */
  push(key: number, fragment: string): void;
  /** The current entry's fragment has changed. */
  replace(fragment: string): void;
  stop(): void;
}

/** What a driver reports to. */
export interface Session {
  readonly journal: Journal;
  /** None before the first `enter`. */
  readonly entry: Entry | undefined;
  /** Whether the router's next write is for an entry that has been entered already. */
  readonly awaitsWrite: boolean;
  /** Notes the current entry's positions, as they are at this moment. */
  record(): void;
  /** Returns whether the kit will set the scroll position. */
  enter(step: Step, key: number, address: Address): boolean;
  /** Forgets what it was waiting for. Whatever happened while no driver was watching is in the page by now. */
  assumeSettled(): void;
  /** Sets the position now, if the entry's route is in the page. Returns whether it is. */
  restoreIfRendered(): boolean;
  /** Sets the position though the old route is still in the page. */
  restoreEarly(): void;
}
