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

const BAR_MARGINS = ["margin-bottom:-30px", "margin-top:14px", "margin-bottom:48px", "margin-inline:9px 31px"];
const SHEETS = [
  ["#bar+*{margin-top:24px}", "#bar~*{padding-top:5px}", ".wrap>*+*{margin-top:6px}"],
  [".wrap>:first-child{padding-inline-start:7px}", ".wrap>:last-child{border-bottom:3px solid}"],
  [".wrap{padding-inline:4px} #bar{padding-inline:inherit}", ".wrap:has(>#bar){padding-bottom:11px}"],
  ["html{direction:rtl}"],
];
const THEMES =
  ".roomy .wrap{padding-top:13px} .roomy #bar{padding-inline:20px;font:17px/24px serif}" +
  "[data-theme] .wrap{margin-inline:12px;row-gap:3px} [data-theme] #bar{margin-bottom:5px;max-width:70%}";

const CHANGES = ["class", "theme", "sibling", "content", "window"];

export function dice(seed) {
  const random = seeded(seed);
  const chance = (odds) => random() < odds;
  const pick = (list) => list[Math.floor(random() * list.length)];
  return { chance, pick, some: (groups, odds) => groups.filter(() => chance(odds)).map(pick) };
}

/** What happens to a seed's page while the bar rests, floats and hides. */
export function changesFor(seed) {
  const { pick } = dice(seed * 107);
  return [0, 1, 2].map(() => pick(CHANGES));
}

/**
 * A page for a seed, and the selector of its pane if it scrolls in one. `changed` has the changes that are in force.
 * A bare page has none of the app's selectors, and so stays what it was when its seed was noted.
 */
export function layout(seed, { hasFractions, ...options } = {}) {
  const page = wholeLayout(seed, options);
  return hasFractions ? withFractions(page, seed) : page;
}

/** Adds a fraction to each length in pixels. The same length gets the same fraction, so that a change keeps the rest. */
export const withFractions = (page, seed) =>
  JSON.parse(
    JSON.stringify(page).replace(/\b([1-9]\d*)px/g, (_, whole) => `${whole}.${(whole * 7 + seed * 3) % 10}px`),
  );

function wholeLayout(seed, { changed = new Set(), isBare = false }) {
  const { chance, pick, some } = dice(seed * 101);
  const extra = (groups) => (isBare ? [] : dice(seed * 103 + groups.length).some(groups, 0.3));
  const wrap = (displays, children) =>
    div({ class: "wrap", style: [pick(displays), ...some(EXTRAS, 0.25)].join(";") }, ...children());
  const text = (height) =>
    div(`height:${height + (changed.has("sibling") ? 23 : 0)}px;margin:${pick([0, 0, 9])}px 0`, "Words");

  const attrs = { id: "bar", style: [...some(BAR_STYLES, 0.3), ...extra([BAR_MARGINS])].join(";") };
  const banner = changed.has("content") ? div("height:40px", "A banner with more words than the header has") : null;
  let tree = kit("Headroom", { attrs }, el("header", "height:60px;background:#cde", "The header of the site"), banner);
  for (let short = pick([0, 0, 1, 1, 2]); short > 0; short--) {
    tree = wrap([...DISPLAYS, ...ROWS], () => [
      chance(0.3) ? text(30) : null,
      tree,
      chance(0.3) ? text(pick([40, 90])) : null,
    ]);
  }
  const content = div(`background:#eee;${pick(["", "position:relative", "margin-top:20px"])}`, "Content", block(3000));
  tree = [chance(0.2) ? text(40) : null, tree, content];
  for (let tall = pick([0, 1, 1, 2, 3]); tall > 0; tall--)
    tree = wrap(DISPLAYS, () => [tree, chance(0.3) ? text(50) : null]);

  const css = THEMES + extra(SHEETS).join("");
  if (chance(0.65)) return { tree, css, pane: null };
  const own = `overflow-y:auto;${pick(["", "padding:10px", "transform:translateZ(0)", "position:relative"])}`;
  const panes = [
    [block(50), div({ id: "pane", style: `height:500px;${own}` }, tree)],
    div("height:100vh;display:flex", el("aside", "width:40px"), div({ id: "pane", style: `flex:1;${own}` }, tree)),
  ];
  return { tree: pick(panes), css, pane: "#pane" };
}
