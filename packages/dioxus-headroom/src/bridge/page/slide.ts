// Puts a box at an inset, and slides it there. An animation, unlike a transition, leaves the app's transitions alone.

import type { Edge } from "../../generated/types/shared";
import {
  animate,
  type BaseContext,
  createAnimatedStyle,
  css,
  type Patches,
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
  /** For an inset that changes in each frame: a steady one to translate the box from, in place of laying it out. */
  base?: number;
  /** Imposed once the box is there. */
  onArrival?: Styles;
  /**
   * In place of `onArrival` and the inset, a fixed box may wait far above the view by a translation. Changing its inset
   * makes Chromium 156 paint the whole page again, at the end of this slide and at the start of the next.
   */
  mayPark?: boolean;
}

const PARKED = { translate: "0 -200vh" };

export class Slide {
  readonly #cx: BaseContext;
  readonly #patches: Patches;
  readonly #setFrame: ReturnType<typeof createAnimatedStyle>;
  readonly #hasFixedChild: (parent: Element) => boolean;
  #box!: HTMLElement;
  #written: Styles = {};
  #move?: Move;
  #animation?: Animation;
  /** The inset at which the last slide began. */
  #from = 0;
  /** While the box is translated, the inset that it is translated from. */
  #base?: number;

  constructor(cx: BaseContext) {
    this.#cx = cx;
    this.#patches = cx.patches();
    this.#setFrame = createAnimatedStyle(cx);
    this.#hasFixedChild = watchFixedChildren(cx);
    cx.onDestroy(() => this.#animation?.cancel());
  }

  to(box: HTMLElement, next: Move): void {
    if (this.#box && box !== this.#box) {
      this.#animation?.cancel();
      this.#animation = this.#move = undefined;
      this.#write({});
    }
    this.#box = box;
    const [last, running] = [this.#move ?? next, this.#animation];
    const { side, inset, timing } = (this.#move = next);
    // A measure does not end a slide, even if a box on its way out has changed its size.
    if (running && !last.onArrival === !next.onArrival && (inset === last.inset || next.onArrival))
      return this.#impose(true);
    const from = (this.#from += (last.inset - this.#from) * (running?.effect!.getComputedTiming().progress ?? 1));
    if (timing === "0s" || from === inset) return this.#settle();
    this.#cancel();
    // It is only ever translated upwards, since a translation downwards may lengthen the page.
    const lower = side === "top" ? Math.max(from, inset) : Math.min(from, inset);
    this.#base = last.isHeld && next.isHeld && this.#canTranslate() ? lower : undefined;
    this.#impose(true);
    const animation = (this.#animation = animate(box, [this.#frameAt(from), this.#frameAt(inset)], timing));
    if (!animation) return this.#settle();
    animation.onfinish = animation.oncancel = (): unknown => animation === this.#animation && this.#settle();
  }

  /** Calls `read` while the box has only the app's own styles. */
  without(read: () => void): void {
    const effect = this.#animation?.effect as KeyframeEffect | undefined;
    if (effect) effect.target = null;
    this.#setFrame();
    const styles = this.#written;
    this.#write({});
    read();
    if (effect) {
      this.#write(styles);
      effect.target = this.#box;
    } else if (this.#move) this.#settle();
  }

  /** `translate` needs no layout in each frame, but would replace the app's own and carry a fixed child along. */
  #canTranslate(): boolean {
    const hasOwn = !this.#written.translate && css(this.#box).translate !== "none";
    return !hasOwn && !this.#hasFixedChild(this.#box);
  }

  #frameAt(inset: number): Styles {
    const [base, move] = [this.#base, this.#move!];
    return base === undefined
      ? move.stylesAt(inset)
      : { translate: `0 ${px(move.side === "top" ? inset - base : base - inset)}` };
  }

  /** While the inset itself is animated, none is imposed, as an important rule beats an animation. */
  #impose(isMoving: boolean): void {
    const { rules, inset, ownInset, stylesAt, onArrival, mayPark } = this.#move!;
    if (!isMoving && onArrival && mayPark && this.#canTranslate()) return this.#write({ ...rules, ...PARKED });
    const steady = isMoving ? this.#base : inset;
    const styles = steady === undefined || steady === ownInset ? {} : stylesAt(steady);
    this.#write({ ...rules, ...styles, ...(!isMoving && onArrival) });
  }

  /** Imposes these styles in place of the last. */
  #write(styles: Styles): void {
    const [box, before] = [this.#box, this.#written];
    const changed = Object.keys({ ...before, ...styles }).filter((name) => styles[name] !== before[name]);
    this.#written = styles;
    if (changed.length)
      withoutTransitions(this.#cx, [box], () =>
        changed.forEach((name) => this.#patches.impose(box, name, styles[name] ?? null)),
      );
  }

  /** Firefox 153 would start the app's `transition: all` from the value of an animation that is cancelled. */
  #cancel(): void {
    const animation = this.#animation;
    this.#animation = undefined;
    withoutTransitions(this.#cx, animation || this.#base !== undefined ? [this.#box] : [], () => {
      animation?.cancel();
      this.#setFrame();
    });
  }

  /** Ends any slide, and leaves the box at its inset. */
  #settle(): void {
    const { base, isHeld, inset } = this.#move!;
    this.#cancel();
    const followsScroll = base !== undefined;
    this.#base = followsScroll && isHeld && this.#canTranslate() ? base : undefined;
    this.#impose(followsScroll);
    if (followsScroll) this.#setFrame(this.#box, this.#frameAt(inset));
  }
}
