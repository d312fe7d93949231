// Whether the reader can see a sheet. One that stays mounted while it is closed must not take a press of Back.

import { type BaseContext, css, rect } from "../../../bridge/page";

function shows(box: Element): boolean {
  const { top, right, bottom, left } = rect(box);
  const meetsScreen =
    Math.min(right, innerWidth) > Math.max(left, 0) && Math.min(bottom, innerHeight) > Math.max(top, 0);
  return meetsScreen && css(box).visibility === "visible";
}

/** A wrapper has no size of its own if all that is in it is fixed. */
const partsOf = (sheet: Element): Element[] =>
  css(sheet).overflow === "visible" ? [sheet, ...sheet.children] : [sheet];

export const isOnScreen = (sheet: Element): boolean => css(sheet).opacity !== "0" && partsOf(sheet).some(shows);

/** Calls `onChange` soon, and whenever the answer may have changed. Returns a function that stops. */
export function watchPresence(cx: BaseContext, sheet: Element, onChange: () => void): () => void {
  // A sheet that waits just off the screen touches its edge, which would count.
  const intersections = new IntersectionObserver(onChange, { rootMargin: "-1px" });
  for (const part of partsOf(sheet)) intersections.observe(part);
  const mutations = new MutationObserver(cx.remeasure);
  mutations.observe(sheet, { attributes: true, childList: true });
  const stops = ["transitionend", "animationend"].map((type) => cx.on(sheet, type, onChange));
  return () => {
    for (const observer of [intersections, mutations]) observer.disconnect();
    for (const stop of stops) stop();
  };
}
