// A transform, and a few other styles, make an element the containing block of all that is `position: fixed` inside it.

import type { BaseContext } from "../types";
import { css, isRendered, rect, root } from "./dom";
import { hasAny } from "./geometry";

const FILTERS = ["filter", "backdrop-filter"];
const TRANSFORMS = ["transform", "translate", "scale", "rotate", "perspective", "offset-path"];

/**
 * Whether the element is the containing block of its fixed descendants. The rules are in CSS Transforms 1 and 2,
 * Motion Path 1, Filter Effects 1 and 2, Containment 2 and Will Change 1.
 */
export function holdsFixed(box: Element): boolean {
  const { display, contain, contentVisibility, transformStyle, willChange } = css(box);
  const mayChange = (names: string[]): boolean => willChange.split(", ").some((name) => names.includes(name));
  if (display === "contents") return false;
  if (box !== root() && (hasAny(box, FILTERS) || mayChange(FILTERS))) return true;
  return (
    display !== "inline" &&
    (hasAny(box, TRANSFORMS) ||
      mayChange([...TRANSFORMS, "transform-style", "contain"]) ||
      /preserve-3d|layout|paint|strict|content|auto|hidden/.test(transformStyle + contain + contentVisibility))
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
