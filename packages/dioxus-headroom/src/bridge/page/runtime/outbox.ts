// On the web, Rust renders as soon as it hears a report. From inside a ResizeObserver's callback
// that would raise a "ResizeObserver loop" error, so reports made there wait until the frame is over.

import type { Report } from "../index";

export interface Outbox {
  through(report: Report): Report;
  /** Whether a ResizeObserver's callback is running. */
  isAfterLayout: boolean;
  afterLayout(work: () => void): void;
}

export function createOutbox(): Outbox {
  const waiting: (() => void)[] = [];

  function flush(): void {
    for (const send of waiting.splice(0)) send();
  }

  const outbox: Outbox = {
    isAfterLayout: false,
    through:
      (report) =>
      (...message) => {
        if (waiting.push(() => report(...message)) === 1 && outbox.isAfterLayout) setTimeout(flush);
        if (!outbox.isAfterLayout) flush();
      },
    afterLayout(work) {
      outbox.isAfterLayout = true;
      work();
      outbox.isAfterLayout = false;
    },
  };
  return outbox;
}
