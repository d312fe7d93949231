// Hears the reader try to scroll, which at the end of a page makes no scroll event.

import { type BaseContext, PASSIVE_CAPTURE, scrollWay } from "../bridge/page";
import { isControlsKey } from "../bridge/page/controls";

/** `onTry` gets 1 for down and -1 for up. Returns functions that stop it. */
export function listenForTries(
  cx: BaseContext,
  scroller: Element,
  onTry: (way: number, event: Event) => void,
): (() => void)[] {
  let fingerY = NaN;
  const ways: Record<string, (event: never) => number> = {
    wheel: ({ deltaY }: WheelEvent) => Math.sign(deltaY),
    keydown: (event: KeyboardEvent) => (isControlsKey(event, scroller) ? 0 : scrollWay(event)),
    touchstart: ({ touches }: TouchEvent) => ((fingerY = touches[0]!.clientY), 0),
    touchmove: ({ touches }: TouchEvent) => Math.sign(fingerY - (fingerY = touches[0]!.clientY)),
  };
  return Object.entries(ways).map(([type, wayOf]) =>
    cx.on(
      window,
      type,
      (event) => {
        const way = wayOf(event as never);
        if (way) onTry(way, event);
      },
      PASSIVE_CAPTURE,
    ),
  );
}
