// The history and each `KeepPlace` may be bringing the reader back to a place.

import type { BaseContext } from "../../bridge/page";

export const isReturning = ({ shared }: BaseContext): boolean =>
  !!shared.history?.isRestoring() || [...shared.keepers].some(({ isRestoring }) => isRestoring);

/** Tells them that a feed has news. */
export function reviewReturns({ shared }: BaseContext): void {
  for (const each of [shared.history, ...shared.keepers]) each?.review();
}
