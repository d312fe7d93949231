// Whether the reader can see an element, and what is open over the page.

import { expect, test } from "@playwright/test";
import { isVisible, openOverlays } from "../../packages/dioxus-headroom/src/bridge/page/sight.ts";
import { fakePage } from "./fake-page.js";

const box = (style = "", inside = "") => `<div id="it" style="height:100px;${style}">${inside}</div>`;
const under = (attributes) => `<div ${attributes}>${box()}</div>`;

// Whether it is shown at all, whether it is on the screen, and whether it is in sight once the page has scrolled there.
const CASES = {
  "a plain box": [box(), [true, true, true]],
  "one far down the page": [`<div style="height:5000px"></div>${box()}`, [true, false, true]],
  "one beside the screen": [box("left:1000px"), [true, false, false]],
  "one that is not displayed": [under('style="display:none"'), [false, false, false]],
  "one that is hidden": [under('style="visibility:hidden"'), [false, false, false]],
  "one in a closed details": [`<details><summary></summary>${box()}</details>`, [false, false, false]],
  "one that is clear": [box("opacity:0"), [true, false, true]],
  "one in a tab that has faded out": [under('style="opacity:0;pointerEvents:none"'), [true, true, false]],
  "one behind a modal": [under("inert"), [true, true, false]],
  "a wrapper of a fixed sheet": [
    box("height:0", '<div style="position:fixed;top:500px;height:300px"></div>'),
    [true, true, true],
  ],
};
for (const [name, [markup, expected]] of Object.entries(CASES)) {
  test(`what the reader sees of ${name}`, () => {
    const { scroller, find } = fakePage(markup);
    expect([undefined, {}, { scroller }].map((reach) => isVisible(find("#it"), reach))).toEqual(expected);
  });
}

test("an overlay is open only while the reader can see it", () => {
  const overlay = (id, attributes, style = "") =>
    `<div id="${id}" ${attributes} style="position:fixed;top:0;height:300px;${style}"></div>`;
  const { find } = fakePage(
    [
      '<dialog id="closed" style="height:90px"></dialog><nav><dialog id="open" open style="height:90px"></dialog></nav>',
      overlay("sheet", 'role="dialog"'),
      overlay("modal", 'aria-modal="true"'),
      overlay("undisplayed", 'aria-modal="true"', "display:none"),
      overlay("hidden", 'role="alertdialog"', "visibility:hidden"),
      overlay("clear", 'role="dialog"', "opacity:0"),
      overlay("below", 'role="dialog"', "top:800px"),
      overlay("column", "popover"),
      overlay("toast", 'role="status"'),
    ].join(""),
  );
  const ids = (root) => openOverlays(root).map(({ id }) => id);
  expect([ids(), ids(find("nav"))]).toEqual([["open", "sheet", "modal"], ["open"]]);
});
