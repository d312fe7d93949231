/**
 * The phases of a measure, in order. All widgets go through each together, so that any number of
 * them force the same few layouts.
 */
export const enum Phase {
  /** Every widget starts here. Bars join their scroller. */
  Prepare,
  /** A `KeepPlace` moves the page, once the history has had its say. */
  Restore,
  /** Bars and other widgets read the layout. Sticky boxes are put in their own place. */
  Measure,
  /** Widgets write what was decided. Sticky boxes, which depend on the bars, read their place. */
  Show,
  /** Sticky boxes are pushed as far as their parents let them go. */
  Push,
  ReadReach,
  /** The push is taken back, with the app's transitions still held. */
  Release,
  ReadRelease,
  /** Sticky boxes are positioned. */
  Place,
  /** The bars and the boxes are all in their places. */
  Placed,
}

export function runPhases(measures: Generator<Phase>[]): void {
  let busy = measures.map((steps) => ({ steps, awaited: Phase.Prepare }));
  for (let phase = Phase.Prepare; busy.length; phase++) {
    busy = busy.filter((each) => {
      if (each.awaited > phase) return true;
      const next = each.steps.next();
      each.awaited = next.value;
      return !next.done;
    });
  }
}
