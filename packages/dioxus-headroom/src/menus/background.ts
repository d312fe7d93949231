// Gives a panel that the app has not painted a background on which the page's text can be read.

import { ancestors, type BaseContext, css, PASSIVE_CAPTURE, root, withoutTransitions } from "../bridge/page";

/** WCAG 2's least ratio for body text. */
const LEAST_CONTRAST = 4.5;
/** An alpha above this, out of 255, hides what is behind it. */
const OPAQUE = 250;

/** Red, green, blue and alpha, from a colour in any of CSS's spaces. */
function channelsOf(color: string): number[] {
  const pen = new OffscreenCanvas(1, 1).getContext("2d", { willReadFrequently: true })!;
  pen.fillStyle = color;
  pen.fillRect(0, 0, 1, 1);
  return [...pen.getImageData(0, 0, 1, 1).data];
}

/** As WCAG 2 defines relative luminance, with its 0.05 added. */
function brightness(color: string): number {
  const [red = 0, green = 0, blue = 0] = channelsOf(color).map((level) =>
    level / 255 <= 0.04045 ? level / 255 / 12.92 : ((level / 255 + 0.055) / 1.055) ** 2.4,
  );
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
}

function contrast(a: string, b: string): number {
  const ratio = brightness(a) / brightness(b);
  return Math.max(ratio, 1 / ratio);
}

const opposite = (color: string): string => (contrast(color, "#000") > contrast(color, "#fff") ? "#000" : "#fff");

/** Returns a function to call as the menu opens, and in each measure while it is open. `painted` finds the part that has the background. */
export function createBackground(
  cx: BaseContext,
  menu: HTMLElement,
  panel: HTMLElement,
  painted: () => HTMLElement | null,
): () => void {
  const patches = cx.patches();

  function paint(part: HTMLElement): void {
    patches.clear();
    patches.suggest(menu, "--hr-surface", "transparent");
    if (channelsOf(css(part).backgroundColor)[3]) return patches.clear();
    // A popover does not inherit its colour.
    patches.suggest(panel, "color", "inherit");
    const text = css(part).color;
    const link = css(panel.querySelector("a[href]") ?? part).color;
    const behind = [menu, ...ancestors(menu), root()]
      .map((box) => css(box).backgroundColor)
      .find((color) => channelsOf(color)[3]! > OPAQUE);
    const surface = behind && contrast(behind, link) >= LEAST_CONTRAST ? behind : opposite(link);
    patches.suggest(menu, "--hr-surface", surface);
    if (contrast(surface, text) < LEAST_CONTRAST) patches.suggest(panel, "color", opposite(surface));
  }

  return () => {
    const part = painted();
    if (!part || typeof OffscreenCanvas === "undefined") return;
    withoutTransitions(cx, [...new Set([part, panel])], () => paint(part));
    // A theme may also come from the system, or from a control that a stylesheet asks about.
    cx.media("theme", "(prefers-color-scheme: dark)");
    cx.untilMeasure(cx.on(window, "change", cx.remeasure, PASSIVE_CAPTURE));
  };
}
