// A transform, and a few other styles, make an element the containing block of all that is `position: fixed` inside it.

import type { BaseContext } from "../types";
import { css, isRendered } from "./dom";
import { hasAny, isTransformed } from "./geometry";

export function holdsFixed(box: Element): boolean {
  const { contain, willChange } = css(box);
  return (
    isTransformed(box) ||
    hasAny(box, ["filter", "backdrop-filter", "perspective"]) ||
    /layout|paint|strict|content|transform/.test(contain + willChange)
  );
}

export interface FixedChildren {
  /** Whether `exist` would answer without a search. */
  readonly areKnown: boolean;
  exist(): boolean;
  /** Call in each measure. */
  forget(): void;
}

export function watchFixedChildren(cx: BaseContext, parent: Element): FixedChildren {
  let fixed: Element[] | undefined;
  const children = new MutationObserver(forget);
  cx.onDestroy(forget);

  function forget(): void {
    fixed = undefined;
    children.disconnect();
  }

  return {
    get areKnown() {
      return !!fixed;
    },
    exist() {
      if (!fixed) children.observe(parent, { subtree: true, childList: true });
      fixed ??= [...parent.querySelectorAll("*")].filter((element) => css(element).position === "fixed");
      return fixed.some(isRendered);
    },
    forget,
  };
}
