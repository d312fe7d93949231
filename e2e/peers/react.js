// The React peers, each on a page of its own. `window.peer` says what it shows.

import { useHeadroom } from "@mantine/hooks";
import { createElement as h } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import headroom from "react-headroom";
import stickynode from "react-stickynode";
import { useStickToBottom } from "use-stick-to-bottom";

const Headroom = headroom.default ?? headroom;
const Stickynode = stickynode.default ?? stickynode;
const header = (style) => h("header", { style: { height: 60, background: "#cde", ...style } }, "Header");

function MantineHeader({ options }) {
  const { pinned, scrollProgress } = useHeadroom(options);
  window.peer.progress = scrollProgress;
  const transform = pinned ? "none" : "translateY(-100%)";
  return header({ position: "fixed", inset: "0 0 auto", transform, transition: "transform 200ms" });
}

/** It jumps to the end as the kit does, which costs it less than its default spring. */
function Chat({ markup, style }) {
  const { scrollRef, contentRef } = useStickToBottom({ resize: "instant", initial: "instant" });
  return h(
    "div",
    { id: "pane", ref: scrollRef, style },
    h("div", { ref: contentRef, dangerouslySetInnerHTML: { __html: markup } }),
  );
}

const render = (selector, element) => flushSync(() => createRoot(document.querySelector(selector)).render(element));

window.peers = {
  reactHeadroom: (options) => render("#bar", h(Headroom, options, header())),
  mantine: (options) => render("#bar", h(MantineHeader, { options })),
  stickToBottom: (options) => render("#bar", h(Chat, options)),
  stickynode: ({ height, ...options }) =>
    render("#side", h(Stickynode, options, h("aside", { style: { height } }, "Box"))),
};
