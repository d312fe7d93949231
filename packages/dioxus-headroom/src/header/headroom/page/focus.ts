// Browsers scroll to a focused element that lies in the scroll padding. One in a bar is in view wherever the page
// is, so that would move the page for nothing. Chromium 156, Firefox 153 and WebKitGTK 2.50 all do it, and this undoes it.
// https://github.com/w3c/csswg-drafts/issues/7891

import {
  type BaseContext,
  css,
  isFocusVisible,
  isTextField,
  PASSIVE_CAPTURE,
  rect,
  type Scroller,
} from "../../../bridge/page";
import type { Edge } from "../../../generated/types/shared";

export interface FocusHost {
  /** The scroller, while the bar lies over it, and its position before this focus. */
  reading(): { scroller: Scroller; position: number } | undefined;
  /** The part of the viewport that the scroll padding keeps for a bar that is hidden. */
  vacated(): number;
  /** The browser may yet scroll to the focus, as WebKitGTK 2.50 does in the next frame. */
  expectReveal(where: "page"): void;
  /** Focus entered the bar. The browser may have scrolled for it already. */
  onEnter(isVisible: boolean, hasScrolled: boolean): void;
}

export function watchFocus(cx: BaseContext<{ edge: Edge }>, bar: HTMLElement, host: FocusHost): void {
  let isClicking = false;
  const endClick = cx.timer(() => (isClicking = false));

  /** Returns whether the browser had scrolled. Chromium 156 does so before the event. */
  function undoReveal(focused: Element, inBar: boolean): boolean {
    const reading = host.reading();
    if (!reading || reading.scroller.autoScrolls) return false;
    const { scroller, position } = reading;
    const onTop = cx.options.edge === "top";
    const moved = (position - scroller.position()) * (onTop ? 1 : -1);
    if (!inBar) {
      const { top, bottom } = rect(focused);
      const toEdge = (onTop ? top - scroller.top : scroller.top + scroller.height - bottom) - moved;
      if (toEdge < 0 || toEdge >= host.vacated() || !scroller.element.contains(focused)) return false;
    }
    // A text field is revealed twice, for itself and for its caret. A longer move is the app's own.
    const isReveal = moved > 0 && moved <= scroller.height * (isTextField(focused) ? 2 : 1);
    // A smooth one has yet to start. But a click may start one too, as on a way back to the top.
    const mayBePending =
      !moved && css(scroller.element).scrollBehavior === "smooth" && (!isClicking || isFocusVisible(focused));
    if (isReveal || mayBePending) scroller.scrollTo(position);
    if (!inBar && !isReveal) host.expectReveal("page");
    return isReveal;
  }

  function onClick(): void {
    isClicking = true;
    endClick(0);
  }

  cx.on(window, "click", onClick, PASSIVE_CAPTURE);
  cx.on(window, "focusin", (event) => {
    const focused = event.target as Element;
    if (bar.contains(focused)) host.onEnter(isFocusVisible(focused), undoReveal(focused, true));
    else if (host.vacated()) undoReveal(focused, false);
  });
}
