// `ScrollLock` and `use_scroll_lock`.

import { createLock, type LockOptions } from "../shared/lock";
import type { Context, Widget } from "../types";

export default function lock(cx: Context<LockOptions & { disabled: boolean }>): Widget {
  const hold = createLock(cx);
  return { measure: () => hold(cx.options.disabled ? undefined : cx.options) };
}
