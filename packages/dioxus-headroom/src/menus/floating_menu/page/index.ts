// `FloatingMenu`: a column that scrolls, in which the item at the bottom is the active one.

import { Phase } from "../../../bridge/page/phases";
import { px, rect, smoothIfWelcome } from "../../../bridge/page/helpers/dom";
import { watchScrollEnd } from "../../../bridge/page/helpers/scroll-end";
import type { Scroller } from "../../../bridge/page/types";
import { followDrift } from "../../dismiss/page/listen";
import * as machine from "../../../generated/types/core/menu";
import type { Context, Widget } from "../../../generated/types/wire/floating_menu";
import { createDisclosure, isBelow } from "../../disclosure/page/disclosure";
import { createSurface } from "../../background";

/** More page scrolling than this, in pixels, closes the menu. */
const SCROLL_DISTANCE = 20;
/** The column snaps this many milliseconds after its scrolling stops. */
const SNAP_DELAY = 300;

export default function floatingMenu(cx: Context): Widget {
  const { core } = cx;
  const element = cx.element!;
  const disclosure = createDisclosure(cx, onToggle);
  const column = disclosure.panel;
  const marks = cx.patches();
  const paint = createSurface(cx, element, column, () => column.querySelector("a"));
  /** Whether the last press began on the column's empty part, which looks like the outside. */
  let pressedEmpty = false;
  let scroller: Scroller;
  let route = cx.options.route;
  /** From the bottom up, each with the position that brings it home. */
  let items: { item: HTMLElement; stop: number }[] = [];
  let active: HTMLElement | undefined;
  const nearest = (): number => machine.nearest(core, column.scrollTop) ?? -1;
  const snap = watchScrollEnd(cx, () => bringHome(nearest(), smoothIfWelcome()), {
    idle: SNAP_DELAY,
    awaitsFrame: false,
  });

  function measureItems(): void {
    const home = rect(column).bottom - parseFloat(getComputedStyle(column).paddingBottom) - column.scrollTop;
    const shown = disclosure.isOpen ? ([...column.children] as HTMLElement[]) : [];
    items = shown.map((item) => ({ item, stop: rect(item).bottom - home })).sort((a, b) => b.stop - a.stop);
    machine.clearStops(core);
    for (const { stop } of items) machine.pushStop(core, stop);
    activate();
  }

  function activate(): void {
    const item = items[nearest()]?.item;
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
    snap.cancel();
    column.scrollTop = 0;
    measureItems();
    if (!open) return;
    paint();
    machine.begin(core, scroller.position());
  }

  const indexOf = (target: EventTarget | null): number => items.findIndex(({ item }) => item.contains(target as Node));

  snap.awaitRelease(column);
  cx.on(column, "scroll", () => {
    activate();
    snap.postpone();
  });
  cx.on(column, "pointerdown", ({ target }) => (pressedEmpty = !(target as Element).closest("a")));
  cx.on(column, "click", ({ target }) => pressedEmpty && !(target as Element).closest("a") && disclosure.close());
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
    adjust: () => !disclosure.isOpen,
    commands: disclosure.commands,
    *measure() {
      yield Phase.Measure;
      const o = cx.options;
      scroller = cx.named(cx.options.scroller) ?? cx.locateReader(element);
      if (route && o.route !== route) disclosure.close();
      route = o.route;
      disclosure.sync(isBelow(cx, o.breakpoint));
      cx.observeTree(column);
      measureItems();
      if (disclosure.isOpen) followDrift(cx, scroller, SCROLL_DISTANCE, disclosure.close);
      cx.follow(scroller, null, clearBars);
      clearBars();
    },
  };
}
