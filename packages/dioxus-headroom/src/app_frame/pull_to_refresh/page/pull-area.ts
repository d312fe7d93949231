// The pull area is the fixed strip that the indicator comes down from. It lies just under the bars, wherever the page is.

import { ancestors, type BaseContext, holdsFixed, px, rect, root, type Scroller } from "../../../bridge/page";

/** Returns a function that places the area. With `isNewPull`, its ancestors may have changed since the last call. */
export function createPullArea(cx: BaseContext, area: HTMLElement): (scroller: Scroller, isNewPull: boolean) => void {
  /** The origin of the area's insets, unless a transformed ancestor makes the area scroll with the page. */
  let steadyOrigin: DOMRect | undefined;

  function findOrigin(): DOMRect {
    for (const side of ["top", "left"]) cx.set(area, side, 0);
    return rect(area);
  }

  return (scroller, isNewPull) => {
    if (isNewPull) steadyOrigin = [...ancestors(area), root()].some(holdsFixed) ? undefined : findOrigin();
    const [origin, own] = [steadyOrigin ?? findOrigin(), rect(cx.element!)];
    const under = scroller.top + scroller.total("top", "visible") * scroller.scale;
    cx.set(area, "top", px((Math.max(under, own.top) - origin.top) / scroller.scale));
    cx.set(area, "left", px((own.left - origin.left) / scroller.scale));
    cx.set(area, "width", px(own.width / scroller.scale));
  };
}
