// Seeded pages in which bars and sticky boxes lie over fields and headings.

import { dice } from "./layouts.js";
import { block, div, html, kit, pane, range } from "./tree.js";

const PAINT = "background:#cde;z-index:2";

export function coveredPage(seed) {
  const { chance, pick } = dice(seed * 113);
  let count = 0;
  const control = () => html(pick([`<button class="held">زر</button>`, `<input class="held" size="4">`]));
  const cover = (is, height, props = {}, style = "") =>
    kit(
      is,
      { ...props, attrs: { class: "cover", style: `${is === "Headroom" ? "background:#cde" : PAINT};${style}` } },
      div(`height:${height}px`, control()),
    );
  const rows = (many) =>
    range(1, many, 1).map(() => {
      const field = pick(["<input>", "<button>ボタン</button>", "<textarea></textarea>", '<a href="#top">länk</a>']);
      const style = `height:${pick([70, 130, 190, 340])}px`;
      return html(`<h2 id="part${++count}">Часть ${count}</h2>${field}`, { class: "row", style });
    });
  const strip = chance(0.6) ? pick([36, 50]) : 0;
  const bar = pick([null, {}, {}, { always_pinned: true }]);
  // A box below a strip keeps clear of it by an offset.
  const below = strip ? { top_offset: strip + (bar ? 60 : 0) } : {};
  const PARTS = [
    () => rows(2),
    () =>
      div(
        "display:table;width:100%",
        cover("use_sticky", 30, below, "display:table-header-group"),
        div("display:table-row-group", rows(3)),
      ),
    () => div({}, cover("Sticky", 44, below), rows(3)),
    () => div({}, rows(3), cover("Sticky", 48, { edge: "bottom" })),
    () => div("display:flex", cover("Sticky", 320, below, "width:30%;flex:none"), div("flex:1;min-width:0", rows(4))),
    () =>
      div("display:grid;grid-template-columns:60% 40%", div({}, rows(2)), div({}, cover("Sticky", 90, below), rows(4))),
  ];
  const tree = [
    bar && cover("Headroom", 60, bar),
    block(pick([0, 300])),
    div(
      {},
      strip ? cover("Sticky", strip) : null,
      range(1, 2, 1).map(() => pick(PARTS)()),
      rows(1),
    ),
    rows(1),
    block(900),
    chance(0.3) ? cover("Headroom", 56, { edge: "bottom" }) : null,
  ];
  const inPane = chance(0.35);
  return {
    tree: inPane ? [block(40), pane("height:640px", tree)] : tree,
    pane: inPane ? "#pane" : null,
    css: `:root{--headroom-duration:0s} .row>*{max-width:90%} ${chance(0.25) ? "html,#pane{scroll-behavior:smooth}" : ""}`,
  };
}
