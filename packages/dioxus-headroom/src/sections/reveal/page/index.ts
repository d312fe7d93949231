// `Reveal`: says when its element nears the viewport.

import { ancestors, css, prefersStillness, px, rect } from "../../../bridge/page/helpers/dom";
import { rulerFor } from "../../../bridge/page/helpers/geometry";
import { afterAnimations, animate } from "../../../bridge/page/helpers/motion";
import type { Scroller } from "../../../bridge/page/types";
import { type Context, publish, type Widget } from "../../../generated/types/wire/reveal";

/** What is left between the lines, and between a line and an element that can only just reach it. */
const SLACK = 2;

/** A negative margin draws the lines in, but never so far that the element could not cross them. */
function marginsFor(element: HTMLElement, scroller: Scroller, margin: number): string {
  if (margin >= 0) return `${px(margin)} 0px`;
  const isFixed = [element, ...ancestors(element, scroller.element)].some((box) => css(box).position === "fixed");
  const { top, height } = isFixed ? rect(element) : rulerFor(element, scroller).span();
  const within = (room: number): number => Math.max(0, Math.min(-margin, Math.floor(room) - SLACK));
  const below = within(Math.min((isFixed ? scroller.height : scroller.extent) - top, scroller.height));
  const above = within(Math.min(top + height, scroller.height - below));
  return `${px(-above)} 0px ${px(-below)}`;
}

export default function reveal(cx: Context): Widget {
  const element = cx.element!;
  let observer: IntersectionObserver | undefined;
  let watched: unknown[] = [];
  let shown = false;
  let sight: IntersectionObserver | undefined;
  let isInView = false;
  let entrance: Animation | undefined;

  function enter(): void {
    const variable = (name: string, fallback: string): string =>
      css(element).getPropertyValue(`--reveal-${name}`) || fallback;
    const from = { offset: "0", opacity: "0", transform: variable("from", "translateY(16px)") };
    entrance = animate(element, [from], `${variable("duration", "400ms")} ${variable("easing", "ease-out")}`);
    if (!entrance) return;
    afterAnimations([entrance], () => {
      entrance = undefined;
      // Observing afresh reports where it has ended up.
      observer?.unobserve(element);
      if (cx.options.repeat) observer?.observe(element);
    });
  }

  function show(near: boolean): void {
    // The entrance moves the element, and must not take it out of view again.
    if (entrance) return;
    const wasHidden = element.dataset.state === "hidden";
    shown = near || element.matches(":focus-within");
    // Unmounted content keeps its room, so that nothing jumps.
    if (cx.options.lazy) cx.impose(element, "min-height", shown ? null : px(element.offsetHeight));
    cx.set(element, "@data-state", shown ? "shown" : "hidden");
    cx.suggest(element, "opacity", shown || prefersStillness() ? null : 0);
    if (shown && wasHidden && !prefersStillness()) enter();
    publish(cx, { shown });
    if (shown && !cx.options.repeat) for (const each of [observer, sight]) each?.disconnect();
  }

  cx.on(element, "focusin", () => show(true));

  return {
    refresh: () => publish(cx, { shown }),
    destroy() {
      observer?.disconnect();
      observer = undefined;
      sight?.disconnect();
      entrance?.cancel();
    },
    measure() {
      const { margin, repeat } = cx.options;
      if (shown && !repeat && observer) return;
      // Only one that is in view and short of its line depends on the page's size.
      const around = isInView && !shown ? cx.locate(element) : cx.scrollerAround(element);
      const scroller = cx.named(cx.options.scroller) ?? around;
      const rootMargin = marginsFor(element, scroller, margin);
      const wanted = [scroller.element, rootMargin, repeat];
      if (wanted.every((part, i) => part === watched[i])) return;
      watched = wanted;
      observer?.disconnect();
      const root = scroller.isWindow || !scroller.element.contains(element) ? document : scroller.element;
      observer = new IntersectionObserver((entries) => show(entries.at(-1)!.isIntersecting), {
        root,
        rootMargin,
      });
      observer.observe(element);
      if (margin < 0 && !sight) {
        sight = new IntersectionObserver((entries) => {
          if (isInView !== (isInView = entries.at(-1)!.isIntersecting)) cx.remeasure();
        });
        sight.observe(element);
      }
    },
  };
}
