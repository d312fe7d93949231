// Tells when an element moves in the window, for which there is no event.

import { px, rect, root } from "../bridge/page";

const SHARE_STEP = 0.001;

/** Calls back after a move, a frame late. Call the result to stop. */
export function watchMoves(element: Element, onMove: () => void): () => void {
  let observer: IntersectionObserver | undefined;
  const placeOf = (): string => JSON.stringify(rect(element));

  /** The observed area is the element's own, so any move changes how much of it is inside. */
  function arm(share = 1): void {
    observer?.disconnect();
    const place = placeOf();
    const { top, right, bottom, left } = rect(element);
    const gaps = [top, root().clientWidth - right, root().clientHeight - bottom, left];
    const rootMargin = gaps.map((gap) => px(-Math.floor(gap))).join(" ");
    observer = new IntersectionObserver(
      (entries) => {
        const seen = entries.at(-1)!.intersectionRatio;
        if (placeOf() !== place) {
          arm();
          onMove();
        } else if (seen && Math.abs(seen - share) > SHARE_STEP) arm(seen);
      },
      // The element may be partly clipped, so the first report gives the ratio that means no move.
      {
        root: document,
        rootMargin,
        threshold: [Math.max(0, share - SHARE_STEP), share, Math.min(1, share + SHARE_STEP)],
      },
    );
    observer.observe(element);
  }

  arm();
  return () => observer?.disconnect();
}
