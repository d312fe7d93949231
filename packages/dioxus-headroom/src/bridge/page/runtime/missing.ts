// Waits for the elements of widgets that have none yet, or have lost theirs.

import type { Entry } from "./entry";
import { watchMatches } from "./matches";

export interface Missing {
  readonly entries: Set<Entry>;
  /** Call when `entries` has changed. Each is measured when an element for one of them may have come. */
  search(): void;
}

export function watchMissing(): Missing {
  const entries = new Set<Entry>();
  const retry = (): void => entries.forEach((entry) => entry.remeasure());
  let searched = "";
  let stop: (() => void) | undefined;
  return {
    entries,
    search() {
      const attributes = [...new Set([...entries].map(({ key }) => key))];
      const selector = attributes.map((key) => `[${key}]`).join();
      if (selector === searched) return;
      stop?.();
      searched = selector;
      stop = selector ? watchMatches({ selector, found: [], attributes }, retry) : undefined;
    },
  };
}
