// The ways in which a bar can be moved past its edge. Each is read with the bar as the app's styles have it.

import {
  ancestors,
  css,
  holdsFixed,
  isLockedPage,
  isOutOfFlow,
  layoutParent,
  lengthOf,
  offsetOf,
  type Patches,
  px,
  rect,
  root,
  type Styles,
} from "../../../bridge/page";
import type { Move } from "../../../bridge/page/slide";
import { Footing } from "../../../generated/types/shared";
import { isBesideScroller, isInStickyWrapper, type Situation } from "./situation";

export interface Positioning extends Pick<Move, "rules" | "stylesAt" | "ownInset" | "mayPark"> {
  footing: Footing;
  /** Whether it is in the flow, and so can be sticky. */
  isSticky?: boolean;
  /** How far it travels, and where its place in the content starts. */
  height: number;
  start: number;
  /** The inset at which `shift` of it has gone, inside bars that cover `outer`. */
  insetFor(outer: number, shift: number): number;
  /** Whether its inset alone decides where it is, at a scroll position. */
  isHeld(position: number): boolean;
  /** The styles that replace all of these while it is disabled, or first scrolls away with the content. */
  flowing?: Styles;
}

const UNSTUCK = { inset: "auto" };

/**
 * WebKitGTK 2.50 sticks a child of a `column-reverse` pane as if the view were lower, by all that there is to scroll.
 * No report of that was found, so this tries it, and gives the error to make up for.
 */
function reversedError({ box, scroller, edge }: Situation, padding: number, trial: Patches): number {
  const origin = scroller.position() - offsetOf(scroller);
  if (!origin || layoutParent(box) !== scroller.element) return 0;
  const PUSH = 10;
  const way = edge === "top" ? 1 : -1;
  const distance = (): number => way * (rect(box)[edge] - scroller.top) + (way < 0 ? scroller.height : 0);
  const before = distance();
  trial.impose(box, "position", "sticky");
  trial.impose(box, edge, px(before - padding + PUSH));
  const isWrong = Math.abs(distance() - before - PUSH) > PUSH / 2;
  trial.impose(box, edge, "auto");
  return isWrong ? way * origin : 0;
}

/** The usual way: it is `position: sticky`, and its inset says how far past the edge it may scroll. */
function stickyPositioning(
  situation: Situation,
  trial: Patches,
  gap = lengthOf(situation.box, situation.edge),
): Positioning {
  const { box, scroller, edge, ruler } = situation;
  const isOwn = css(box).position === "sticky" && css(box)[edge] !== "auto";
  if (!isOutOfFlow(box)) for (const side of ["top", "bottom"]) trial.impose(box, side, "auto");
  const { unit } = ruler;
  const { top, height } = ruler.span();
  // Sticky insets count from inside a pane's padding.
  const padding = scroller.isWindow ? 0 : lengthOf(scroller.element, `padding-${edge}`) / unit;
  const error = isOutOfFlow(box) ? 0 : reversedError(situation, padding, trial);
  const start = top - gap * unit;
  const onTop = edge === "top";
  // Its inset keeps it below its place even before any scroll.
  const isPushed = onTop && isOwn && start < 0;
  return {
    isSticky: !isOutOfFlow(box),
    footing: onTop ? Footing.InFlow : Footing.Over,
    height: height + (gap + situation.overhang) * unit,
    start,
    rules: isOwn ? {} : { position: "sticky" },
    stylesAt: (inset) => ({
      [edge]: px(gap + inset),
      // Sticking both ways holds a bottom bar down where its place is above the edge.
      ...(!onTop && { top: `calc(100% - ${px(height / unit + gap + inset)})` }),
    }),
    ownInset: isOwn && onTop ? 0 : undefined,
    insetFor: (outer, shift) => ruler.inset(outer - shift, edge) - padding - error,
    isHeld: (position) => !ruler.drifts && (onTop ? position > top + height : position + scroller.height < top),
    flowing: situation.disabled ? UNSTUCK : isPushed ? { position: "relative", top: px(-start / unit) } : undefined,
  };
}

/**
 * Another library's scroll lock has made the page `position: fixed`, and Firefox 153 sticks nothing inside such a box.
 * Nothing scrolls meanwhile, so a plain offset from the bar's own place does the same.
 */
function lockedPositioning(situation: Situation, trial: Patches): Positioning {
  const { scroller, edge, ruler } = situation;
  const sticky = stickyPositioning(situation, trial);
  const [position, { top }] = [scroller.position(), ruler.span()];
  const offsetAt = (inset: number): number =>
    edge === "top"
      ? Math.max(0, position - sticky.start + inset)
      : position + scroller.height - sticky.height - top - inset;
  return {
    ...sticky,
    isSticky: false,
    rules: { position: "relative" },
    stylesAt: (inset) => ({ top: px(offsetAt(inset)) }),
    ownInset: undefined,
  };
}

/** An absolute header leaves with the page as it is, and needs another `position` to return. */
function absolutePositioning(situation: Situation, trial: Patches): Positioning {
  const { box, scroller } = situation;
  const positioning = stickyPositioning(situation, trial, 0);
  const canFix = scroller.isWindow && ![...ancestors(box), root()].some(holdsFixed);
  const { width, direction } = css(box);
  const { left } = rect(box);
  const rules: Styles = { position: canFix ? "fixed" : "sticky", left: "auto", right: "auto", bottom: "auto" };
  for (const name of ["width", "min-width", "max-width"]) rules[name] = width;
  for (const side of ["left", "right", ...(canFix ? ["top"] : [])]) rules[`margin-${side}`] = "0";
  for (const name in rules) trial.impose(box, name, rules[name]!);
  const moved = (rect(box).left - left) / situation.ruler.unit;
  Object.assign(rules, direction === "rtl" ? { "margin-right": px(moved) } : { "margin-left": px(-moved) });
  for (const name in rules) trial.impose(box, name, null);
  return { ...positioning, rules, flowing: {} };
}

/** Something else keeps it at the edge: its own `position`, or a wrapper's. */
function fixedPositioning({ box, edge, ruler, overhang }: Situation): Positioning {
  const isPlaced = isOutOfFlow(box);
  const own = isPlaced ? lengthOf(box, edge) : 0;
  const gap = Math.max(0, own + lengthOf(box, `margin-${edge}`));
  return {
    footing: Footing.Over,
    height: ruler.span().height + (gap + overhang) * ruler.unit,
    start: 0,
    rules: isPlaced ? {} : { position: "relative" },
    stylesAt: (inset) => ({ [edge]: px(own + inset) }),
    ownInset: isPlaced ? 0 : undefined,
    mayPark: isPlaced && edge === "top",
    insetFor: (_, shift) => -shift / ruler.unit,
    isHeld: () => true,
    flowing: isPlaced ? {} : UNSTUCK,
  };
}

/** A bar beside its scroller gives up its place, and must not slide over its neighbours. */
function besidePositioning(situation: Situation): Positioning {
  const { box, edge, ruler } = situation;
  const [before, after] = [edge, edge === "top" ? "bottom" : "top"].map((side) => lengthOf(box, `margin-${side}`));
  const cut = (length: number): string =>
    edge === "top" ? `${px(length)} -100vmax -100vmax` : `-100vmax -100vmax ${px(length)}`;
  return {
    ...fixedPositioning(situation),
    footing: Footing.Beside,
    height: ruler.span().height + (Math.max(0, before!) + Math.max(0, after!)) * ruler.unit,
    rules: { [edge]: "auto" },
    stylesAt: (inset) => ({ [`margin-${edge}`]: px(before! + inset), "clip-path": `inset(${cut(-inset - before!)})` }),
    ownInset: 0,
    isHeld: () => false,
  };
}

/** `trial` may be left with changes that let the box be read in its own place. */
export function positioningFor(situation: Situation, trial: Patches): Positioning {
  const { box, edge, isCarried } = situation;
  if (isCarried && edge === "top" && css(box).position === "absolute") return absolutePositioning(situation, trial);
  if (isCarried && !isOutOfFlow(box) && !isInStickyWrapper(situation))
    return (situation.wrappers.some(isLockedPage) ? lockedPositioning : stickyPositioning)(situation, trial);
  return isBesideScroller(situation) ? besidePositioning(situation) : fixedPositioning(situation);
}
