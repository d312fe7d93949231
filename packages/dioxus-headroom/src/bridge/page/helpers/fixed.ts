// A transform, and a few other styles, make an element the containing block of all that is `position: fixed` inside it.

import type { BaseContext } from "../types";
import { css, isRendered, rect } from "./dom";
import { hasAny, isTransformed } from "./geometry";

export function holdsFixed(box: Element): boolean {
  const { contain, willChange } = css(box);
  return (
    isTransformed(box) ||
    hasAny(box, ["filter", "backdrop-filter", "perspective"]) ||
    /layout|paint|strict|content|transform|translate|scale|rotate|filter|perspective/.test(contain + willChange)
  );
}

/** Returns a function that says whether anything fixed shows in an element. It searches once for each measure or change. */
export function watchFixedChildren(cx: BaseContext): (parent: Element) => boolean {
  let fixed: Element[] | undefined;
  const children = new MutationObserver(forget);

  function forget(): void {
    fixed = undefined;
    children.disconnect();
  }

  return (parent) => {
    if (!fixed) {
      children.observe(parent, { subtree: true, childList: true });
      cx.untilMeasure(forget);
      fixed = [...parent.querySelectorAll("*")].filter((element) => css(element).position === "fixed");
    }
    return fixed.some(isRendered);
  };
}

/** Whether this is the page, which another library's scroll lock has fixed and moved up by its position. */
export const isLockedPage = (box: Element): boolean =>
  css(box).position === "fixed" && box.scrollHeight > innerHeight && rect(box).top < 0;
