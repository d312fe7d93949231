import { type Scroller, smoothUnlessReduced } from "../bridge/page";

/** Takes the reader to the top, with the bars shown. */
export function scrollToTop(scroller: Scroller): void {
  for (const bar of scroller.bars) bar.show();
  scroller.scrollTo(0, smoothUnlessReduced());
}
