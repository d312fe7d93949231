// What is measured, and the page that it is measured on.

import { div, el, header, html, kit, range } from "../support/tree.js";
import { longArticle, SCENES } from "./scenes.js";

/** An article with a bar above it and a column beside it. `filler` is the elements in each section. */
export function articlePage({ sections = 40, filler = 10, bar = "", side = "" }) {
  const text = "<i>Some words </i>".repeat(filler);
  const part = (i) => `<h2 id="s${i}">Part ${i}</h2><p style="height:280px;margin:0;overflow:clip">${text}</p>`;
  return `<div id="bar" style="height:60px">${bar}</div><div style="display:flex">
    <main style="flex:1">${range(1, sections, 1).map(part).join("")}</main><div id="side" style="width:200px">${side}</div></div>
    <style>#side > #main {height:100%} nav, #side:has(> ol) > ol {position:fixed;top:80px;max-height:600px;width:200px;overflow:auto}
    [aria-current], .is-active-link {color:red}</style>`;
}

const headroom = kit("Headroom", {}, header("Header"));
const fixedHeadroom = kit("Headroom", { attrs: { style: "position:fixed;inset:0 0 auto" } }, header("Header"));
const stickies = (count) => range(1, count, 1).map(() => kit("Sticky", {}, el("aside", "height:10px")));

const contents = kit("Sticky", { attrs: { style: "width:200px" } }, kit("TableOfContents"));
const docsPage = [headroom, div("display:flex", html(`<main>${longArticle()}</main>`, { style: "flex:1" }), contents)];

/** `peer` names a function of `window.peers`. `tree` is mounted by the fixture app, in `slot`. */
export const SUBJECTS = {
  "headroom.js": { peer: "headroomJs" },
  Headroom: { tree: headroom, slot: "bar" },
  "react-headroom": { peer: "reactHeadroom" },
  Mantine: { peer: "mantine" },
  "hand-written Dioxus": { tree: kit("HandWritten", {}, header("Header")), slot: "bar" },
  "bare listener": { peer: "bare" },
  "Headroom, 5,000 elements": { tree: headroom, slot: "bar", page: { sections: 400, filler: 10 } },
  "Headroom, 50,000 elements": { tree: headroom, slot: "bar", page: { sections: 4000, filler: 10 } },
  "Fixed Headroom, 50,000 elements": { tree: fixedHeadroom, slot: "bar", page: { sections: 4000, filler: 10 } },
  "headroom.js, 50,000 elements": { peer: "headroomJs", page: { sections: 4000, filler: 10 } },
  "react-stickynode": { peer: "stickynode", options: { height: 200 } },
  Sticky: { tree: kit("Sticky", {}, el("aside", "height:200px", "Box")), slot: "side" },
  "5 Sticky": { tree: stickies(5), slot: "side" },
  "50 Sticky": { tree: stickies(50), slot: "side" },
  tocbot: { peer: "tocbot" },
  "bare marker": { peer: "marker" },
  TableOfContents: { tree: kit("TableOfContents"), slot: "side" },
  "bare marker, 1,000 sections": { peer: "marker", page: { sections: 1000, filler: 1 } },
  "bare marker, 10,000 sections": { peer: "marker", page: { sections: 10_000, filler: 1 } },
  "1,000 sections": { tree: kit("TableOfContents"), slot: "side", page: { sections: 1000, filler: 1 } },
  "10,000 sections": { tree: kit("TableOfContents"), slot: "side", page: { sections: 10_000, filler: 1 } },
  ...Object.fromEntries(
    Object.keys(SCENES).flatMap((scene) => [
      [`headroom.js: ${scene}`, { peer: "headroomJs", scene }],
      [`Headroom: ${scene}`, { tree: headroom, slot: "bar", scene }],
      [`Docs peers: ${scene}`, { peer: "docsPeers", scene }],
      [`Docs page: ${scene}`, { tree: docsPage, slot: "whole", scene }],
    ]),
  ),
};
