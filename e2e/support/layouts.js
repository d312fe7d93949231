// Seeded layouts round a bar with no props.

import { seeded } from "./peers.js";
import { block, div, el, kit } from "./tree.js";

const DISPLAYS = [
  "",
  "",
  "display:flow-root",
  "display:flex;flex-direction:column",
  "display:flex;flex-direction:column;align-items:center",
  "display:grid",
  "display:grid;justify-items:end",
  "display:contents",
];
/** Only for a wrapper that does not hold the content too. */
const ROWS = [
  "display:flex",
  "display:flex;align-items:center;justify-content:space-between",
  "display:grid;grid-template-columns:1fr 2fr",
];
const EXTRAS = [
  ["overflow-x:hidden", "overflow:hidden", "overflow:auto", "overflow:clip", "overflow-x:clip"],
  ["position:relative", "position:relative;z-index:0", "position:relative;top:3px", "isolation:isolate"],
  ["transform:translateZ(0)", "translate:0 6px", "will-change:transform", "opacity:.99"],
  ["gap:12px", "gap:5px 20px"],
  ["margin:10px", "margin:0 auto;max-width:90%", "margin-bottom:18px", "margin-top:7px"],
  ["padding:8px", "padding:0 16px", "border:2px solid"],
];
const BAR_STYLES = [
  ["margin:12px", "margin-bottom:16px", "margin:0 auto;max-width:80%", "margin-left:auto"],
  ["display:flex", "display:grid", "position:relative", "position:sticky;top:0"],
  ["padding:6px 10px", "border-bottom:1px solid"],
  ["width:60%", "flex:1", "align-self:end", "grid-column:1/-1", "min-width:200px"],
];

/** A page for a seed, and the selector of its pane if it scrolls in one. */
export function layout(seed) {
  const random = seeded(seed * 101);
  const chance = (odds) => random() < odds;
  const pick = (list) => list[Math.floor(random() * list.length)];
  const some = (groups, odds) => groups.filter(() => chance(odds)).map(pick);
  const style = (displays) => [pick(displays), ...some(EXTRAS, 0.25)].join(";");
  const text = (height) => div(`height:${height}px;margin:${pick([0, 0, 9])}px 0`, "Words");

  const attrs = { id: "bar", style: some(BAR_STYLES, 0.3).join(";") };
  let tree = kit("Headroom", { attrs }, el("header", "height:60px;background:#cde", "The header of the site"));
  for (let short = pick([0, 0, 1, 1, 2]); short > 0; short--) {
    tree = div(
      style([...DISPLAYS, ...ROWS]),
      chance(0.3) ? text(30) : null,
      tree,
      chance(0.3) ? text(pick([40, 90])) : null,
    );
  }
  const content = div(`background:#eee;${pick(["", "position:relative", "margin-top:20px"])}`, "Content", block(3000));
  tree = [chance(0.2) ? text(40) : null, tree, content];
  for (let tall = pick([0, 1, 1, 2, 3]); tall > 0; tall--)
    tree = div(style(DISPLAYS), tree, chance(0.3) ? text(50) : null);

  if (chance(0.65)) return { tree, pane: null };
  const own = `overflow-y:auto;${pick(["", "padding:10px", "transform:translateZ(0)", "position:relative"])}`;
  const panes = [
    [block(50), div({ id: "pane", style: `height:500px;${own}` }, tree)],
    div("height:100vh;display:flex", el("aside", "width:40px"), div({ id: "pane", style: `flex:1;${own}` }, tree)),
  ];
  return { tree: pick(panes), pane: "#pane" };
}
