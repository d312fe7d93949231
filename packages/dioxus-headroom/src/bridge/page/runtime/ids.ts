const LAST_ID = Symbol.for("dioxus-headroom ids");

/** A number that no other app on the page has, whichever build of the kit it uses. */
export function newId(): number {
  const page = document as { [LAST_ID]?: number };
  return (page[LAST_ID] = (page[LAST_ID] ?? 0) + 1);
}
