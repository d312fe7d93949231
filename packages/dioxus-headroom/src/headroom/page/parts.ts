import { ancestors } from "../../bridge/page/shared/dom";

/** The elements that `Headroom` renders. See `style.css` for what each is for. */
export type Parts = Record<"slot" | "dock" | "rail" | "slide" | "bar" | "title" | "probe", HTMLElement>;

/** None for the app's own element, which `use_headroom` only labels. */
export function findParts(bar: HTMLElement): Parts | null {
  if (!bar.hasAttribute("data-hr-body")) return null;
  const [slide, rail, dock, slot] = ancestors(bar) as [HTMLElement, HTMLElement, HTMLElement, HTMLElement];
  const [title, probe] = [rail.nextElementSibling, dock.nextElementSibling] as [HTMLElement, HTMLElement];
  return { slot, dock, rail, slide, bar, title, probe };
}
