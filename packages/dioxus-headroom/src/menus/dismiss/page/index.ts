// `use_dismiss`.

import { isWebview } from "../../../bridge/page/navigation";
import { isVisible } from "../../../bridge/page/sight";
import * as machine from "../../../generated/types/core/menu";
import { DismissReason } from "../../../generated/types/shared";
import { type Context, emitDismissed, type Widget } from "../../../generated/types/wire/dismiss";
import { type Dismissal, followDrift, listenForDismissal } from "./listen";
import { watchPresence } from "./presence";

export default function dismiss(cx: Context): Widget {
  const element = cx.element!;
  let dismissal: Dismissal | undefined;
  let ignored: HTMLElement[] = [];
  const review = (): void => cx.shared.history?.review();

  function onDismiss(reason: DismissReason): boolean {
    const { options } = cx;
    const wanted = {
      [DismissReason.OutsidePress]: options.outside_press,
      [DismissReason.Escape]: options.escape,
      [DismissReason.Iframe]: options.iframe,
      [DismissReason.Scroll]: true,
      [DismissReason.Back]: true,
    }[reason];
    if (wanted) emitDismissed(cx, { reason });
    return wanted;
  }

  return {
    destroy: () => dismissal?.stop(),
    measure() {
      const { disabled, ignore, scroll_distance: scrollDistance } = cx.options;
      if (disabled) {
        dismissal?.stop();
        dismissal = undefined;
        return;
      }
      ignored = ignore ? cx.query("ignore", ignore) : [];
      const scroller = cx.findScroller(element, { followsReader: true });
      if (!dismissal) machine.begin(cx.core, scroller.position());
      dismissal ??= listenForDismissal(
        cx,
        element,
        (target) => [element, ...ignored].some((part) => part.contains(target)),
        onDismiss,
        () => cx.options.back && isVisible(element, {}),
      );
      if (isWebview()) cx.untilMeasure(watchPresence(cx, element, review));
      if (scrollDistance !== null) followDrift(cx, scroller, scrollDistance, () => onDismiss(DismissReason.Scroll));
    },
  };
}
