// `ScrollProgress` and `use_scroll_progress`.

import { ReadingOp as Op } from "../generated/ops";
import { px, rect } from "../shared/dom";
import { contentLine } from "../shared/geometry";
import type { Context, Scroller, Widget } from "../types";

declare const ScrollTimeline: (new (options: { source: Element | null }) => AnimationTimeline) | undefined;

export default function progress(cx: Context<{ target: string }>): Widget {
  const { core, element } = cx;
  const fill = element?.querySelector<HTMLElement>("[data-fill]");
  let scroller: Scroller;
  let animation: Animation | undefined;
  let animated: unknown[] = [];

  function onScroll(position: number): void {
    const value = core(Op.Progress, position);
    if (element) cx.set(element, "@aria-valuenow", Math.round(value * 100));
    if (fill) cx.set(fill, "transform", animation ? null : `scaleX(${value})`);
    cx.publish([value], 1);
  }

  /** A scroll timeline moves the fill on the compositor. */
  function animate(): void {
    const wanted = [scroller, core(Op.Start), core(Op.End)] as const;
    if (!fill || typeof ScrollTimeline === "undefined" || wanted.every((part, i) => part === animated[i])) return;
    animated = [...wanted];
    animation?.cancel();
    const timeline = new ScrollTimeline({ source: scroller.isWindow ? document.scrollingElement : scroller.element });
    const timing = { timeline, rangeStart: px(wanted[1]), rangeEnd: px(wanted[2]), fill: "both" } as const;
    // With nothing to scroll, a timeline is idle. In a reversed pane, it runs from the end.
    const runsForwards = scroller.isWindow || scroller.position() === scroller.element.scrollTop;
    animation = wanted[2] && runsForwards ? fill.animate({ transform: ["scaleX(0)", "scaleX(1)"] }, timing) : undefined;
  }

  return {
    refresh: () => onScroll(scroller.position()),
    destroy: () => animation?.cancel(),
    *measure() {
      yield;
      const [target] = cx.options.target ? cx.query("target", cx.options.target) : [];
      scroller = target ? cx.locate(target) : cx.locateReader(element);
      const box = target && rect(target);
      core(
        Op.Set,
        scroller.height,
        scroller.extent,
        box ? contentLine(scroller)(box.top) : 0,
        box ? box.height / scroller.scale : scroller.extent,
      );
      const position = scroller.position();
      cx.follow(scroller, onScroll);
      yield;
      animate();
      onScroll(position);
    },
  };
}
