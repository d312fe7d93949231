// On the web, Rust renders as soon as it hears a report. From inside a ResizeObserver's callback
// that would raise a loop error, so reports made there wait until the frame is over.

import type { Report } from "../types";

export interface Outbox {
  through(report: Report): Report;
  holding<T>(work: () => T): T;
}

export function createOutbox(): Outbox {
  const waiting: (() => void)[] = [];
  let isHolding = false;

  function flush(): void {
    for (const send of waiting.splice(0)) send();
  }

  return {
    through:
      (report) =>
      (...message) => {
        if (waiting.push(() => report(...message)) === 1 && isHolding) setTimeout(flush);
        if (!isHolding) flush();
      },
    holding(work) {
      isHolding = true;
      const result = work();
      isHolding = false;
      return result;
    },
  };
}
