// `Headroom` and `use_headroom`: joins the bar's inputs to the core, and the core to its outputs.

import { Phase } from "../../../bridge/page/phases";
import * as machine from "../../../generated/types/core/bar";
import { Footing } from "../../../generated/types/shared";
import { type Context, isFrozen, isHeld, type Widget } from "../../../generated/types/wire/headroom";
import { uncoverFragment, watchArrivals } from "../../arrivals";
import { createFeed } from "./scroll-input";
import { watchFocus } from "./focus";
import { watchGestures } from "./gestures";
import { watchHolds } from "./holds";
import { createPublisher } from "./publish";
import { pad, restack } from "../../stack";
import { createView, type Facts } from "./view";

export default function headroom(cx: Context): Widget {
  const { element } = cx;
  const facts: Facts = {
    box: { height: 0, start: 0, title_height: 0, footing: Footing.Over },
    held: false,
    disabled: false,
  };
  /** The scroller or the media query is bad, so the bar stays. */
  let unbound = false;
  const feed = createFeed(cx, { onScroll: () => arrivals.onScroll(), onChange: show, onFrame: () => publish() });
  const { core } = feed;
  const publish = createPublisher(cx, core, facts);
  const view = element && createView(cx, element, core, facts, () => act(machine.pin));
  const isInUse = element && watchHolds(cx, element, refresh);
  const arrivals = watchArrivals(cx, core, () => act(arrive), refresh);
  const followGestures = watchGestures(
    cx,
    (distance) => machine.pointer(core, distance) && show(),
    () => act(machine.settle),
  );

  function show(slides = machine.shown(core).slides): void {
    const { scroller } = facts;
    if (!scroller) return;
    if (view) restack(scroller, (slides && view.timing()) || "0s");
    else publish();
    if (scroller.snaps) pad(scroller);
  }

  function act(call: typeof machine.pin): void {
    call(core);
    show();
  }

  function arrive(): void {
    const { scroller, box } = facts;
    if (!scroller) return;
    // A new route may have changed the page's length already.
    scroller.measure();
    machine.layout(core, scroller.position(), { ...box, viewport: scroller });
    machine.arrive(core, scroller.position());
  }

  function configure(): void {
    const { options } = cx;
    facts.held = isHeld(cx) || !!isInUse?.();
    machine.setOptions(core, {
      ...options,
      reveal_at_end: options.reveal_at_end ?? options.edge === "bottom",
      held: facts.held || options.always_pinned || unbound,
      frozen: isFrozen(cx),
      disabled: facts.disabled,
    });
  }

  function refresh(): void {
    configure();
    show();
    if (facts.scroller) pad(facts.scroller);
  }

  if (view) {
    watchFocus(cx, element, {
      reading() {
        const { scroller, box, disabled } = facts;
        const stillAhead = feed.position < box.start && box.footing === Footing.InFlow;
        return scroller && !disabled && !stillAhead ? { scroller, position: feed.position } : undefined;
      },
      vacated: view.vacated,
      expectReveal: view.expectReveal,
      onEnter(isVisible, hasScrolled) {
        if (!facts.scroller) return;
        configure();
        if (view.hidden) machine.pin(core);
        // A click must not move what is under the pointer.
        if (isVisible || !machine.shown(core).flowing) show(false);
        if (!hasScrolled) view.expectReveal("bar");
      },
    });
  }

  return {
    refresh,
    commands: { pin: () => act(machine.pin), unpin: () => act(machine.unpin), arrive: arrivals.begin },
    adjust() {
      const scroller = facts.scroller!;
      if (view?.hasMoved()) return false;
      const position = scroller.position();
      if (machine.layout(core, position, { ...facts.box, viewport: scroller })) show();
      feed.position = position;
      return true;
    },
    *measure() {
      const { options } = cx;
      view?.prepare();
      const named = cx.named(options.scroller);
      const own = cx.locateReader(element);
      const scroller = named ?? own;
      const enabled = !options.media || cx.media("media", options.media);
      facts.disabled = options.disabled || enabled === false;
      unbound = (!!options.scroller && !named) || enabled === null;
      view?.join(scroller);

      yield Phase.Measure;
      const { box } = facts;
      if (view) facts.box = view.measure(scroller);
      // WebKit has no scroll anchoring, to keep the text still when a bar above it changes its height.
      const growth = facts.box.height - box.height;
      const isAway = box.footing === Footing.InFlow && feed.position > box.start + box.height;
      if (growth && isAway && scroller === facts.scroller && !view!.hidden && !CSS.supports("overflow-anchor", "auto"))
        scroller.scrollTo(feed.position + growth);
      // Freeing a wrapper, or giving up a place, may change what there is to scroll.
      scroller.measure();
      const before = facts.scroller;
      facts.scroller = scroller;
      // The scroll with which the reader turned to it is still to be heard.
      const isTurning = scroller.turnedAt !== undefined && scroller === before;
      const position = isTurning ? feed.position : (scroller.turnedAt ?? scroller.position());
      machine.layout(core, position, { ...facts.box, viewport: scroller });
      feed.position = position;
      configure();
      if (scroller !== before || scroller.guides) machine.arrive(core, position);
      feed.follow(scroller);
      followGestures(scroller);

      yield Phase.Show;
      show();
      pad(scroller);
      if (!before && location.hash) uncoverFragment(scroller);
    },
  };
}

// Each takes its place from the others.
headroom.together = true;
