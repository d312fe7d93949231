// `ScrollProgress` and `use_scroll_progress`.

import { contentLine, Phase, px, rect, type Scroller } from "../../../bridge/page";
import * as machine from "../../../generated/types/core/reading";
import type { ReadingRange } from "../../../generated/types/shared";
import { type Context, publish, type Widget } from "../../../generated/types/wire/progress";

declare const ScrollTimeline: (new (options: { source: Element | null }) => AnimationTimeline) | undefined;

export default function scrollProgress(cx: Context): Widget {
  const { core, element } = cx;
  const fill = element?.querySelector<HTMLElement>("[data-fill]");
  let scroller: Scroller;
  let animation: Animation | undefined;
  let animated: unknown[] = [];

  function onScroll(position: number): void {
    const value = machine.progress(core, position);
    if (element) cx.set(element, "@aria-valuenow", Math.round(value * 100));
    if (fill) cx.set(fill, "transform", animation ? null : `scaleX(${value})`);
    publish(cx, { progress: value });
  }

  /** A scroll timeline moves the fill on the compositor. */
  function animate({ start, end }: ReadingRange): void {
    const wanted = [scroller, start, end];
    if (!fill || typeof ScrollTimeline === "undefined" || wanted.every((part, i) => part === animated[i])) return;
    animated = wanted;
    animation?.cancel();
    const timeline = new ScrollTimeline({ source: scroller.isWindow ? document.scrollingElement : scroller.element });
    const timing = { timeline, rangeStart: px(start), rangeEnd: px(end), fill: "both" } as const;
    // With nothing to scroll, a timeline is idle. In a reversed pane, it runs from the end.
    const runsForwards = scroller.isWindow || scroller.position() === scroller.element.scrollTop;
    animation = end && runsForwards ? fill.animate({ transform: ["scaleX(0)", "scaleX(1)"] }, timing) : undefined;
  }

  return {
    refresh: () => onScroll(scroller.position()),
    publish: () => scroller && publish(cx, { progress: machine.progress(core, scroller.position()) }),
    destroy: () => animation?.cancel(),
    *measure() {
      yield Phase.Measure;
      const [target] = cx.options.target ? cx.query("target", cx.options.target) : [];
      scroller = cx.findScroller(target ?? element, { followsReader: !target });
      const box = target && rect(target);
      const range = machine.layout(
        core,
        scroller,
        box ? contentLine(scroller)(box.top) : 0,
        box ? box.height / scroller.scale : scroller.extent,
      );
      const position = scroller.position();
      cx.follow(scroller, onScroll);
      yield Phase.Show;
      animate(range);
      onScroll(position);
    },
  };
}
