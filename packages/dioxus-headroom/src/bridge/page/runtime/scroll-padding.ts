// Keeps what the browser reveals clear of a scroller's bars and sticky boxes, by its `scroll-padding`.

import { css, EDGE_NAMES, type Patches, px, type Reveal, root, type Scroller, zoomOf } from "../index";

export interface ScrollPadding extends Pick<Scroller, "room" | "pad" | "ownPadding"> {
  /** Call when the app's own padding may have changed. */
  restyle(): void;
}

export function createScrollPadding(element: HTMLElement, patches: Patches, scroller: () => Scroller): ScrollPadding {
  const ownPadding = { top: "auto", bottom: "auto" };
  const imposed: Record<string, string | null> = {};
  let last: Reveal | null = {};

  const padding: ScrollPadding = {
    ownPadding,
    room(edge, { target, stays }) {
      const { bars, boxes, snaps } = scroller();
      let room = 0;
      for (const bar of bars) if (bar.edge === edge && bar.overContent) room += bar.reserved(stays || snaps);
      return Math.max(room, ...[...boxes].map((box) => box.room(edge, room, target)));
    },
    pad(reveal = last) {
      last = reveal;
      for (const edge of EDGE_NAMES) {
        const [own, room] = [ownPadding[edge], reveal && padding.room(edge, reveal)];
        const wanted = room && px(element === root() ? room / zoomOf(element) : room);
        const value = !reveal ? "0" : !wanted ? null : own === "auto" ? wanted : `max(${own}, ${wanted})`;
        patches.impose(element, `scroll-padding-${edge}`, (imposed[edge] = value));
      }
    },
    restyle() {
      patches.clear();
      for (const edge of EDGE_NAMES) ownPadding[edge] = css(element).getPropertyValue(`scroll-padding-${edge}`);
      // The padding is restored before any layout, because a snapping page would move without it.
      for (const edge in imposed) patches.impose(element, `scroll-padding-${edge}`, imposed[edge]!);
    },
  };
  return padding;
}
