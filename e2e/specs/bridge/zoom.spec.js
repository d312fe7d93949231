// Fractional sizes at real scale factors. For a long run, set LAYOUTS to how many each scale should try.

import { judge } from "../../support/layout-oracle.js";
import { dice } from "../../support/layouts.js";
import { atScale } from "../../support/scaled-engine.js";
import { expect, test } from "../../support/test.js";
import { block, div, el, html, kit, pane, range, section } from "../../support/tree.js";

const COUNT = +(process.env.LAYOUTS ?? 4);
const SCALES = [0.67, 1.1, 1.25, 2.625];

/** One of each thing that knows an end or a line. The first seed has sizes that are known to round badly. */
function ends(seed) {
  const { pick } = dice(seed * 109);
  const size = (whole, fraction) => whole + (seed > 1 ? pick(range(0, 9, 1)) / 10 : fraction);
  const [bar, title] = [size(64, 0.4), size(120, 0.3)];
  const content = [
    kit("Headroom", { always_pinned: true, attrs: { id: "top" } }, block(bar)),
    div({}, kit("Sticky", { attrs: { id: "strip", style: "width:20px" } }, block(30)), block(size(300, 0))),
    section("light", size(600, 0.3), { theme: "light" }),
    section("dark", size(900, 0), { theme: "dark" }),
    div(
      {},
      section("last", size(1000, 0.8), { theme: "light" }),
      kit("Sticky", { edge: "bottom", bottom_offset: 0, attrs: { id: "foot" } }, block(size(40, 0))),
    ),
    kit("Headroom", { edge: "bottom", attrs: { id: "bottom", style: "position:fixed;width:50%" } }, block(56)),
    kit("ScrollProgress", { attrs: { id: "progress", style: "position:fixed" } }),
    kit("SectionDots", { attrs: { style: "position:fixed;top:200px;right:40px" } }),
    kit("use_scroll", { reads: "ends" }),
  ];
  const collapsing = [kit("Headroom", { large_title: block(title), attrs: { id: "top" } }, block(bar)), block(2000)];
  const inPane = seed % 2 > 0;
  const place = (tree) => (inPane ? pane(`height:${size(700, 0.4)}px`, tree) : tree);
  return { tree: place(content), collapsing: place(collapsing), title, pane: inPane ? "#pane" : null };
}

async function tryEnds(app, seed) {
  const { tree, collapsing, title, pane: selector } = ends(seed);
  const state = (id) => app.attribute(id, "data-state");
  app.pane = null;
  await app.render();
  await app.render(tree, html('<a id="link" href="#dark"></a>'));
  app.pane = selector;
  const found = { strip: await state("#strip") };
  await app.jump(1000, 2000, 9999);
  await app.catchUp();
  Object.assign(found, {
    bottom: await state("#bottom"),
    atEnd: await app.attribute("#top", "data-at-end"),
    foot: await state("#foot"),
    progress: await app.attribute("#progress", "aria-valuenow"),
    left: (await app.latest("ends")).split(" ")[1],
  });
  await app.evaluate(() => document.querySelector("#dark").scrollIntoView());
  await app.settle();
  found.theme = await app.attribute("#top", "data-section-theme");
  found.active = await app.attribute("[aria-current]", "data-section");
  await app.render();
  await app.render(collapsing);
  await app.jump(title);
  return { ...found, collapsed: await app.attribute("#top", "data-collapsed") };
}

for (const scale of SCALES) {
  test(`at a scale of ${scale}, each end and line is reached @once ${[0.67, 1.25].includes(scale) ? "" : "@slow"}`, async ({
    host,
  }) => {
    test.setTimeout(90_000 + COUNT * 5000);
    await atScale(scale, host, async (app) => {
      expect(await app.evaluate(() => devicePixelRatio)).toBeCloseTo(scale, 2);
      await app.stylesheet(":root{--headroom-duration:0s}");
      for (const seed of range(1, COUNT, 1))
        expect(await tryEnds(app, seed), `seed ${seed}`).toEqual({
          strip: "resting",
          bottom: "pinned",
          atEnd: "true",
          foot: "resting",
          progress: "100",
          left: "0",
          theme: "dark",
          active: "dark",
          collapsed: "true",
        });
    });
  });
}

for (const scale of SCALES.slice(1)) {
  test(`at a scale of ${scale}, layouts with fractions stay as their twins @once ${scale === 1.25 ? "" : "@slow"}`, async ({
    host,
  }) => {
    test.setTimeout(90_000 + COUNT * 10_000);
    await atScale(scale, host, async (app) => {
      const verdicts = [];
      for (const seed of range(1, COUNT, 1).map((n) => n + Math.round(scale * 1e6)))
        verdicts.push({ seed, verdict: await judge(app, seed, { hasFractions: true }) });
      expect(verdicts.filter(({ verdict }) => !/^(works|warns)$/.test(verdict))).toEqual([]);
      expect(verdicts.filter(({ verdict }) => verdict === "warns").length).toBeLessThan(COUNT / 2);
    });
  });
}

test("a section that a link lands under a bar of 64.4 px gives the bar its theme", async ({ app }) => {
  for (const lead of [600, 600.3, 600.6]) {
    await app.render();
    await app.render(
      kit("Headroom", { attrs: { id: "top" } }, block(64.4)),
      el("a", { id: "link", href: "#dark", style: "position:fixed;top:200px" }, "Go"),
      section("light", lead, { theme: "light" }),
      section("dark", 2000, { theme: "dark" }),
    );
    await app.click("#link");
    await expect.poll(() => app.attribute("#top", "data-section-theme"), `${lead}`).toBe("dark");
  }
});
