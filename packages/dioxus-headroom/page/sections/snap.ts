import { ancestors, css, rect } from "../shared/dom";
import type { Patches, Scroller } from "../types";

/** Everything in flow that is neither a section nor round one: a mandatory snap would strand it. */
function bystanders(sections: HTMLElement[], scroller: Scroller): HTMLElement[] {
  const wrappers = new Set(sections.flatMap((section) => [...ancestors(section, scroller.element), scroller.element]));
  const known = new Set([...sections, ...wrappers]);
  const children = [...wrappers].flatMap((wrapper) => [...wrapper.children] as HTMLElement[]);
  return children.filter(
    (child) => !known.has(child) && /static|relative/.test(css(child).position) && rect(child).height > 0,
  );
}

/** Returns a function that turns snapping on for some sections, or off for none. */
export function createSnap(patches: Patches): (sections: HTMLElement[], scroller: Scroller) => void {
  let last: HTMLElement[] = [];
  return (sections, scroller) => {
    const stops = sections.length ? [...sections, ...bystanders(sections, scroller)] : [];
    const all = [scroller.element, ...stops];
    // Setting it again would make the browser snap again.
    if (all.length === last.length && all.every((element, i) => element === last[i])) return;
    last = all;
    patches.clear();
    // The browser lets the reader rest anywhere within a stop that is taller than the viewport.
    for (const stop of stops) patches.set(stop, "scroll-snap-align", "start");
    if (stops.length) patches.set(scroller.element, "scroll-snap-type", "y mandatory");
  };
}
