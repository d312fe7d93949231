// Makes the page snap to the sections, by CSS scroll snapping.

import { ancestors, boxesIn, css, type Patches, rect, ROUNDING, type Scroller } from "../../../bridge/page";

/** Everything in flow that is neither a section nor round one. Under a mandatory snap it must be a stop too, or be unreachable. */
function otherStops(sections: HTMLElement[], scroller: Scroller): HTMLElement[] {
  const wrappers = new Set(sections.flatMap((section) => [...ancestors(section, scroller.element), scroller.element]));
  const known = new Set([...sections, ...wrappers]);
  const children = [...new Set([...wrappers].flatMap(boxesIn))];
  return children.filter(
    (child) => !known.has(child) && /static|relative/.test(css(child).position) && rect(child).height > 0,
  );
}

export interface Snap {
  /** Turns snapping on for some sections, or off for none. */
  measure(sections: HTMLElement[], scroller: Scroller): void;
  /** These sections are now in view. */
  view(first: number, end: number): void;
}

export function createSnap(patches: Patches): Snap {
  let last: HTMLElement[] = [];
  let tall: boolean[] = [];
  let scroller: Scroller;
  return {
    measure(sections, found) {
      scroller = found;
      const stops = sections.length ? [...sections, ...otherStops(sections, scroller)] : [];
      const all = [scroller.element, ...stops];
      tall = sections.map((section) => rect(section).height / scroller.scale > scroller.height + ROUNDING);
      // Setting it again would make the browser snap again.
      if (all.length === last.length && all.every((element, i) => element === last[i])) return;
      last = all;
      patches.clear();
      for (const stop of stops) patches.impose(stop, "scroll-snap-align", "start");
    },
    view(first, end) {
      if (!tall.length) return;
      // Under a mandatory snap, one notch of the wheel takes WebKitGTK 2.50 across a whole tall section.
      scroller.snaps = true;
      patches.impose(
        scroller.element,
        "scroll-snap-type",
        tall.slice(first, end).includes(true) ? "y proximity" : "y mandatory",
      );
    },
  };
}
