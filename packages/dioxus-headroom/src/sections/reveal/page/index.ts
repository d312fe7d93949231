// `Reveal`: says when its element nears the viewport.

import {
  afterAnimations,
  ancestors,
  animate,
  css,
  prefersReducedMotion,
  px,
  rect,
  rulerFor,
  type Scroller,
} from "../../../bridge/page";
import { type Context, publish, type Widget } from "../../../generated/types/wire/reveal";

/** The pixels left between the top and bottom of the observed area, and between that and an element that can only just reach it. */
const SLACK = 2;

/** The observer's `rootMargin`. A negative margin shrinks the area, but never so far that the element could not enter it. */
function marginsFor(element: HTMLElement, scroller: Scroller, margin: number): string {
  if (margin >= 0) return `${px(margin)} 0px`;
  const isFixed = [element, ...ancestors(element, scroller.element)].some((box) => css(box).position === "fixed");
  const { top, height } = isFixed ? rect(element) : rulerFor(element, scroller).span();
  const within = (room: number): number => Math.max(0, Math.min(-margin, Math.floor(room) - SLACK));
  const below = within(Math.min((isFixed ? scroller.height : scroller.extent) - top, scroller.height));
  const above = within(Math.min(top + height, scroller.height - below));
  return `${px(-above)} 0px ${px(-below)}`;
}

function animateEntrance(element: HTMLElement): Animation | undefined {
  const variable = (name: string, fallback: string): string =>
    css(element).getPropertyValue(`--reveal-${name}`) || fallback;
  const from = { offset: "0", opacity: "0", transform: variable("from", "translateY(16px)") };
  return animate(element, [from], `${variable("duration", "400ms")} ${variable("easing", "ease-out")}`);
}

/** A busy page hears of several changes at once. `wasIn` is whether the element was in view at any of them. */
function observeInView(
  element: Element,
  onChange: (isIn: boolean, wasIn: boolean) => void,
  area?: IntersectionObserverInit,
): IntersectionObserver {
  const observer = new IntersectionObserver((entries) => {
    const states = entries.map((entry) => entry.isIntersecting);
    onChange(states.at(-1)!, states.includes(true));
  }, area);
  observer.observe(element);
  return observer;
}

export default function reveal(cx: Context): Widget {
  const element = cx.element!;
  let observer: IntersectionObserver | undefined;
  let watched: unknown[] = [];
  let shown = false;
  let inView: IntersectionObserver | undefined;
  let isInView = false;
  let entrance: Animation | undefined;

  function enter(): void {
    entrance = animateEntrance(element);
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
    cx.suggest(element, "opacity", shown || prefersReducedMotion() ? null : 0);
    if (shown && wasHidden && !prefersReducedMotion()) enter();
    publish(cx, { shown });
    if (shown && !cx.options.repeat) for (const each of [observer, inView]) each?.disconnect();
  }

  cx.on(element, "focusin", () => show(true));

  return {
    refresh: () => publish(cx, { shown }),
    destroy() {
      observer?.disconnect();
      observer = undefined;
      inView?.disconnect();
      entrance?.cancel();
    },
    measure() {
      const { margin, repeat } = cx.options;
      if (shown && !repeat && observer) return;
      // Only one that is in view and not yet revealed depends on the page's size.
      const scroller = cx.findScroller(element, { ignoresLayout: !isInView || shown });
      const rootMargin = marginsFor(element, scroller, margin);
      const wanted = [scroller.element, rootMargin, repeat];
      if (wanted.every((part, i) => part === watched[i])) return;
      watched = wanted;
      observer?.disconnect();
      const root = scroller.isWindow || !scroller.element.contains(element) ? document : scroller.element;
      observer = observeInView(element, (isIn, wasIn) => show(repeat ? isIn : wasIn), { root, rootMargin });
      if (margin < 0 && !inView) {
        inView = observeInView(element, (now) => {
          if (now !== isInView) cx.remeasure();
          isInView = now;
        });
      }
    },
  };
}
