// Builds the JSON that the fixture app renders.

/** An element. `attrs` may be just its style. */
export const el = (is, attrs = {}, ...children) => ({
  is,
  attrs: typeof attrs === "string" ? { style: attrs } : attrs,
  children,
});

/** A component or hook of the kit. */
export const kit = (is, { attrs, ...props } = {}, ...children) => ({ is, props, attrs, children });

/** Liveview follows a link unless its own history is in use, or this `onclick` prevents it. */
export const routerLink = (to, attrs, ...children) =>
  kit("Link", { to, attrs: { ...attrs, onclick: "event.preventDefault()" } }, ...children);

export const div = (attrs, ...children) => el("div", attrs, ...children);

export const block = (height, id) => div({ style: `height:${height}px`, ...(id && { id }) });

export const html = (markup, attrs = {}) => kit("Html", { markup, attrs });

export const header = (...children) => el("header", "height:60px;background:#cde", ...children);

export const bar = (props, ...children) => kit("Headroom", props, header(...children));

/** A 60 px bar on a 3000 px page. In an 800 px window, the last position is 2200. */
export const page = (props, ...children) => [bar(props, ...children), block(2940, "content")];

export const pane = (style, ...children) => div({ id: "pane", style: `overflow-y:auto;${style}` }, ...children);

export const reader = (reads) => kit("Reader", { reads });

export const range = (from, to, step) =>
  Array.from({ length: Math.floor((to - from) / step) + 1 }, (_, i) => from + i * step);

/** A `main` that is `height` tall, with an `h2` at each of `tops`, called s0, s1 and so on. */
export const article = (tops, { height = 3000, ids = tops.map((_, i) => `s${i}`) } = {}) =>
  el(
    "main",
    "",
    block(tops[0], "lead"),
    tops.map((top, i) => div(`height:${(tops[i + 1] ?? height) - top}px`, el("h2", { id: ids[i] }, `Part ${ids[i]}`))),
  );

export const section = (id, height, props, ...children) =>
  kit("Section", { id, attrs: { style: `min-height:${height}px` }, ...props }, el("h2", {}, id), ...children);
