import type { BaseContext } from "../types";

/** Hears Back and Forward, except for the history's own moves and a press that only closes a menu. */
export function onTraversal(cx: BaseContext, type: "popstate" | "hashchange", listener: () => void): void {
  cx.on(window, type, (event) => cx.shared.keepsTraversal?.(event) || listener());
}
