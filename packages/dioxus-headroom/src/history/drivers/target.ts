// `pushState` does not move `:target`, and only a navigation does. https://github.com/whatwg/html/issues/639

import { ancestors, fragmentTarget, root } from "../../bridge/page";

/** Makes the element that the address names the `:target`, and takes back the browser's jump to it. */
export function moveTarget(): void {
  const target = fragmentTarget(location.hash);
  if (!target) return;
  const scrollers = [...ancestors(target), document.scrollingElement ?? root()];
  const positions = scrollers.map((box) => ({ box, top: box.scrollTop, left: box.scrollLeft }));
  location.replace(location.href);
  for (const { box, ...position } of positions) box.scrollTo({ ...position, behavior: "instant" });
}
