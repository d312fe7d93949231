// Puts a box at an inset, and slides it there. An animation, unlike a transition, leaves the app's transitions alone.

import type { BaseContext } from "./types";
import type { Edge } from "../../generated/types/shared";
import { css, px } from "./helpers/dom";
import { watchFixedChildren } from "./helpers/fixed";
import { animate, createOverlay, instantly, type Styles } from "./helpers/motion";

export interface Move {
  side: Edge;
  inset: number;
  /** What positions the box, whatever its inset. */
  rules: Styles;
  stylesAt(inset: number): Styles;
  /** At this inset the app's own styles put it there already. */
  ownInset?: number;
  /** Whether the inset alone decides where the box is, so that a translation looks the same. */
  isHeld: boolean;
  /** A duration and an easing, or "0s". */
  timing: string;
  /** For an inset that changes in each frame, a steady one at or below it. */
  base?: number;
  /** Imposed once the box is there. */
  onArrival?: Styles;
}

export interface Slide {
  to(box: HTMLElement, move: Move): void;
  /** Calls `read` with the box as the app's own styles have it. */
  without(read: () => void): void;
}

export function createSlide(cx: BaseContext): Slide {
  const patches = cx.patches();
  const overlay = createOverlay(cx);
  const hasFixedChild = watchFixedChildren(cx);
  let box: HTMLElement;
  let move: Move | undefined;
  let animation: Animation | undefined;
  let from = 0;
  /** While the box is translated, the inset that it is translated from. */
  let base: number | undefined;
  let written: Styles = {};
  cx.onDestroy(() => animation?.cancel());

  /** It needs no layout in each frame, but would replace the app's own and carry a fixed child along. */
  const canTranslate = (): boolean => css(box).translate === "none" && !hasFixedChild(box);

  const frameAt = (inset: number): Styles =>
    base === undefined
      ? move!.stylesAt(inset)
      : { translate: `0 ${px(move!.side === "top" ? inset - base : base - inset)}` };

  function write(styles: Styles): void {
    const changed = Object.keys({ ...written, ...styles }).filter((name) => styles[name] !== written[name]);
    written = styles;
    if (changed.length)
      instantly(cx, [box], () => changed.forEach((name) => patches.impose(box, name, styles[name] ?? null)));
  }

  /** An imposed inset would beat one that is animated. */
  function impose(isMoving: boolean): void {
    const { rules, inset, ownInset, stylesAt, onArrival } = move!;
    const steady = isMoving ? base : inset;
    const styles = steady === undefined || steady === ownInset ? {} : stylesAt(steady);
    write({ ...rules, ...styles, ...(!isMoving && onArrival) });
  }

  function settle(): void {
    animation?.cancel();
    animation = undefined;
    overlay();
    const isPassing = move!.base !== undefined;
    base = isPassing && move!.isHeld && canTranslate() ? move!.base : undefined;
    impose(isPassing);
    if (isPassing) overlay(box, frameAt(move!.inset));
  }

  return {
    to(element, next) {
      if (box && element !== box) {
        animation?.cancel();
        animation = move = undefined;
        write({});
      }
      box = element;
      const last = move ?? next;
      const { side, inset, timing } = (move = next);
      // A measure does not end a slide, even if a box on its way out has changed its size.
      if (animation && !last.onArrival === !next.onArrival && (inset === last.inset || next.onArrival))
        return impose(true);
      from += (last.inset - from) * (animation?.effect!.getComputedTiming().progress ?? 1);
      if (timing === "0s" || from === inset) return settle();
      animation?.cancel();
      overlay();
      // Only ever upwards, since a translation downwards may lengthen the page.
      const lower = side === "top" ? Math.max(from, inset) : Math.min(from, inset);
      base = last.isHeld && next.isHeld && canTranslate() ? lower : undefined;
      impose(true);
      animation = animate(box, [from, inset].map(frameAt), timing);
      if (animation)
        animation.onfinish = animation.oncancel = ({ target }): unknown => target === animation && settle();
      else settle();
    },
    without(read) {
      const [effect, styles] = [animation?.effect as KeyframeEffect | undefined, written];
      if (effect) effect.target = null;
      overlay();
      write({});
      read();
      write(styles);
      if (effect) effect.target = box;
      else if (move) settle();
    },
  };
}
