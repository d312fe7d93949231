// `pushState` does not move `:target`, and only a navigation does. https://github.com/whatwg/html/issues/639

import { fragmentTarget } from "../../bridge/page";

/** Makes the element that the address names the `:target`, and takes back the browser's jump to it. */
export function moveTarget(): void {
  const target = fragmentTarget(location.hash);
  if (!target) return;
  const boxes: Element[] = [];
  for (let box: Element | null = target; box;) {
    boxes.push(box);
    const view: Window = box.ownerDocument.defaultView!;
    box = box.parentElement ?? view.frameElement;
    // The jump would scroll the host of a frame too, and another site's can't be scrolled back.
    if (!box && view !== view.parent) return;
  }
  const positions = boxes.map((box) => ({ box, top: box.scrollTop, left: box.scrollLeft }));
  location.replace(location.href);
  for (const { box, ...position } of positions) box.scrollTo({ ...position, behavior: "instant" });
}
