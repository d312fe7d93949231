// The ways in which a reader says that they are done with a menu.

import { MenuOp as Op } from "../generated/ops";
import type { Context, Scroller } from "../types";
import { QUIETLY } from "./dom";

/** In the order of Rust's `DismissReason`. */
export const enum Reason {
  OutsidePress,
  Escape,
  Iframe,
  Scroll,
}

/** Listens until the result is called. `onDismiss` returns whether it took the reason. */
export function listenForDismissal(
  cx: Context<unknown>,
  isInside: (target: Element) => boolean,
  onDismiss: (reason: Reason) => boolean,
): () => void {
  let pressedOutside = false;
  let timeout = 0;
  const isOutside = (event: Event): boolean => !isInside(event.target as Element);

  function onKey(event: KeyboardEvent): void {
    if (event.key !== "Escape" || event.defaultPrevented || event.isComposing) return;
    // One press closes one layer: the last opened that takes it.
    if ([...cx.layers].reverse().some((layer) => layer())) event.preventDefault();
  }

  function onBlur(): void {
    // Focus has not moved yet.
    timeout = setTimeout(() => {
      const focused = document.activeElement;
      if (focused?.localName === "iframe" && !isInside(focused)) onDismiss(Reason.Iframe);
    });
  }

  const layer = (): boolean => onDismiss(Reason.Escape);
  cx.layers.add(layer);
  const listeners = [
    // A whole press: one that turns into a scroll is cancelled, and one that opened the menu began earlier.
    cx.on(window, "pointerdown", (event) => (pressedOutside = isOutside(event)), QUIETLY),
    cx.on(
      window,
      "pointerup",
      (event) => pressedOutside && isOutside(event) && onDismiss(Reason.OutsidePress),
      QUIETLY,
    ),
    cx.on(window, "keydown", onKey),
    cx.on(window, "blur", onBlur),
  ];
  return () => {
    clearTimeout(timeout);
    cx.layers.delete(layer);
    for (const off of listeners) off();
  };
}

/** Call in each measure while open, in a widget whose core is the menu machine. */
export function followDrift(cx: Context<unknown>, scroller: Scroller, limit: number, onDrift: () => void): void {
  cx.core(Op.Layout, scroller.position());
  cx.follow(scroller, (position) => {
    if (scroller.locks) cx.core(Op.Layout, position);
    else if (cx.core(Op.Drifted, position, limit)) {
      cx.core(Op.Begin, position);
      onDrift();
    }
  });
}
