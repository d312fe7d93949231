// `FloatingMenu`: a column that scrolls, in which the item at the bottom is the active one.

import { MenuOp as Op } from "../generated/ops";
import { createDisclosure, isBelow } from "../shared/disclosure";
import { followDrift } from "../shared/dismiss";
import { prefersStillness, px, QUIETLY, rect } from "../shared/dom";
import type { Context, Scroller, Widget } from "../types";

interface Options {
  breakpoint: number;
  route: string;
  scrollDistance: number;
  snapDelay: number;
}

export default function floating(cx: Context<Options>): Widget {
  const { core } = cx;
  const element = cx.element!;
  const disclosure = createDisclosure(cx, onToggle);
  const column = disclosure.panel;
  const marks = cx.patches();
  let scroller: Scroller;
  let route = cx.options.route;
  /** From the bottom up, each with the position that brings it home. */
  let items: { item: HTMLElement; stop: number }[] = [];
  let active: HTMLElement | undefined;
  let touching = false;
  const snap = cx.timer(
    () => touching || bringHome(core(Op.Nearest, column.scrollTop), prefersStillness() ? "instant" : "smooth"),
  );

  function measureItems(): void {
    const home = rect(column).bottom - parseFloat(getComputedStyle(column).paddingBottom) - column.scrollTop;
    const shown = disclosure.isOpen ? ([...column.children] as HTMLElement[]) : [];
    items = shown.map((item) => ({ item, stop: rect(item).bottom - home })).sort((a, b) => b.stop - a.stop);
    core(Op.ClearStops);
    for (const { stop } of items) core(Op.PushStop, stop);
    activate();
  }

  function activate(): void {
    const item = items[core(Op.Nearest, column.scrollTop)]?.item;
    if (item === active) return;
    marks.clear();
    active = item;
    if (item) marks.set(item, "@data-active", true);
  }

  function bringHome(index: number, behavior: ScrollBehavior): void {
    const stop = items[index]?.stop;
    if (stop !== undefined && Math.abs(stop - column.scrollTop) >= 1) column.scrollTo({ top: stop, behavior });
    activate();
  }

  function onToggle(open: boolean): void {
    snap();
    column.scrollTop = 0;
    measureItems();
    if (open) core(Op.Begin, scroller.position());
  }

  const indexOf = (target: EventTarget | null): number => items.findIndex(({ item }) => item.contains(target as Node));

  function onTouch(event: TouchEvent): void {
    touching = event.touches.length > 0;
    snap(cx.options.snapDelay);
  }

  for (const type of ["touchstart", "touchend", "touchcancel"]) cx.on(column, type, onTouch, QUIETLY);
  cx.on(column, "scroll", () => {
    activate();
    snap(cx.options.snapDelay);
  });
  // The column is as wide as the window, and its empty part looks like the outside.
  cx.on(column, "click", (event) => (event.target as Element).closest("a") ?? disclosure.close());
  cx.on(column, "focusin", (event) => {
    const link = event.target as Element;
    if (!link.matches(":focus-visible") || !disclosure.isOpen) return;
    link.scrollIntoView({ block: "nearest", inline: "nearest", behavior: "instant" });
    bringHome(indexOf(link), "instant");
  });
  cx.on<KeyboardEvent>(element, "keydown", (event) => {
    const step = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (!step || !disclosure.isOpen) return;
    event.preventDefault();
    items[indexOf(event.target) + step]?.item.querySelector("a")?.focus({ preventScroll: true });
  });

  function clearBars(): void {
    cx.suggest(element, "transition", `bottom ${scroller.timing}`);
    cx.suggest(
      element,
      "--hr-bars",
      px(scroller.bars.reduce((sum, bar) => sum + (bar.edge === "bottom" ? bar.cover() : 0), 0)),
    );
  }

  return {
    command: disclosure.command,
    *measure() {
      yield;
      const o = cx.options;
      scroller = cx.locateReader(element);
      if (o.route !== route) disclosure.close();
      route = o.route;
      disclosure.sync(isBelow(cx, o.breakpoint));
      measureItems();
      if (disclosure.isOpen) followDrift(cx, scroller, o.scrollDistance, disclosure.close);
      cx.follow(scroller, null, clearBars);
      clearBars();
    },
  };
}
