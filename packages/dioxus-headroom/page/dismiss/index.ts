// `use_dismiss`.

import { MenuOp as Op } from "../generated/ops";
import { followDrift, listenForDismissal, Reason } from "../shared/dismiss";
import type { Context, Widget } from "../types";

interface Options {
  disabled: boolean;
  outsidePress: boolean;
  escape: boolean;
  iframe: boolean;
  scrollDistance?: number;
  ignore: string;
}

const DISMISSED = 1;

export default function dismiss(cx: Context<Options>): Widget {
  const element = cx.element!;
  let stop: (() => void) | undefined;
  let ignored: HTMLElement[] = [];

  function onDismiss(reason: Reason): boolean {
    const { outsidePress, escape, iframe } = cx.options;
    const wanted = [outsidePress, escape, iframe, true][reason]!;
    if (wanted) cx.emit(DISMISSED, [reason]);
    return wanted;
  }

  return {
    destroy: () => stop?.(),
    measure() {
      const { disabled, ignore, scrollDistance } = cx.options;
      if (disabled) {
        stop?.();
        stop = undefined;
        return;
      }
      ignored = ignore ? cx.query("ignore", ignore) : [];
      const scroller = cx.locateReader(element);
      if (!stop) cx.core(Op.Begin, scroller.position());
      stop ??= listenForDismissal(
        cx,
        (target) => [element, ...ignored].some((part) => part.contains(target)),
        onDismiss,
      );
      if (scrollDistance !== undefined) followDrift(cx, scroller, scrollDistance, () => onDismiss(Reason.Scroll));
    },
  };
}
