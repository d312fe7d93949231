// The ways in which a reader says that they are done with a menu.

import { type BaseContext, type Layer, type Machine, PASSIVE_CAPTURE, type Scroller } from "../../../bridge/page";
import { openOverlays } from "../../../bridge/page/sight";
import * as machine from "../../../generated/types/core/menu";
import { DismissReason } from "../../../generated/types/shared";

/** The layers that the browser or another library closes by Escape. The kit's own have `data-panel`. */
const CLOSES_BY_ESCAPE = "dialog:modal,[popover]:not([popover=manual]),[aria-modal=true]:not([data-panel])";

const otherLayers = (): Element[] => openOverlays().filter((overlay) => overlay.matches(CLOSES_BY_ESCAPE));

/** A press that makes no click within this many milliseconds of its end will make none. */
const CLICK_DELAY = 100;

export interface Dismissal {
  /** Whether the reader is pressing outside it. */
  isPressedOutside(): boolean;
  /** Whether a dialog or popover has opened over it, and has the reader's attention. */
  isCovered(): boolean;
  stop(): void;
}

/**
 * An open layer takes one Back, and takes another only after a press inside it. So an app that keeps the layer open
 * does not trap the reader.
 */
function addLayer(cx: BaseContext, own: Element, layer: Layer): () => void {
  let hasTakenBack = false;
  const review = (): void => cx.shared.history?.review();
  const guarded: Layer = {
    escape: layer.escape,
    takesBack() {
      const isOpen = layer.takesBack();
      hasTakenBack &&= isOpen;
      return isOpen && !hasTakenBack;
    },
    back() {
      hasTakenBack = true;
      layer.back();
    },
  };
  function onPress(): void {
    if (hasTakenBack) review();
    hasTakenBack = false;
  }
  const stopListening = cx.on(own, "click", onPress, PASSIVE_CAPTURE);
  cx.layers.add(guarded);
  review();
  return () => {
    stopListening();
    cx.layers.delete(guarded);
    review();
  };
}

/** `onDismiss` returns whether it took the reason. */
export function listenForDismissal(
  cx: BaseContext,
  own: Element,
  isInside: (target: Element) => boolean,
  onDismiss: (reason: DismissReason) => boolean,
  takesBack = (): boolean => true,
): Dismissal {
  const beneath = otherLayers();
  const isCovered = (): boolean => otherLayers().some((layer) => !beneath.includes(layer) && !layer.contains(own));
  let pressedOutside = false;
  let hasPressEnded = false;
  let [timeout, clickTimeout] = [0, 0];
  const isOutside = (event: Event): boolean => !isInside(event.target as Element) && !isCovered();

  function onKey(event: KeyboardEvent): void {
    // A press that opened a context menu never ends.
    pressedOutside = false;
    if (event.key !== "Escape" || event.defaultPrevented || event.isComposing) return;
    // One press closes one layer: the last opened that takes it.
    if ([...cx.layers].reverse().some((layer) => layer.escape())) event.preventDefault();
  }

  /** Closing may move what was pressed, so it waits until the browser has chosen the click's target. */
  function onRelease(event: Event): void {
    hasPressEnded = pressedOutside &&= isOutside(event);
    if (hasPressEnded) clickTimeout = setTimeout(onClick, CLICK_DELAY);
  }

  function onClick(): void {
    if (!hasPressEnded) return;
    pressedOutside = hasPressEnded = false;
    onDismiss(DismissReason.OutsidePress);
  }

  function onBlur(): void {
    // Focus has not moved yet.
    timeout = setTimeout(() => {
      const focused = document.activeElement;
      if (focused?.localName === "iframe" && !isInside(focused)) onDismiss(DismissReason.Iframe);
    });
  }

  const listeners = [
    addLayer(cx, own, {
      escape: () => !isCovered() && onDismiss(DismissReason.Escape),
      takesBack,
      back: () => onDismiss(DismissReason.Back),
    }),
    // A whole press: one that turns into a scroll is cancelled, and one that opened the menu began earlier.
    cx.on(window, "pointerdown", (event) => (pressedOutside = isOutside(event)), PASSIVE_CAPTURE),
    cx.on(window, "pointercancel", () => (pressedOutside = false), PASSIVE_CAPTURE),
    cx.on(window, "pointerup", onRelease, PASSIVE_CAPTURE),
    cx.on(window, "click", onClick, PASSIVE_CAPTURE),
    cx.on(window, "keydown", onKey),
    cx.on(window, "blur", onBlur),
  ];
  return {
    isCovered,
    isPressedOutside: () => pressedOutside,
    stop() {
      for (const each of [timeout, clickTimeout]) clearTimeout(each);
      for (const off of listeners) off();
    },
  };
}

/** Calls `onDrift` when the page has scrolled further than `limit`. Call in each measure while the menu is open. */
export function followDrift(
  cx: BaseContext<unknown, Machine<"menu">>,
  scroller: Scroller,
  limit: number,
  onDrift: () => void,
): void {
  machine.layout(cx.core, scroller.position());
  cx.follow(scroller, (position) => {
    if (scroller.locks) machine.layout(cx.core, position);
    else if (machine.drifted(cx.core, position, limit)) {
      machine.begin(cx.core, position);
      onDrift();
    }
  });
}
