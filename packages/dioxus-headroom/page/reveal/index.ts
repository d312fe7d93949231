// `Reveal`: says when its element nears the viewport.

import { px } from "../shared/dom";
import type { Context, Widget } from "../types";

interface Options {
  margin: number;
  repeat: boolean;
  lazy: boolean;
}

export default function reveal(cx: Context<Options>): Widget {
  const element = cx.element!;
  let observer: IntersectionObserver | undefined;
  let watched: unknown[] = [];
  let shown = false;

  function show(near: boolean): void {
    shown = near || element.matches(":focus-within");
    // Unmounted content keeps its room, so that nothing jumps.
    if (cx.options.lazy) cx.set(element, "min-height", shown ? null : px(element.offsetHeight));
    cx.set(element, "@data-state", shown ? "shown" : "hidden");
    cx.publish([+shown]);
    if (shown && !cx.options.repeat) observer?.disconnect();
  }

  cx.on(element, "focusin", () => show(true));

  return {
    destroy: () => observer?.disconnect(),
    measure() {
      const { margin, repeat } = cx.options;
      if (shown && !repeat && observer) return;
      const scroller = cx.locate(element);
      const wanted = [scroller.element, margin, repeat];
      if (wanted.every((part, i) => part === watched[i])) return;
      watched = wanted;
      observer?.disconnect();
      const root = scroller.isWindow || !scroller.element.contains(element) ? document : scroller.element;
      observer = new IntersectionObserver((entries) => show(entries.at(-1)!.isIntersecting), {
        root,
        rootMargin: `${px(margin)} 0px`,
      });
      observer.observe(element);
    },
  };
}
