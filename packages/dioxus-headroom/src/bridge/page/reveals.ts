// Scroll padding keeps what the browser reveals clear of the bars and the stuck boxes. But it is one length for the
// whole scroller, so the browser also scrolls for what is inside them: https://github.com/w3c/csswg-drafts/issues/7891.
// This finds out what is about to be revealed, and fits the padding to that element for the moment.

import {
  type BaseContext,
  fragmentTarget,
  isMovementKey,
  isTextField,
  PASSIVE_CAPTURE,
  rect,
  type Reveal,
  ROUNDING,
  type Scroller,
  wrap,
} from "./index";

/**
 * Whether the whole element is in view, or was before the page `moved`. For a `reveal`, it must clear the padding too.
 */
function isInView(target: Element, scroller: Scroller, reveal?: Reveal, moved = 0): boolean {
  const [top, bottom] = (["top", "bottom"] as const).map(
    (edge) =>
      (rect(target)[edge] - scroller.top) / scroller.scale +
      moved +
      (reveal ? scroller.room(edge, reveal) : 0) * (edge === "top" ? -1 : 1),
  );
  return top! > -ROUNDING && bottom! < scroller.height + ROUNDING;
}

/** Whether it is in a bar or a stuck box, where no scroll can help it. */
function isHeld(target: Element, scroller: Scroller): boolean {
  const { host } = target.getRootNode() as ShadowRoot;
  if (host instanceof Element) return isHeld(host, scroller);
  return [...scroller.bars, ...scroller.boxes].some((box) => box.element.contains(target) && box.isStuck());
}

/** Takes back the browser's scroll. A smooth one has yet to start, and only another scroll stops it. */
function putBack(scroller: Scroller, mayBePending: boolean): void {
  if (!scroller.autoScrolls && (mayBePending || scroller.position() !== scroller.heard))
    scroller.scrollTo(scroller.heard);
}

function listen(
  type: string,
  listener: (event: Event) => unknown,
  on: EventTarget = window,
  options = PASSIVE_CAPTURE,
): () => void {
  on.addEventListener(type, listener, options);
  return () => on.removeEventListener(type, listener, options);
}

const stopAll = (stops: (() => void)[]): void => stops.splice(0).forEach((stop) => stop());

class Reveals {
  /** For each widget that lies over content, a function that gives its scroller. */
  readonly #users = new Set<() => Scroller | undefined>();
  #stops: (() => void)[] = [];
  #alongPath: (() => void)[] = [];
  #frame = 0;
  #timer = 0;
  #isTabbing = false;

  /** Returns the way back. */
  add(user: () => Scroller | undefined): () => void {
    if (this.#users.add(user).size === 1) this.#start();
    return () => {
      this.#expect();
      if (this.#users.delete(user) && !this.#users.size) [this.#stops, this.#alongPath].forEach(stopAll);
    };
  }

  #start(): void {
    const [call, note, afterFocus] = [this.#call, this.#notePositions, this.#afterFocus];
    this.#stops = [
      wrap(Element.prototype, "scrollIntoView", (original) => {
        return function (this: Element, ...given) {
          const aligns = (given[0] as ScrollIntoViewOptions | undefined)?.block !== "nearest";
          return call(this, aligns, () => original.apply(this, given));
        };
      }),
      wrap(HTMLElement.prototype, "focus", (original) => {
        return function (this: HTMLElement, ...given) {
          if (given[0]?.preventScroll) return (note(), original.apply(this, given));
          call(this, false, () => original.apply(this, given));
          afterFocus(this);
        };
      }),
      listen("focus", ({ target }) => target instanceof Element && this.#onFocus(target)),
      listen("focusout", note),
      ...["mouseup", "dragend"].map((type) => listen(type, () => this.#expect())),
      ...["keydown", "beforeinput", "input", "mousedown", "click"].map((type) =>
        listen(type, (event) => (event.isTrusted || type === "click") && this.#onInput(event)),
      ),
    ];
  }

  #scrollers(): Scroller[] {
    return [...new Set([...this.#users].flatMap((user) => user() ?? []))];
  }

  readonly #notePositions = (): void => {
    for (const scroller of this.#scrollers()) scroller.heard = scroller.position();
  };

  /** Fits the padding to `target`, or with none to any element. By default the page stays if that is clear already. */
  #expect(target?: Element, stays?: boolean): void {
    cancelAnimationFrame(this.#frame);
    clearTimeout(this.#timer);
    this.#isTabbing = false;
    for (const scroller of this.#scrollers()) {
      // A page that snaps would move with its padding.
      if (!target || (scroller.snaps && !isTextField(target))) scroller.pad({ stays });
      else if (isHeld(target, scroller)) scroller.pad(null);
      else scroller.pad({ target, stays: stays ?? isInView(target, scroller, { target, stays: true }) });
    }
  }

  /** Chromium 156 scrolls at once, and WebKitGTK 2.50 in the next frame. */
  #expectForFrame(target?: Element, stays?: boolean): void {
    this.#expect(target, stays);
    this.#frame = requestAnimationFrame(() => (this.#timer = setTimeout(() => this.#expect())));
  }

  /** The app is revealing `target`. If it `aligns` that with an edge or the middle, the page moves even when it shows. */
  readonly #call = (target: Element, aligns: boolean, reveal: () => void): void => {
    this.#notePositions();
    this.#expect(target, aligns ? false : undefined);
    const result = reveal();
    for (const scroller of this.#scrollers())
      if (isHeld(target, scroller)) putBack(scroller, aligns || !isInView(target, scroller));
    this.#expect();
    return result;
  };

  /** The script that moved the focus may go on to jump somewhere. */
  readonly #afterFocus = (target: Element): void => queueMicrotask(() => this.#expectForFrame(target));

  /** Chromium 156 has already scrolled, and no event has said where to. */
  #onFocus(target: Element): void {
    const isTabbing = this.#isTabbing;
    for (const scroller of this.#scrollers()) {
      const moved = scroller.position() - scroller.heard;
      if (isHeld(target, scroller) || isInView(target, scroller, { target, stays: true }, moved))
        putBack(scroller, isTabbing || !isInView(target, scroller));
      // WebKitGTK 2.50 would go on to reveal only a field's caret, in place of a smooth scroll.
      else if (isTabbing)
        target.scrollIntoView({ block: "nearest", behavior: isTextField(target) ? "instant" : "auto" });
    }
    this.#afterFocus(target);
  }

  /** The app's handlers may jump anywhere, so the padding changes only after them, for the default action. */
  #onInput(event: Event): void {
    const afterHandlers = (node: EventTarget): void => {
      if (node !== window && !event.cancelBubble) return;
      stopAll(this.#alongPath);
      this.#beforeDefault(event, event.target as HTMLElement);
    };
    this.#expect();
    stopAll(this.#alongPath);
    this.#alongPath = event.composedPath().map((node) => listen(event.type, () => afterHandlers(node), node, {}));
  }

  #beforeDefault(event: Event, target: HTMLElement): void {
    const linked = event.type === "click" && fragmentTarget(target.closest?.("a")?.hash ?? "");
    if (linked) this.#expectForFrame(linked, false);
    // A selection scrolls for as long as the button is down.
    else if (event.type === "mousedown") this.#expect(target, true);
    // With Shift, WebKitGTK 2.50 does not name the key.
    else if ((event as KeyboardEvent).code === "Tab") this.#isTabbing = true;
    // A closed shadow root hides its field, but not the edit.
    else if (event.type !== "click" && (isTextField(target) || (event as InputEvent).inputType))
      this.#expectForFrame(target, true);
    // An element that has the focus but is not focusable may be the host of such a root.
    else if (isMovementKey(event as KeyboardEvent))
      this.#expectForFrame(target.matches(":focus") && target.tabIndex < 0 ? target : undefined, true);
  }
}

const createReveals = (): Reveals => new Reveals();

/** Call once from each widget that lies over content. `scroller` gives the one that it is following. */
export function watchReveals(cx: BaseContext, scroller: () => Scroller | undefined): void {
  cx.onDestroy(cx.once(createReveals).add(scroller));
}

/** The browser may have jumped to the URL's fragment before there was any scroll padding. Call once it is known. */
export function uncoverFragment(scroller: Scroller): void {
  const target = fragmentTarget(location.hash);
  if (!target) return;
  const top = rect(target).top - scroller.top;
  if (top > -ROUNDING && top < scroller.room("top", { target }) - ROUNDING)
    target.scrollIntoView({ behavior: "instant" });
}
