// `Sticky` and `use_sticky`: the browser moves the box, and the core says how to position it.

import { type Patches, Phase, px } from "../../../bridge/page";
import { uncoverFragment, watchReveals } from "../../../bridge/page/reveals";
import { Slide } from "../../../bridge/page/slide";
import { stateClasses } from "../../../bridge/page/state-classes";
import * as machine from "../../../generated/types/core/sticky";
import { STICKY_STATE_NAMES } from "../../../generated/types/names/sticky_state";
import { type Placed, StickyState } from "../../../generated/types/shared";
import { type Context, publish, type Widget } from "../../../generated/types/wire/sticky";
import { createBoxView } from "./cover";
import { measureBox, type Measurement } from "./measure";

export default function sticky(cx: Context): Widget {
  return new StickyWidget(cx);
}

/** Far less than a device pixel. */
const HAIR = 0.01;

class StickyWidget implements Widget {
  readonly #cx: Context;
  readonly #box: HTMLElement;
  readonly #trial: Patches;
  readonly #slide: Slide;
  readonly #setClasses: (names: string) => void;
  #measured!: Measurement;
  #isActive = false;
  #wasSticky = false;
  /** How much the parent has grown since the last measure. */
  #grown = 0;
  #keptAt = NaN;

  constructor(cx: Context) {
    this.#cx = cx;
    this.#box = cx.element!;
    this.#setClasses = stateClasses(cx, this.#box);
    this.#trial = cx.patches();
    this.#slide = new Slide(cx);
    watchReveals(cx, () => (this.#isActive && !cx.options.frozen ? this.#measured.scroller : undefined));
  }

  refresh(): void {
    this.publish();
  }

  publish(): void {
    if (!this.#measured) return;
    const { sizes, scroller } = this.#measured;
    const [state, top] = [this.#placed().state, machine.top(this.#cx.core)];
    const parentHeight = sizes.parent_height + this.#grown;
    publish(this.#cx, { ...sizes, parent_height: parentHeight, state, top, position: scroller.position() });
  }

  adjust(): boolean {
    const [cx, { growth, layout }] = [this.#cx, this.#measured];
    if (cx.options.frozen) return true;
    const grown = growth?.();
    if (grown === undefined) return false;
    this.#grown = grown;
    const before = JSON.stringify(this.#placed());
    machine.layout(cx.core, this.#reading(), { ...layout, reach: layout.reach + grown });
    if (JSON.stringify(this.#placed()) !== before) this.#show("0s");
    else if (cx.isRead) this.publish();
    return true;
  }

  *measure(): Generator<Phase> {
    const cx = this.#cx;
    // A box can be frozen only once it has been placed.
    const isNew = !this.#measured;
    const isFrozen = cx.options.frozen && !isNew;
    const { scroller, position, layout, isEnabled, isActive } = (this.#measured = yield* measureBox(
      cx,
      this.#box,
      this.#trial,
    ));
    this.#grown = 0;
    if (isFrozen) return;
    this.#setOffsets();
    machine.layout(cx.core, this.#reading(position), layout);
    if (isEnabled && machine.isBoundaryAbove(cx.core))
      cx.warn("`boundary` is above the box; name a line or an element that ends below it");
    this.#isActive = isActive;
    this.#show("0s");
    if (!isActive || cx.options.frozen) return;
    cx.follow(
      scroller,
      (now) => this.#onScroll(now),
      () => this.#onBars(),
    );
    const view = createBoxView(cx, this.#measured);
    scroller.boxes.add(view);
    cx.untilMeasure(() => scroller.boxes.delete(view));
    if (isNew) queueMicrotask(() => uncoverFragment(scroller));
  }

  #placed(): Placed {
    if (this.#isActive) return machine.placed(this.#cx.core);
    return { state: StickyState.Resting, is_offset: true, distance: -this.#measured.lift };
  }

  /** The kit may bring the page to the very line at which a stuck box starts to stick. It stays stuck there. */
  #reading(position = this.#measured.scroller.position()): number {
    if (this.#measured.scroller.autoScrolls && this.#placed().state === StickyState.StuckTop) this.#keptAt = position;
    return position === this.#keptAt ? position + HAIR : position;
  }

  #setOffsets(): void {
    const { offsets, lift, scroller } = this.#measured;
    machine.setOffsets(
      this.#cx.core,
      offsets.top ?? scroller.total("top", "cover"),
      (offsets.bottom ?? scroller.total("bottom", "cover")) + lift,
    );
  }

  #onScroll(position: number): void {
    if (machine.scroll(this.#cx.core, this.#reading(position)) || this.#measured.ruler.drifts) this.#show("0s");
    else if (this.#cx.isRead) this.publish();
  }

  #onBars(): void {
    const [{ core }, { scroller }] = [this.#cx, this.#measured];
    const before = machine.placed(core);
    this.#setOffsets();
    machine.scroll(core, this.#reading());
    const { distance, state } = machine.placed(core);
    if (distance !== before.distance || state !== before.state) this.#show(scroller.timing);
  }

  #show(timing: string): void {
    const cx = this.#cx;
    const state = STICKY_STATE_NAMES[this.#placed().state];
    const isStuck = state === "stuck-top" || state === "stuck-bottom";
    if (!cx.options.observe_only) this.#position(timing, isStuck);
    cx.set(this.#box, "@data-state", state);
    cx.set(this.#box, "@data-stuck", isStuck);
    this.#setClasses(cx.options.classes[isStuck ? "stuck" : state]);
    this.publish();
  }

  #position(timing: string, isHeld: boolean): void {
    const [{ edge, z_index: zIndex }, { ruler, panePadding }] = [this.#cx.options, this.#measured];
    const { is_offset: isOffset, distance } = this.#placed();
    this.#cx.impose(this.#box, "z-index", zIndex);
    const side = isOffset ? "top" : edge;
    this.#slide.to(this.#box, {
      side,
      inset: isOffset ? distance / ruler.unit : ruler.inset(distance, edge) - panePadding,
      rules: { position: isOffset ? "relative" : "sticky", [side === "top" ? "bottom" : "top"]: "auto" },
      stylesAt: (inset) => ({ [side]: px(inset) }),
      isHeld,
      // Only a box that is already sticky can slide with the bars.
      timing: this.#wasSticky && !isOffset ? timing : "0s",
    });
    this.#wasSticky = !isOffset;
  }
}
