// Makes an open panel a popover, which nothing clips or covers, and keeps it on screen. CSS anchor positioning would
// follow a scroll with no script, but it hangs WebKitGTK 2.50. No report of that was found.

import { ancestors, atRest, css, PASSIVE_CAPTURE, type Patches, px, rect, root, zoomOf } from "../../../bridge/page";
import * as machine from "../../../generated/types/core/menu";
import type { Context } from "../../../generated/types/wire/nav_dropdown";
import { watchMoves } from "../../watch-moves";

export interface Popover {
  set(open: boolean): void;
  /** Call in each measure. */
  update(): void;
}

/** Where the app's CSS puts the panel, from the corner of the menu. */
type OwnBox = Record<"x" | "y" | "width" | "height", number>;

const FIXED = {
  position: "fixed",
  inset: "auto",
  margin: 0,
  "box-sizing": "border-box",
  "min-width": 0,
  "min-height": 0,
};

/** What the panel's own size and place may depend on. */
const fingerprint = (menu: HTMLElement, panel: HTMLElement): string =>
  [
    [innerWidth, innerHeight, panel.textContent, panel.childElementCount, menu.offsetWidth, menu.offsetHeight],
    [css(panel).fontSize, css(panel).fontFamily, css(panel).padding],
    [...ancestors(panel), root()].map((box) => box.className),
  ].join();

function placePanel(cx: Context, patches: Patches, menu: HTMLElement, panel: HTMLElement, own: OwnBox): void {
  const corner = rect(menu);
  const wanted = { ...own, left: corner.left + own.x, top: corner.top + own.y };
  // A panel leaves the window with its button.
  const [above, below] = [Math.min(0, corner.bottom), Math.max(innerHeight, corner.top)];
  const fit = machine.fitPanel(cx.core, wanted, corner, {
    left: 0,
    top: above,
    width: root().clientWidth,
    height: below - above,
  });
  const length = (pixels: number): string => px(pixels / zoomOf(panel));
  const isCut = fit.height < own.height;
  // The panel is the kit's own element, and these change in every frame of a scroll.
  const write = (name: string, value: string | null): void => patches.set(panel, name, value && `${value}!important`);
  write("width", length(fit.width));
  write("max-height", isCut ? length(fit.height) : null);
  write("overflow", isCut || fit.width < own.width ? "auto" : null);
  write("left", length(fit.left));
  write("top", length(fit.top));
}

export function createPopover(cx: Context, menu: HTMLElement, panel: HTMLElement): Popover {
  const patches = cx.patches();
  let own: OwnBox | undefined;
  let measuredFor = "";
  let stops: (() => void)[] = [];
  let isOpen = false;

  function drop(): void {
    if (own && panel.isConnected) panel.togglePopover(false);
    own = undefined;
    patches.clear();
    for (const stop of stops.splice(0)) stop();
  }

  function lift(): void {
    drop();
    measuredFor = fingerprint(menu, panel);
    // In a folded navbar it is part of the flow. Without WebAssembly it stays where it is.
    if (css(panel).position !== "absolute" || !panel.togglePopover) return;
    const [box, corner] = atRest(panel, () => [rect(panel), rect(menu)] as const);
    if (!machine.fitPanel(cx.core, box, corner, box).width) return;
    own = { x: box.left - corner.left, y: box.top - corner.top, width: box.width, height: box.height };
    for (const [name, value] of Object.entries(FIXED)) patches.impose(panel, name, value);
    patches.set(panel, "@popover", "manual");
    panel.togglePopover(true);
    place();
    stops = [
      watchMoves(menu, place),
      cx.on(window, "scroll", ({ target }) => panel.contains(target as Node) || place(), PASSIVE_CAPTURE),
    ];
  }

  function place(): void {
    if (own) placePanel(cx, patches, menu, panel, own);
  }

  cx.onDestroy(drop);
  return {
    set(open) {
      isOpen = open;
      if (open) lift();
      else drop();
    },
    update: () => isOpen && (fingerprint(menu, panel) === measuredFor ? place() : lift()),
  };
}
