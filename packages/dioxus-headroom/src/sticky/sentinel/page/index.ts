// `Sentinel` and `use_sentinel`: says when a place has gone past the top, with no scroll listener.

import { FAR, isRendered, px, rect } from "../../../bridge/page";
import * as machine from "../../../generated/types/core/threshold";
import { type Context, publish, type Widget } from "../../../generated/types/wire/sentinel";

export default function sentinel(cx: Context): Widget {
  let observers: IntersectionObserver[] = [];
  let watched: unknown[] = [];
  let passed = false;
  const report = (): void => publish(cx, { passed });

  function stop(): void {
    for (const observer of observers) observer.disconnect();
    observers = [];
  }

  function decide(beyond: number): void {
    passed = machine.update(cx.core, beyond, cx.options.hysteresis);
    if (cx.element) cx.set(cx.element, "@data-passed", passed);
    report();
  }

  return {
    destroy: stop,
    refresh: report,
    publish: report,
    measure() {
      const { target: selector, margin, hysteresis } = cx.options;
      const target = selector ? cx.query("target", selector)[0] : cx.element;
      const scroller = target && cx.findScroller(target, { ignoresLayout: true });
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
      // One observer watches the passing, and one the return. Each area is very long, so that no jump can skip it.
      observers = [margin, margin + hysteresis].map((line) => {
        const observer = new IntersectionObserver(check, { root, rootMargin: `${px(-line)} ${px(FAR)} ${px(FAR)}` });
        observer.observe(target);
        return observer;
      });
    },
  };
}
