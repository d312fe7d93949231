import { scrollWay } from "../../bridge/page/shared/keys";
import { Direction } from "../../generated/types/shared";

/** These keep their own meaning: the ends of the page. */
const END_KEYS = /^(Home|End)$/;
const USES_KEYS =
  "input,textarea,select,[contenteditable],audio,video,dialog,[popover],[role]:not([role=main],[role=region])";

/** The way that a key press asks to turn the page, if it does. */
export function pagingDirection(event: KeyboardEvent): Direction | null {
  const target = event.target as Element;
  const isSpace = event.key === " ";
  if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey || (event.shiftKey && !isSpace))
    return null;
  if (target.closest?.(isSpace ? `${USES_KEYS},button,summary` : USES_KEYS)) return null;
  const way = END_KEYS.test(event.key) ? 0 : scrollWay(event);
  return way > 0 ? Direction.Down : way < 0 ? Direction.Up : null;
}
