import type { BaseContext } from "../types";

/** Hears Back and Forward once their owner has handed them on. It keeps a press that closes a menu, and its own moves. */
export function onTraversal(cx: BaseContext, type: "popstate" | "hashchange", listener: () => void): void {
  cx.on(window, type, (event) => cx.shared.keepsTraversal?.(event) || listener());
}
