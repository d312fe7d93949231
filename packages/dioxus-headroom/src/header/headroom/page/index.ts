// `Headroom` and `use_headroom`: joins the bar's inputs to the core, and the core to its outputs.

import { isFocusVisible, isTextField, Phase, type Scroller } from "../../../bridge/page";
import { uncoverFragment, watchReveals } from "../../../bridge/page/reveals";
import * as machine from "../../../generated/types/core/bar";
import { Footing } from "../../../generated/types/shared";
import { type Commands, type Context, isFrozen, isHeld, type Widget } from "../../../generated/types/wire/headroom";
import { type Arrivals, watchArrivals, positionToLayOut } from "../../arrivals";
import { restack } from "../../stack";
import { watchGestures } from "./gestures";
import { watchHolds } from "./holds";
import type { Box } from "./placement";
import { createPublisher } from "./publish";
import { createScrollInput, type ScrollInput } from "./scroll-input";
import { createView, type Facts, type View } from "./view";

export default function headroom(cx: Context): Widget {
  return new HeadroomWidget(cx);
}

// Each bar takes its place from the others.
headroom.together = true;

class HeadroomWidget implements Widget {
  readonly #cx: Context;
  readonly #facts: Facts = {
    box: { height: 0, start: 0, title_height: 0, footing: Footing.Over },
    held: false,
    disabled: false,
  };
  readonly #input: ScrollInput;
  readonly #core: Context["core"];
  readonly #publish: () => void;
  readonly #arrivals: Arrivals;
  readonly #followGestures: (scroller: Scroller) => void;
  /** A `use_headroom` may have no element, and then has neither of these. */
  readonly #view: View | null;
  readonly #isInUse: (() => boolean) | null;
  /** The `scroller` or `media` prop is bad, so the bar stays shown. */
  #hasBadProp = false;

  readonly commands: Commands = {
    pin: () => this.#act(machine.pin),
    unpin: () => this.#act(machine.unpin),
    arrive: () => this.#arrivals.begin(),
  };

  constructor(cx: Context) {
    const { element } = (this.#cx = cx);
    const { core } = (this.#input = createScrollInput(cx, {
      onScroll: () => this.#arrivals.onScroll(),
      onChange: () => this.#show(),
      onFrame: () => this.#publish(),
    }));
    this.#core = core;
    this.#publish = createPublisher(cx, core, this.#facts);
    const show = (hasMoved?: boolean): void => this.#act(hasMoved ? () => this.#arrive() : machine.pin);
    this.#view = element && createView(cx, element, core, this.#facts, show);
    this.#isInUse = element && watchHolds(cx, element, () => this.refresh());
    this.#arrivals = watchArrivals(cx, {
      onBegin: () => machine.beginArrival(core),
      onArrival: () => this.#act(() => this.#arrive()),
      onEnd: () => machine.endArrival(core),
    });
    this.#followGestures = watchGestures(cx, {
      onPointer: (distance) => machine.pointer(core, distance) && this.#show(),
      onRest: () => this.#act(machine.settle),
      onSnap: (position, reach) => {
        machine.beginSnap(core, position, reach);
        this.#arrivals.awaitEnd();
      },
    });
    this.#watchKeyboard();
    if (this.#view) this.#watchFocus(this.#view);
  }

  refresh(): void {
    this.#configure();
    this.#show();
    this.#facts.scroller?.pad();
  }

  publish(): void {
    if (this.#facts.scroller) this.#publish();
  }

  adjust(): boolean {
    if (this.#view?.hasMoved()) return false;
    const position = this.#facts.scroller!.position();
    if (this.#layOut(position)) this.#show();
    this.#input.position = position;
    return true;
  }

  *measure(): Generator<Phase> {
    const [cx, facts, view, input] = [this.#cx, this.#facts, this.#view, this.#input];
    const { options } = cx;
    view?.prepare();
    const scroller = cx.findScroller(cx.element, { followsReader: true });
    const isEnabled = !options.media || cx.media("media", options.media);
    facts.disabled = options.disabled || isEnabled === false;
    this.#hasBadProp = (!!options.scroller && !cx.namedScroller(options.scroller)) || isEnabled === null;
    view?.join(scroller);

    yield Phase.Measure;
    const { box, scroller: before } = facts;
    if (view) facts.box = view.measure(scroller);
    if (view && scroller === before && !view.hidden) keepTextStill(scroller, input.position, box, facts.box);
    // Overriding a wrapper's overflow may have changed what there is to scroll.
    scroller.measure();
    facts.scroller = scroller;
    const position = positionToLayOut(scroller, before, input.position);
    this.#layOut(position);
    input.position = position;
    this.#configure();
    if (scroller !== before || scroller.autoScrolls) machine.arrive(this.#core, position);
    input.follow(scroller);
    this.#followGestures(scroller);

    yield Phase.Show;
    this.#show();
    if (!before) uncoverFragment(scroller);
  }

  /** Returns whether the bar must change for it. */
  #layOut(position: number): boolean {
    return machine.layout(this.#core, position, { ...this.#facts.box, viewport: this.#facts.scroller! });
  }

  #configure(): void {
    const [cx, facts] = [this.#cx, this.#facts];
    const { options } = cx;
    facts.held = isHeld(cx) || !!this.#isInUse?.();
    machine.setOptions(this.#core, {
      ...options,
      reveal_at_end: options.reveal_at_end ?? options.edge === "bottom",
      held: facts.held || options.always_pinned || this.#hasBadProp,
      frozen: isFrozen(cx),
      disabled: facts.disabled,
    });
  }

  /** Puts the core's state in the page, and tells Rust. */
  #show(slides = machine.shown(this.#core).slides): void {
    const { scroller } = this.#facts;
    if (!scroller) return;
    if (this.#view) restack(scroller, (slides && this.#view.timing()) || "0s");
    else this.#publish();
    if (scroller.snaps) scroller.pad();
  }

  #act(call: typeof machine.pin): void {
    call(this.#core);
    this.#show();
  }

  #arrive(): void {
    const { scroller } = this.#facts;
    if (!scroller) return;
    // A new route may have changed the page's length already.
    scroller.measure();
    this.#layOut(scroller.position());
    machine.arrive(this.#core, scroller.position());
  }

  /** When an on-screen keyboard opens, the browser scrolls to the field, and the bar must not react to that. */
  #watchKeyboard(): void {
    const viewport = visualViewport;
    if (!viewport) return;
    machine.resizeVisual(this.#core, viewport.height, false);
    this.#cx.on(viewport, "resize", () => {
      if (!machine.resizeVisual(this.#core, viewport.height, isTextField(document.activeElement))) return;
      this.#arrivals.awaitEnd();
      this.refresh();
    });
  }

  #watchFocus(view: View): void {
    watchReveals(this.#cx, () => this.#facts.scroller);
    this.#cx.on(view.element, "focusin", ({ target }) => {
      if (!this.#facts.scroller) return;
      this.#configure();
      if (view.hidden) machine.pin(this.#core);
      // A click must not move what is under the pointer.
      if (isFocusVisible(target as Element) || !machine.shown(this.#core).flowing) this.#show(false);
    });
  }
}

/**
 * Scrolls to keep the content still when a bar whose place is above the view changes its height. WebKitGTK 2.50 has no
 * scroll anchoring to do that. https://bugs.webkit.org/show_bug.cgi?id=171099
 */
function keepTextStill(scroller: Scroller, position: number, before: Box, now: Box): void {
  const growth = now.height - before.height;
  const isAbove = before.footing === Footing.InFlow && position > before.start + before.height;
  if (growth && isAbove && !CSS.supports("overflow-anchor", "auto")) scroller.scrollTo(position + growth);
}
