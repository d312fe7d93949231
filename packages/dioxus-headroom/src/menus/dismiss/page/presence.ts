// Notices when a sheet shows or goes. One that stays mounted while it is closed must not take a press of Back.

import type { BaseContext } from "../../../bridge/page";

/** Calls `onChange` soon, and whenever the answer may have changed. Returns a function that stops. */
export function watchPresence(cx: BaseContext, sheet: Element, onChange: () => void): () => void {
  // A sheet that waits just off the screen touches its edge, which would count.
  const intersections = new IntersectionObserver(onChange, { rootMargin: "-1px" });
  for (const part of [sheet, ...sheet.children]) intersections.observe(part);
  const mutations = new MutationObserver(cx.remeasure);
  mutations.observe(sheet, { attributes: true, childList: true });
  const stops = ["transitionend", "animationend"].map((type) => cx.on(sheet, type, onChange));
  return () => {
    for (const observer of [intersections, mutations]) observer.disconnect();
    for (const stop of stops) stop();
  };
}
