// Puts a box at an inset, and slides it there. An animation, unlike a transition, leaves the app's transitions alone.

import type { Edge } from "../../generated/types/shared";
import {
  animate,
  type BaseContext,
  createAnimatedStyle,
  css,
  px,
  type Styles,
  watchFixedChildren,
  withoutTransitions,
} from "./index";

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

/** Keeps an element's imposed styles equal to the last ones given, and returns those that it had before. */
function createWriter(cx: BaseContext): (box: HTMLElement, styles: Styles) => Styles {
  const patches = cx.patches();
  let written: Styles = {};
  return (box, styles) => {
    const before = written;
    const changed = Object.keys({ ...before, ...styles }).filter((name) => styles[name] !== before[name]);
    written = styles;
    if (changed.length)
      withoutTransitions(cx, [box], () => changed.forEach((name) => patches.impose(box, name, styles[name] ?? null)));
    return before;
  };
}

export class Slide {
  readonly #write: ReturnType<typeof createWriter>;
  readonly #setFrame: ReturnType<typeof createAnimatedStyle>;
  readonly #hasFixedChild: (parent: Element) => boolean;
  #box!: HTMLElement;
  #move?: Move;
  #animation?: Animation;
  /** The inset at which the last slide began. */
  #from = 0;
  /** While the box is translated, the inset that it is translated from. */
  #base?: number;

  constructor(cx: BaseContext) {
    this.#write = createWriter(cx);
    this.#setFrame = createAnimatedStyle(cx);
    this.#hasFixedChild = watchFixedChildren(cx);
    cx.onDestroy(() => this.#animation?.cancel());
  }

  to(box: HTMLElement, next: Move): void {
    if (this.#box && box !== this.#box) {
      this.#animation?.cancel();
      this.#animation = this.#move = undefined;
      this.#write(this.#box, {});
    }
    this.#box = box;
    const [last, running] = [this.#move ?? next, this.#animation];
    const { side, inset, timing } = (this.#move = next);
    // A measure does not end a slide, even if a box on its way out has changed its size.
    if (running && !last.onArrival === !next.onArrival && (inset === last.inset || next.onArrival))
      return this.#impose(true);
    const from = (this.#from += (last.inset - this.#from) * (running?.effect!.getComputedTiming().progress ?? 1));
    if (timing === "0s" || from === inset) return this.#settle();
    running?.cancel();
    this.#setFrame();
    // It is only ever translated upwards, since a translation downwards may lengthen the page.
    const lower = side === "top" ? Math.max(from, inset) : Math.min(from, inset);
    this.#base = last.isHeld && next.isHeld && this.#canTranslate() ? lower : undefined;
    this.#impose(true);
    const animation = (this.#animation = animate(box, [this.#frameAt(from), this.#frameAt(inset)], timing));
    if (!animation) return this.#settle();
    animation.onfinish = animation.oncancel = (): unknown => animation === this.#animation && this.#settle();
  }

  /** Calls `read` with the box as the app's own styles have it. */
  without(read: () => void): void {
    const effect = this.#animation?.effect as KeyframeEffect | undefined;
    if (effect) effect.target = null;
    this.#setFrame();
    const styles = this.#write(this.#box, {});
    read();
    this.#write(this.#box, styles);
    if (effect) effect.target = this.#box;
    else if (this.#move) this.#settle();
  }

  /** `translate` needs no layout in each frame, but would replace the app's own and carry a fixed child along. */
  #canTranslate(): boolean {
    return css(this.#box).translate === "none" && !this.#hasFixedChild(this.#box);
  }

  #frameAt(inset: number): Styles {
    const [base, move] = [this.#base, this.#move!];
    return base === undefined
      ? move.stylesAt(inset)
      : { translate: `0 ${px(move.side === "top" ? inset - base : base - inset)}` };
  }

  /** While the inset itself is animated, none is imposed, as an important rule beats an animation. */
  #impose(isMoving: boolean): void {
    const { rules, inset, ownInset, stylesAt, onArrival } = this.#move!;
    const steady = isMoving ? this.#base : inset;
    const styles = steady === undefined || steady === ownInset ? {} : stylesAt(steady);
    this.#write(this.#box, { ...rules, ...styles, ...(!isMoving && onArrival) });
  }

  /** Ends any slide, and leaves the box at its inset. */
  #settle(): void {
    const { base, isHeld, inset } = this.#move!;
    this.#animation?.cancel();
    this.#animation = undefined;
    this.#setFrame();
    const followsScroll = base !== undefined;
    this.#base = followsScroll && isHeld && this.#canTranslate() ? base : undefined;
    this.#impose(followsScroll);
    if (followsScroll) this.#setFrame(this.#box, this.#frameAt(inset));
  }
}
