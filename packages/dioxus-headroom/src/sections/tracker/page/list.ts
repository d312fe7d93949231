// The links of a `TableOfContents` or `SectionDots`. They are marked here, not by a render, so that
// a list of thousands costs the same as a list of five.

import { ancestors, type BaseContext, css, FAR, overflows, type Patches, px, rect } from "../../../bridge/page";
import { isPlainClick } from "../../../bridge/page/navigation";
import type { SectionView } from "../../../generated/types/shared";

/** How far the marker's corners are cut. */
const BEND = 4;

export interface List {
  readonly hasMarker: boolean;
  /** `first` is the first section, or else the scroller. */
  measure(ids: string[], first: HTMLElement): void;
  mark(view: SectionView): void;
}

interface Entry {
  link: HTMLElement;
  /** In the content of the element that scrolls the list. */
  top: number;
  bottom: number;
  /** Along the marker's path. */
  from: number;
  to: number;
}

/** The marker's path, which runs down one side of the links. */
interface Outline {
  /** Extends it past a link. Returns how far along it the link starts and ends. */
  pass(link: DOMRect): [number, number];
  path(): string | null;
}

function createOutline(canvas: DOMRect, side: "left" | "right"): Outline {
  const points: [number, number][] = [];
  let length = 0;

  function lineTo(x: number, y: number): number {
    const [lastX, lastY] = points.at(-1) ?? [x, y];
    points.push([x, y]);
    return (length += Math.hypot(x - lastX, y - lastY));
  }

  return {
    path: () => (points.length ? `M${points.join("L")}` : null),
    pass(link) {
      const x = link[side] - canvas.left + (side === "left" ? 1 : -1);
      return [lineTo(x, link.top - canvas.top + BEND), lineTo(x, link.bottom - canvas.top - BEND)];
    },
  };
}

function keepInView(frame: Element, frameHeight: number, { top, bottom }: Entry): void {
  const margin = Math.min(2 * (bottom - top), frameHeight / 4);
  const now = frame.scrollTop;
  const wanted = Math.min(Math.max(now, bottom + margin - frameHeight), top - margin);
  // Not `scrollIntoView`, which would scroll the page too.
  if (wanted !== now) frame.scrollTo({ top: wanted, behavior: "instant" });
}

/** Under a `base`, a link that is only a fragment would lead to the base's own address. */
function pointAtThisPage(patches: Patches, links: HTMLElement[]): void {
  patches.clear();
  const page = location.pathname + location.search;
  if (document.baseURI.split("#")[0] === location.href.split("#")[0]) return;
  for (const link of links) {
    const href = link.getAttribute("href");
    if (href?.[0] === "#") patches.set(link, "@href", page + href);
  }
}

export function createList(cx: BaseContext, nav: HTMLElement, onChoose: (id: string) => void): List {
  const [marks, addresses] = [cx.patches(), cx.patches()];
  let entries: (Entry | undefined)[] = [];
  let path: HTMLElement | null = null;
  let frame: HTMLElement | undefined;
  let frameHeight = 0;
  let current: HTMLElement | undefined;

  // Before the app's root, where dioxus-desktop would hand the link to a browser.
  cx.on<MouseEvent>(nav, "click", (event) => {
    const link = (event.target as Element).closest<HTMLElement>("a[data-section]");
    if (!link || !isPlainClick(event)) return;
    event.preventDefault();
    onChoose(link.dataset.section!);
  });

  return {
    get hasMarker() {
      return !!path;
    },

    measure(ids, first) {
      cx.observe(nav);
      cx.observeTree(nav);
      const links = new Map(
        [...nav.querySelectorAll<HTMLElement>("a[data-section]")].map((link) => [link.dataset.section, link]),
      );
      pointAtThisPage(addresses, [...links.values()]);
      const scrollsList = (element: HTMLElement): boolean =>
        /auto|scroll/.test(css(element).overflowY) && overflows(element);
      frame = [nav, ...ancestors(nav)].find((element) => !element.contains(first) && scrollsList(element));
      frameHeight = frame?.clientHeight ?? 0;
      const origin = frame ? frame.scrollTop - rect(frame).top - frame.clientTop : 0;
      path = nav.querySelector("[data-marker] path");
      const outline = createOutline(rect(path?.parentElement ?? nav), css(nav).direction === "rtl" ? "right" : "left");
      entries = ids.map((id) => {
        const link = links.get(id);
        if (!link) return undefined;
        const box = rect(link);
        const [from, to] = path ? outline.pass(box) : [0, 0];
        return { link, top: box.top + origin, bottom: box.bottom + origin, from, to };
      });
      if (path) cx.set(path, "@d", outline.path());
    },

    mark({ active, first_visible: firstVisible, end_visible: endVisible }) {
      const entry = entries[active ?? -1];
      if (entry?.link !== current) {
        if (entry && frame) keepInView(frame, frameHeight, entry);
        marks.clear();
        current = entry?.link;
        if (current) marks.set(current, "@aria-current", "location");
      }
      if (!path) return;
      const [first, last] = firstVisible < endVisible ? [entries[firstVisible], entries[endVisible - 1]] : [];
      cx.set(path, "stroke-dasharray", `${px(first && last ? last.to - first.from : 0)} ${px(FAR)}`);
      cx.set(path, "stroke-dashoffset", px(-(first?.from ?? 0)));
    },
  };
}
