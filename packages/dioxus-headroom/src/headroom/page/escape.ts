// A bar follows the whole page, and so leaves any short wrapper behind. That wrapper may clip it,
// or keep it beneath later content. It is opened or raised only once it has scrolled out of view,
// when that can't show.

import { css, overflows } from "../../bridge/page/shared/dom";
import { hasAny, isTransformed, rulerFor } from "../../bridge/page/shared/geometry";
import type { BaseContext, Scroller } from "../../bridge/page/types";
import type { Edge } from "../../generated/types/shared";
import { overflowsSideways } from "./unclip";

/** Each of these makes a stacking context, unless it has the value beside it. */
const STACKING = {
  opacity: "1",
  isolation: "auto",
  filter: "none",
  "backdrop-filter": "none",
  perspective: "none",
  "mix-blend-mode": "normal",
  "view-transition-name": "none",
};

const MOVES = /transform|translate|scale|rotate/;

interface Exit {
  wrapper: HTMLElement;
  /** The position from which a top bar, or up to which a bottom one, has left the wrapper. */
  at: number;
  changes: Record<string, string>;
  raises: boolean;
}

export interface Escape {
  /** Returns a wrapper that the bar can't get out of, if there is one. */
  measure(wrappers: HTMLElement[], scroller: Scroller, edge: Edge, reach: number): HTMLElement | undefined;
  /** Changes when a wrapper has grown so that it needs another measure. */
  bearings(): unknown[];
  /** Whether `update` must hear of every scroll. */
  readonly isNeeded: boolean;
  update(isAway: boolean, zIndex: string): void;
}

function isStackingContext(wrapper: HTMLElement): boolean {
  const style = css(wrapper);
  const isItem = /flex|grid/.test(css(wrapper.parentElement!).display);
  return (
    isTransformed(wrapper) ||
    style.position === "sticky" ||
    (style.zIndex !== "auto" && (style.position !== "static" || isItem)) ||
    /transform|translate|scale|opacity|filter/.test(style.willChange) ||
    /layout/.test(style.contain) ||
    Object.entries(STACKING).some(([name, none]) => (style.getPropertyValue(name) || none) !== none)
  );
}

function cannotOpen(wrapper: HTMLElement): boolean {
  const { contain, contentVisibility, overflowY } = css(wrapper);
  return (
    hasAny(wrapper, ["clip-path", "mask-image"]) ||
    /paint|content|strict/.test(contain) ||
    contentVisibility === "auto" ||
    (overflowY === "clip" && overflows(wrapper))
  );
}

export function createEscape(cx: BaseContext): Escape {
  const patches = cx.patches();
  let exits: Exit[] = [];
  let ways: (() => number | undefined)[] = [];
  let hasLeft: (exit: Exit) => boolean;

  return {
    get isNeeded() {
      return exits.length > 0;
    },
    bearings: () => ways.map((exitOf) => exitOf()?.toFixed()),
    measure(wrappers, scroller, edge, reach) {
      ways = [];
      patches.clear();
      exits = [];
      const onTop = edge === "top";
      hasLeft = ({ at }) => (onTop ? scroller.position() >= at - 1 : scroller.position() <= at + 1);
      for (const wrapper of wrappers) {
        const { position, zIndex, overflowX, overflowY, display, willChange } = css(wrapper);
        const [clips, stacks, shut] = [overflowY === "clip", isStackingContext(wrapper), cannotOpen(wrapper)];
        if (display === "contents" || !(clips || stacks || shut)) continue;
        const ruler = rulerFor(wrapper, scroller);
        const exitOf = (): number | undefined => {
          const { top, height } = ruler.span();
          const at = onTop ? top + height - reach : top + reach - scroller.height;
          // The bar never leaves a wrapper that reaches the last view, or for a bottom bar the first.
          return (onTop ? at >= scroller.extent - scroller.height - 1 : at <= 1) ? undefined : at;
        };
        ways.push(exitOf);
        const [at, { height }] = [exitOf(), ruler.span()];
        if (at === undefined) continue;
        // Chromium lets no press reach what has left a transformed box that clips on either axis.
        const blocksPresses = overflowX === "clip" && (isTransformed(wrapper) || MOVES.test(willChange));
        if (shut || (blocksPresses && overflowsSideways(wrapper))) return wrapper;
        // The z-index of a wrapper that holds only the bar is the header's own.
        const raises = stacks && !(height < 2 * reach && +zIndex > 0);
        const changes: Exit["changes"] = clips ? { "overflow-y": "visible" } : {};
        if (blocksPresses) changes["overflow-x"] = "visible";
        if (raises && position === "static") Object.assign(changes, { position: "relative", inset: "auto" });
        exits.push({ wrapper, at, changes, raises });
      }
    },
    update(isAway, zIndex) {
      for (const exit of exits) {
        const isOut = isAway && hasLeft(exit);
        for (const name in exit.changes) patches.impose(exit.wrapper, name, isOut ? exit.changes[name]! : null);
        patches.impose(exit.wrapper, "z-index", isOut && exit.raises ? zIndex : null);
      }
    },
  };
}
