// The open menu's column, which scrolls. The item at its bottom is the active one, and the column snaps to that.

import { lengthOf, rect, smoothUnlessReduced, watchScrollEnd } from "../../../bridge/page";
import * as machine from "../../../generated/types/core/menu";
import type { Context } from "../../../generated/types/wire/floating_menu";

/** The column snaps this many milliseconds after its scrolling stops. */
const SNAP_DELAY = 300;

export interface Column {
  measure(): void;
  /** Scrolls it to its start. Call as the menu opens or closes. */
  reset(): void;
}

export function createColumn(cx: Context, column: HTMLElement, isOpen: () => boolean): Column {
  const { core } = cx;
  const marks = cx.patches();
  /** From the bottom up, each with the scroll position that brings it to the bottom. */
  let items: { item: HTMLElement; stop: number }[] = [];
  let active: HTMLElement | undefined;
  const nearest = (): number => machine.nearest(core, column.scrollTop) ?? -1;
  const indexOf = (target: EventTarget | null): number => items.findIndex(({ item }) => item.contains(target as Node));
  const snap = watchScrollEnd(cx, () => scrollToItem(nearest(), smoothUnlessReduced()), {
    idle: SNAP_DELAY,
    awaitsFrame: false,
  });

  function measure(): void {
    const bottom = rect(column).bottom - lengthOf(column, "padding-bottom") - column.scrollTop;
    const shown = isOpen() ? ([...column.children] as HTMLElement[]) : [];
    items = shown.map((item) => ({ item, stop: rect(item).bottom - bottom })).sort((a, b) => b.stop - a.stop);
    machine.clearStops(core);
    for (const { stop } of items) machine.pushStop(core, stop);
    markActive();
  }

  function markActive(): void {
    const item = items[nearest()]?.item;
    if (item !== active) marks.clear();
    active = item;
    if (item) marks.set(item, "@data-active", true);
  }

  function scrollToItem(index: number, behavior: ScrollBehavior): void {
    const stop = items[index]?.stop;
    if (stop !== undefined && Math.abs(stop - column.scrollTop) >= 1) column.scrollTo({ top: stop, behavior });
    markActive();
  }

  snap.awaitRelease(column);
  cx.on(column, "scroll", () => {
    markActive();
    snap.postpone();
  });
  cx.on(column, "focusin", (event) => {
    const link = event.target as Element;
    if (!link.matches(":focus-visible") || !isOpen()) return;
    link.scrollIntoView({ block: "nearest", inline: "nearest", behavior: "instant" });
    scrollToItem(indexOf(link), "instant");
  });
  cx.on<KeyboardEvent>(cx.element!, "keydown", (event) => {
    const step = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (!step || !isOpen()) return;
    event.preventDefault();
    items[indexOf(event.target) + step]?.item.querySelector("a")?.focus({ preventScroll: true });
  });

  return {
    measure,
    reset() {
      snap.cancel();
      column.scrollTop = 0;
      measure();
    },
  };
}
