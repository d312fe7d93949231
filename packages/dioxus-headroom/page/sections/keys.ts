const WAYS: Record<string, number> = { PageDown: 1, ArrowDown: 1, " ": 1, PageUp: -1, ArrowUp: -1 };
const USES_KEYS =
  "input,textarea,select,[contenteditable],audio,video,dialog,[popover],[role]:not([role=main],[role=region])";

/** 1 or -1 if a key press asks for the next or the last page, and otherwise 0. */
export function pagingWay(event: KeyboardEvent): number {
  const target = event.target as Element;
  const isSpace = event.key === " ";
  if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey || (event.shiftKey && !isSpace))
    return 0;
  if (target.closest?.(isSpace ? `${USES_KEYS},button,summary` : USES_KEYS)) return 0;
  return (WAYS[event.key] ?? 0) * (event.shiftKey ? -1 : 1);
}
