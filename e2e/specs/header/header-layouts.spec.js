// A header with no props, in the layouts that apps have.

import { readFileSync } from "node:fs";
import { expect, test } from "../../support/test.js";
import { bar, block, div, el, kit, page, pane } from "../../support/tree.js";

const SHELL = "height:100vh;display:flex;flex-direction:column;overflow:hidden";

const LAYOUTS = {
  "a parent as tall as the bar": { tree: [div("", bar()), block(2940)] },
  "a short parent that hides overflow": { tree: [div("overflow:hidden", bar()), block(2940)] },
  "a wrapper that hides sideways overflow": { tree: div("overflow-x:hidden", page(), div("width:3000px;height:9px")) },
  "a wrapper that hides all overflow": { tree: div("overflow:hidden;margin:0 20px", page()) },
  "a growing wrapper with automatic overflow": { tree: div("min-height:100vh;overflow:auto", page()) },
  "hidden overflow on the body": { css: "body{overflow-x:hidden}", tree: page() },
  "hidden overflow on the root and the body": { css: "html,body{overflow-x:hidden}", tree: page() },
  "full-height ancestors": { css: "html,body,#main{height:100%}", tree: page() },
  "a body that scrolls": {
    css: "html{overflow:hidden}html,body{height:100%}body{overflow:auto}",
    pane: "body",
    tree: page(),
  },
  "a short parent with automatic overflow": { tree: [div("overflow:auto", block(40), bar()), block(2900)] },
  "a flex row": { css: "header{width:100%}", tree: [div("display:flex", bar()), block(2940)] },
  "a centred flex column": {
    css: "header,#content{width:100%}",
    tree: div("display:flex;flex-direction:column;align-items:center", page()),
  },
  "a centred column": { tree: div("max-width:300px;margin:auto;padding:0 16px", page()) },
  "a flex column": { tree: div("display:flex;flex-direction:column;min-height:100vh", page()) },
  "a grid row": { tree: div("display:grid;grid-template-rows:auto 1fr", page()) },
  "a transformed ancestor": { tree: div("transform:translateZ(0)", div("", bar()), block(2940)) },
  "right-to-left text": { css: "html{direction:rtl}", tree: div("margin-inline-start:40px", page()) },
  "an inner pane": { pane: "#pane", tree: [block(100), pane("height:400px", page())], top: 100 },
  "a padded pane": { pane: "#pane", tree: pane("height:400px;padding:20px", page()) },
  "a pane with a clipping wrapper": {
    pane: "#pane",
    tree: pane("height:400px", div("overflow-x:hidden", div("", bar()), block(2940))),
  },
  "a pane beside a sidebar": {
    pane: "#pane",
    tree: div("display:flex;height:100vh", el("aside", "width:90px"), pane("flex:1", page())),
  },
  "a shell whose pane is the bar's sibling": { pane: "#pane", tree: div(SHELL, bar(), pane("flex:1", block(3000))) },
  "a fixed shell under a title bar": {
    pane: "#pane",
    top: 30,
    tree: div(`position:fixed;inset:0;${SHELL}`, div("flex:0 0 30px"), bar(), pane("flex:1", block(3000))),
  },
};

for (const [name, { tree, css = "", pane: scroller = null, top = 0 }] of Object.entries(LAYOUTS)) {
  test(`works in ${name}`, async ({ app }) => {
    app.pane = scroller;
    await app.stylesheet(css);
    await app.render(tree);
    const { left, width } = await app.box();
    expect(width).toBeGreaterThan(250);
    expect(await app.trace([300, 200])).toEqual([0, 60]);
    expect(await app.box()).toMatchObject({ top, left, width });
    expect(await app.trace([300])).toEqual([0]);
  });
}

test("gives its place to the pane beside it", async ({ app }) => {
  app.pane = "#pane";
  await app.render(div(SHELL, bar(), pane("flex:1", block(3000))));
  expect(await app.trace([300, 200], () => app.top("#pane"))).toEqual([0, 60]);
});

test("ignores a scroller that is not its own", async ({ app }) => {
  app.pane = "#pane";
  await app.render(bar(), pane("height:500px", block(3000)), block(2000));
  expect(await app.trace([300])).toEqual([60]);
});

test("names an ancestor that makes returning impossible, once", async ({ app }) => {
  await app.render(div({ id: "wide", style: "overflow-x:auto" }, page(), div("width:3000px;height:9px")));
  await app.style("#content", "height:3100px");
  expect(await app.warnings()).toEqual([expect.stringContaining("div#wide")]);
  expect(await app.visible()).toBe(60);
});

test("gives a wrapper its overflow back", async ({ app }) => {
  const overflow = () => app.evaluate(() => getComputedStyle(document.querySelector("#wrapper")).overflowX);
  const tree = (child) => div({ id: "wrapper", style: "overflow-x:hidden" }, child, block(2940));
  await app.render(tree(bar()));
  expect(await overflow()).toBe("clip");
  await app.render(tree(null));
  expect(await overflow()).toBe("hidden");
});

const MARGINS = {
  "a heading's margins": [
    kit("Headroom", {}, el("header", {}, el("h1", "margin:21px 0;height:60px"))),
    [21, -81, 21, -81],
  ],
  "margins of its own": [
    kit("Headroom", { attrs: { style: "margin:21px" } }, el("header", "height:60px")),
    [21, -60, 0, -60],
  ],
};
for (const [name, [tree, tops]] of Object.entries(MARGINS)) {
  test(`hides wholly with ${name}`, async ({ app }) => {
    await app.render(tree, block(3000));
    expect(await app.trace([0, 500, 400, 500], () => app.top())).toEqual(tops);
  });
}

test("a floating bar goes along with a wrapper that moves", async ({ app }) => {
  const shift = async (distance, transition) => {
    await app.stylesheet(`.on + #page{translate:${distance}px;transition:${transition}}`);
    await app.evaluate(() => document.querySelector("#switch").classList.toggle("on"));
    await app.settle();
  };
  await app.render(div({ id: "switch" }), div({ id: "page" }, bar(), block(2940, "content")));
  await app.scroll(600, 500);
  expect([await app.top("header"), await app.top("#content")]).toEqual([0, -440]);
  // Nothing about the wrapper itself changes, as when a checkbox opens a drawer.
  await shift(-30, "50ms");
  expect(await app.box("header")).toMatchObject({ top: 0, left: -30 });
  await shift(0, "0s");
  await app.scroll(900);
  await shift(-40, "0s");
  expect(await app.trace([800])).toEqual([60]);
});

test("a short parent is helped only while the bar floats, and an ordinary one never", async ({ app }) => {
  const helped = () => app.evaluate(() => document.querySelectorAll("#main [data-hr-css]:not([data-edge])").length > 0);
  await app.render(div("", bar()), block(2940));
  expect(await app.trace([0, 500, 400, 0], helped)).toEqual([false, true, true, false]);
  await app.render(div("", bar(), block(2940)), block(100));
  expect(await app.trace([0, 2300, 2200, 0], helped)).toEqual([false, false, false, false]);
});

test("a large title that is given later collapses as one that was always there", async ({ app }) => {
  const tree = (large_title) => [bar({ always_pinned: true, large_title }), block(3000)];
  await app.render(tree(undefined));
  await app.render(tree(block(100)));
  const collapse = () =>
    app.evaluate(() =>
      getComputedStyle(document.querySelector("[data-hr-bar]")).getPropertyValue("--headroom-collapse"),
    );
  expect(await app.trace([50, 200], collapse)).toEqual(["0.5", "1"]);
});

for (const [margin, tag] of [
  [-60, ""],
  [-25, "@once"],
]) {
  test(`a header that reaches ${-margin} px over a hero by its margin hides whole, and returns ${tag}`, async ({
    app,
  }) => {
    await app.render(kit("Headroom", {}, el("header", `height:60px;margin-bottom:${margin}px`)), block(3000));
    expect(await app.trace([700, 600], async () => (await app.box()).bottom)).toEqual([0, 60]);
  });
}

test("a top margin is no gap while it is pinned, and the manual's CSS brings that gap back", async ({ app }) => {
  const manual = readFileSync(new URL("../../../docs/migrating.md", import.meta.url), "utf8");
  const tops = [];
  for (const css of [".bar { margin-top: 16px }", /`(\.bar \{.*?\})`/.exec(manual)[1]]) {
    await app.render();
    await app.stylesheet(css);
    await app.render(bar({ attrs: { class: "bar" } }), block(3000));
    tops.push([
      await app.top("header"),
      ...(await app.trace([700, 600], () => app.visible().then((seen) => seen && app.top("header")))),
    ]);
  }
  expect(tops).toEqual([
    [16, 0, 0],
    [16, 0, 16],
  ]);
});
