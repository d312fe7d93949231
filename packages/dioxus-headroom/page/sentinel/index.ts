// `Sentinel` and `use_sentinel`: says when a place has gone past the top, with no scroll listener.

import { ThresholdOp as Op } from "../generated/ops";
import { isRendered, px, rect } from "../shared/dom";
import type { Context, Widget } from "../types";

interface Options {
  target: string;
  margin: number;
  hysteresis: number;
}

/** The observed area reaches this far down and sideways, so that no jump can skip it. */
const FAR = "4000000px";

export default function sentinel(cx: Context<Options>): Widget {
  let observers: IntersectionObserver[] = [];
  let watched: unknown[] = [];

  function stop(): void {
    for (const observer of observers) observer.disconnect();
    observers = [];
  }

  function decide(beyond: number): void {
    const passed = cx.core(Op.Update, beyond, cx.options.hysteresis);
    if (cx.element) cx.set(cx.element, "@data-passed", !!passed);
    cx.publish([passed]);
  }

  return {
    destroy: stop,
    measure() {
      const { target: selector, margin, hysteresis } = cx.options;
      const target = selector ? cx.query("target", selector)[0] : cx.element;
      const scroller = target && cx.locate(target);
      const wanted = [target, scroller?.element, margin, hysteresis];
      if (wanted.every((part, i) => part === watched[i])) return;
      watched = wanted;
      stop();
      if (!target || !scroller) return decide(-Infinity);

      const root = scroller.isWindow ? document : scroller.element;
      function check(): void {
        scroller!.measure();
        decide(isRendered(target!) ? (scroller!.top - rect(target!).bottom) / scroller!.scale + margin : -Infinity);
      }
      // One line to pass and one to return by.
      observers = [margin, margin + hysteresis].map((line) => {
        const observer = new IntersectionObserver(check, { root, rootMargin: `${px(-line)} ${FAR} ${FAR}` });
        observer.observe(target);
        return observer;
      });
    },
  };
}
