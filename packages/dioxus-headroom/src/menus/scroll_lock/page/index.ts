// `ScrollLock` and `use_scroll_lock`.

import type { Context, Widget } from "../../../generated/types/wire/scroll_lock";
import { PageLock } from "./lock";

export default function scrollLock(cx: Context): Widget {
  const lock = new PageLock(cx);
  return { measure: () => lock.hold(cx.options.disabled ? undefined : cx.options) };
}
