// `ScrollLock` and `use_scroll_lock`.

import type { Context, Widget } from "../../../generated/types/wire/scroll_lock";
import { createLock } from "./lock";

export default function scrollLock(cx: Context): Widget {
  const hold = createLock(cx);
  return { measure: () => hold(cx.options.disabled ? undefined : cx.options) };
}
