// `FocusRing`: drawn in the top layer, where no ancestor can clip it.

import { type BaseContext, css, PASSIVE_CAPTURE, px, rect, root } from "../../../bridge/page";
import type { Context, Widget } from "../../../generated/types/wire/focus_ring";
import { watchMoves } from "../../watch-moves";

const CORNERS = ["top-left", "top-right", "bottom-left", "bottom-right"];

const LOOKS = {
  background: "none",
  outline: "var(--focus-ring-width, 2px) solid var(--focus-ring-color, Highlight)",
  "outline-offset": "var(--focus-ring-offset, 2px)",
  border: "0",
};

function createOutline(cx: BaseContext): HTMLElement {
  const outline = document.createElement("div");
  outline.popover = "manual";
  outline.dataset.ring = "";
  outline.setAttribute("aria-hidden", "true");
  outline.style.cssText = "position:fixed;inset:auto;box-sizing:border-box;margin:0;padding:0;pointer-events:none";
  cx.set(outline, "display", "none");
  for (const [property, value] of Object.entries(LOOKS)) cx.suggest(outline, property, value);
  cx.onDestroy(() => outline.remove());
  return root().appendChild(outline);
}

/**
 * The ring takes its variables and selectors from `parent`, but as a child it counts for
 * `:last-child` and the like. So it goes wherever it moves none of the others.
 */
function insertHarmlessly(parent: Element, outline: HTMLElement): void {
  const children = [...parent.children];
  const ends = [parent, children[0], children.at(-1)];
  const layout = (): string => JSON.stringify(ends.map((box) => box && [rect(box), css(box).margin]));
  const before = layout();
  for (const next of [null, children[0] ?? null, children[1] ?? null]) {
    parent.insertBefore(outline, next);
    if (layout() === before) return;
  }
}

export default function focusRing(cx: Context): Widget {
  const element = cx.element!;
  const outline = createOutline(cx);
  const patches = cx.patches();
  let target: HTMLElement | undefined;
  let listeners: (() => void)[] = [];
  let byPointer = false;
  // A ring must not float on when its element has scrolled out of its pane.
  const visibility = new IntersectionObserver((entries) =>
    patches.set(outline, "visibility", entries.at(-1)!.isIntersecting ? null : "hidden"),
  );

  function place(): void {
    if (!target) return;
    const box = rect(target);
    const style = css(target);
    const zoom = outline.currentCSSZoom ?? 1;
    for (const side of ["top", "left", "width", "height"] as const) patches.set(outline, side, px(box[side] / zoom));
    for (const name of CORNERS.map((corner) => `border-${corner}-radius`))
      patches.set(outline, name, style.getPropertyValue(name));
  }

  function hide(): void {
    if (target && outline.isConnected) outline.togglePopover?.(false);
    if (target) root().append(outline);
    target = undefined;
    patches.clear();
    visibility.disconnect();
    for (const off of listeners) off();
  }

  function show(focused: HTMLElement): void {
    hide();
    // `:focus-visible` also matches a text field that was clicked. A nested ring draws its own.
    if (byPointer || !focused.matches(":focus-visible") || focused.closest("[data-hr-focus_ring]") !== element) return;
    const { within, target: selector } = cx.options;
    const named = selector ? cx.query("target", selector) : [];
    const nearest =
      named.findLast((match) => match.contains(focused)) ?? named.find((match) => element.contains(match)) ?? named[0];
    target = nearest ?? (within ? element : focused);
    patches.impose(focused, "outline-style", "none");
    insertHarmlessly(element, outline);
    patches.set(outline, "display", "block");
    outline.togglePopover?.(true);
    place();
    visibility.observe(target);
    listeners = ["scroll", "transitionend", "animationend"].map((type) => cx.on(window, type, place, PASSIVE_CAPTURE));
    listeners.push(watchMoves(target, place));
    cx.remeasure();
  }

  cx.on(window, "pointerdown", () => (byPointer = true), PASSIVE_CAPTURE);
  cx.on(window, "keydown", () => (byPointer = false), PASSIVE_CAPTURE);
  cx.on(element, "focusin", (event) => show(event.target as HTMLElement));
  cx.on(element, "focusout", hide);
  if (element.contains(document.activeElement)) show(document.activeElement as HTMLElement);

  return {
    destroy: hide,
    measure() {
      if (!element.contains(document.activeElement)) hide();
      if (target) cx.observePlace(target);
      // Firefox and WebKit fire no `focusout` when a focused element is removed, but its size changes.
      // https://github.com/whatwg/html/issues/3847
      if (target) cx.observe(document.activeElement!);
      place();
    },
  };
}
