// `CollapsingHero`. CSS moves the backdrop by the bar's `--headroom-collapse`; this settles and stretches it.

import {
  Phase,
  prefersReducedMotion,
  px,
  rulerFor,
  type Scroller,
  smoothUnlessReduced,
  watchScrollEnd,
} from "../../../bridge/page";
import * as machine from "../../../generated/types/core/pull";
import type { Context, Widget } from "../../../generated/types/wire/collapsing_hero";
import { watchPulls } from "../../pull-gesture";

/** A pull of about this many pixels begins to resist. */
const EASY_PULL = 64;

export default function collapsingHero(cx: Context): Widget {
  const { core } = cx;
  const hero = cx.element!;
  const frame = hero.querySelector<HTMLElement>(":scope > [data-hr-window]")!;
  const scrollEnd = watchScrollEnd(cx, settle);
  const followPulls = watchPulls(cx, {
    isFor: () => true,
    claims: false,
    threshold: () => EASY_PULL,
    onChange: stretch,
    onRelease() {
      machine.cancel(core);
      stretch();
    },
  });
  let scroller: Scroller;
  let [open, shut, height] = [0, 0, 1];
  let collapsedAt = (): number => 0;

  function settle(): void {
    const target = machine.settled(core, scroller.position(), open, shut, scroller);
    if (target !== null && !scroller.autoScrolls && !scroller.locks) scroller.scrollTo(target, smoothUnlessReduced());
  }

  /** Where the page itself overscrolls, the backdrop grows into the gap. Elsewhere it grows in its place. */
  function stretch(): void {
    const gap = prefersReducedMotion() ? 0 : Math.max(0, -scroller.position());
    const pulled = gap ? 0 : machine.distance(core);
    cx.set(frame, "scale", gap ? `1 ${1 + gap / height}` : null);
    cx.set(frame, "--hr-stretch", gap ? `${1 + gap / height} 1` : pulled ? 1 + pulled / height : null);
    cx.set(frame, "@data-hr-pulled", gap || pulled ? "" : null);
  }

  function onScroll(position: number): void {
    if (cx.options.stretch && (position < 0 || frame.hasAttribute("data-hr-pulled"))) stretch();
    if (cx.options.settle && position > open && position < shut) scrollEnd.postpone();
  }

  return {
    adjust: () => collapsedAt() === shut,
    *measure() {
      const title = hero.closest<HTMLElement>("[data-hr-title]");
      if (!title) return cx.warn("it must be the `large_title` of a `Headroom`; anywhere else it does not collapse");
      const bar = title.previousElementSibling as HTMLElement;
      yield Phase.Show;
      scroller = cx.findScroller(hero, { followsReader: true });
      for (const element of [hero, bar]) cx.observe(element);
      const ruler = rulerFor(title, scroller);
      collapsedAt = () => ruler.span().top + (title.offsetHeight - bar.offsetHeight) * ruler.unit;
      shut = collapsedAt();
      open = Math.max(0, shut - ruler.span().height);
      height = hero.offsetHeight + bar.offsetHeight || 1;
      cx.set(frame, "--hr-bar", px(bar.offsetHeight));
      cx.set(frame, "--hr-lag", px(title.offsetHeight * cx.options.parallax));
      cx.follow(scroller, onScroll);
      if (cx.options.stretch) followPulls(scroller);
      if (cx.options.settle) scrollEnd.awaitRelease(window).forEach(cx.untilMeasure);
    },
  };
}
