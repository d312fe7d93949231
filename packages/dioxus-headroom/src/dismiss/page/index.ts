// `use_dismiss`.

import * as machine from "../../generated/types/core/menu";
import { DismissReason } from "../../generated/types/shared";
import { type Context, emitDismissed, type Widget } from "../../generated/types/wire/dismiss";
import { followDrift, listenForDismissal } from "./listen";

export default function dismiss(cx: Context): Widget {
  const element = cx.element!;
  let stop: (() => void) | undefined;
  let ignored: HTMLElement[] = [];

  function onDismiss(reason: DismissReason): boolean {
    const { options } = cx;
    const wanted = {
      [DismissReason.OutsidePress]: options.outside_press,
      [DismissReason.Escape]: options.escape,
      [DismissReason.Iframe]: options.iframe,
      [DismissReason.Scroll]: true,
    }[reason];
    if (wanted) emitDismissed(cx, { reason });
    return wanted;
  }

  return {
    destroy: () => stop?.(),
    measure() {
      const { disabled, ignore, scroll_distance: scrollDistance } = cx.options;
      if (disabled) {
        stop?.();
        stop = undefined;
        return;
      }
      ignored = ignore ? cx.query("ignore", ignore) : [];
      const scroller = cx.locateReader(element);
      if (!stop) machine.begin(cx.core, scroller.position());
      stop ??= listenForDismissal(
        cx,
        (target) => [element, ...ignored].some((part) => part.contains(target)),
        onDismiss,
      );
      if (scrollDistance !== null) followDrift(cx, scroller, scrollDistance, () => onDismiss(DismissReason.Scroll));
    },
  };
}
