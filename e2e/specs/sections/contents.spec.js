// The section tracker, through `TableOfContents` and `use_scroll_spy`.

import { violations } from "../../support/axe.js";
import { fixturePage } from "../../support/servers.js";
import { expect, test } from "../../support/test.js";
import { article, bar, block, el, html, kit, pane, range, section } from "../../support/tree.js";

const toc = (props, style = "") =>
  kit("TableOfContents", { ...props, attrs: { style: `position:fixed;top:100px;right:20px;width:120px;${style}` } });
const link = (id) => `a[data-section="${id}"]`;
const active = async (app) => (await app.attribute("nav [aria-current]", "data-section")) ?? null;
const entries = (app) => app.evaluate(() => [...document.querySelectorAll("nav a")].map((a) => a.textContent));
const arrival = (app, position) => expect.poll(() => app.settle(6)).toBe(position);

async function render(app, ...tree) {
  await app.render(...tree);
  await app.evaluate(() => probe.until(() => document.querySelector("nav a")));
  await app.settle();
}

test("lists the headings, nested by level, with no props", async ({ app }) => {
  const markup =
    '<h3 id="z">Z</h3><h2 id="a">A</h2><h3 id="b">B <code>1</code></h3><h4 id="x">X</h4><h2>No id</h2><h2 id="c">C</h2>';
  await render(app, el("h2", { id: "outside" }, "Outside"), kit("TableOfContents"), el("main", "", html(markup)));
  expect(await entries(app)).toEqual(["Z", "A", "B 1", "C"]);
  const lefts = await Promise.all(["z", "a", "b", "c"].map(async (id) => (await app.box(link(id))).left));
  expect(lefts).toEqual([0, 0, 16, 0]);
});

for (const [name, selector] of [
  ["a heading that sticks", "h2"],
  ["one in a box that sticks @once", "header"],
]) {
  test(`${name} is measured where it lies in the flow`, async ({ app }) => {
    await app.stylesheet(
      `${selector} { position: sticky; top: 0 } header { display: ${selector === "h2" ? "contents" : "block"} }`,
    );
    const part = (n) => `<section style="height:1000px"><header><h2 id="s${n}">Teil ${n}</h2></header></section>`;
    await app.render(el("main", "", html([0, 1, 2, 3].map(part).join(""))));
    await app.jump(2500);
    await render(app, el("main", "", html([0, 1, 2, 3].map(part).join(""))), toc());
    await app.click(link("s1"));
    await arrival(app, 1000);
    await app.scroll(2300, 1500);
    expect(await active(app)).toBe("s1");
  });
}

test("short last sections are each active in turn @once", async ({ app }) => {
  await render(app, toc(), article([0, 1000, 2500, 2700, 2900]));
  const seen = [];
  for (const position of range(0, 2200, 100)) {
    await app.jump(position);
    seen.push(await active(app));
  }
  expect([...new Set(seen)]).toEqual(["s0", "s1", "s2", "s3", "s4"]);
});

test("is right on load, and on a page too short to scroll", async ({ app }) => {
  await render(app, toc(), article([400, 1200, 2000]));
  expect(await active(app)).toBe(null);
  await app.render(null, article([400, 1200, 2000]));
  await app.jump(1300);
  await render(app, toc(), article([400, 1200, 2000]));
  expect(await active(app)).toBe("s1");
  await render(app, toc(), article([0, 100, 200], { height: 400 }));
  expect(await active(app)).toBe("s0");
});

test("the path does not matter, in a pane", async ({ app }) => {
  app.pane = "#pane";
  await render(app, toc(), pane("height:700px;width:200px", article([0, 200, 400], { height: 9400 })));
  expect(await app.trace([250], () => active(app))).toEqual(["s1"]);
  await app.jump(5000, 250);
  expect(await active(app)).toBe("s1");
});

test("uses the live height of the bars", async ({ app }) => {
  await render(app, bar(), toc(), article([0, 940]));
  expect(await app.trace([980, 960], () => active(app))).toEqual(["s0", "s1"]);
});

test("a click lands clear of the header", async ({ app }) => {
  await render(app, bar(), toc(), article([0, 940, 1800]));
  await app.click(link("s1"));
  await arrival(app, 940);
  expect([await app.top("#s1"), await app.visible("#s1"), await app.visible(), await active(app)]).toEqual([
    60,
    20,
    60,
    "s1",
  ]);
});

test("a loaded hash lands clear of the header @only-web", async ({ app }) => {
  const tree = [bar(), toc(), article([0, 940, 1800])];
  for (const onServer of [false, true]) {
    app.server.html = fixturePage(onServer ? tree : null);
    await app.open(`/?${onServer}#s1`);
    await render(app, ...tree);
    await arrival(app, 940);
    expect([await app.visible("#s1"), await active(app)]).toEqual([20, "s1"]);
  }
});

test("any id works, and text stays text", async ({ app }) => {
  const ids = ["café", "背景", "sec-2.1", "a:b", "50% <b>&'\\"];
  await render(app, toc(), article([0, 400, 800, 1200, 1600], { ids }));
  expect(await entries(app)).toEqual(ids.map((id) => `Part ${id}`));
  for (const index of [4, 3, 2, 1]) {
    await app.click(`nav li:nth-child(${index + 1}) a`);
    await arrival(app, index * 400);
    expect([await active(app), await app.focused()]).toEqual([ids[index], ids[index]]);
  }
  const hashes = await app.evaluate(() =>
    [...document.querySelectorAll("nav a")].map((a) => decodeURIComponent(a.hash)),
  );
  expect(hashes).toEqual(ids.map((id) => `#${id}`));
});

test("follows content that changes, without a scroll", async ({ app }) => {
  await app.stylesheet("*{overflow-anchor:none}");
  await render(app, toc(), article([0, 500, 2000]));
  await app.jump(600);
  expect(await active(app)).toBe("s1");
  await app.style("#lead", "height:300px");
  expect(await active(app)).toBe("s0");
  await app.render(toc(), article([0, 100, 500, 2000], { ids: ["s0", "new", "s1", "s2"] }));
  await expect.poll(() => active(app)).toBe("new");
  await app.evaluate(() => void (document.querySelector("#new").hidden = true));
  await expect.poll(() => entries(app)).toEqual(["Part s0", "Part s1", "Part s2"]);
  await app.evaluate(() => void (document.querySelector("#s0").firstChild.data = "Renamed"));
  await expect.poll(async () => (await entries(app))[0]).toBe("Renamed");
  await app.render(toc(), article([0], { ids: ["only"] }));
  await expect.poll(() => entries(app)).toEqual(["Part only"]);
  await expect.poll(() => active(app)).toBe("only");
});

test("stays right across a route change", async ({ app }) => {
  const routes = { "/one": article([0, 500], { ids: ["a", "b"] }), "/two": article([0, 2000], { ids: ["c", "d"] }) };
  const go = (to) =>
    kit(
      "Link",
      { to, attrs: { id: to.slice(1), style: "position:fixed;top:0;left:" + (to === "/one" ? "100px" : "200px") } },
      to,
    );
  await app.render(toc(), kit("Router", { routes }, go("/one"), go("/two")));
  await app.click("#one");
  await expect.poll(() => entries(app)).toEqual(["Part a", "Part b"]);
  expect(await app.trace([600], () => active(app))).toEqual(["b"]);
  await app.click("#two");
  await expect.poll(() => entries(app)).toEqual(["Part c", "Part d"]);
  await expect.poll(() => active(app)).toBe("c");
});

test("a clicked entry is active until the reader next scrolls", async ({ app }) => {
  await render(app, toc(), article([0, 1000.4, 2500, 2900]));
  for (const [id, position] of [
    ["s1", 1000],
    ["s2", 2200],
  ]) {
    await app.click(link(id));
    await arrival(app, position);
    expect(await active(app)).toBe(id);
  }
  expect(await app.trace([2100, 2200], () => active(app))).toEqual(["s2", "s3"]);
});

test("Enter makes one history entry, and Tab goes on from the section", async ({ app }) => {
  const parts = range(0, 9, 1).map(
    (i) => `<div style="height:400px"><h2 id="s${i}">Part</h2><button id="b${i}">Do</button></div>`,
  );
  await render(app, toc({ follow_hash: true }), el("main", "", html(parts.join("")), block(800)));
  await app.jump(100);
  await app.evaluate(() => document.querySelector('a[data-section="s2"]').focus());
  await app.key("Enter");
  await arrival(app, 800);
  await app.key("Tab");
  expect(await app.focused()).toBe("b2");
  await app.jump(1250, 1650, 2050, 2450, 2850);
  await expect.poll(() => app.evaluate(() => location.hash)).toBe("#s7");
  await app.evaluate(() => history.back());
  await arrival(app, 100);
});

test("only the list scrolls to keep the active entry in view", async ({ app }) => {
  await render(app, toc({}, "max-height:400px;overflow:auto"), article(range(0, 7900, 100), { height: 9000 }));
  await app.jump(4950);
  expect([await active(app), await app.position()]).toEqual(["s49", 4950]);
  const { top, bottom } = await app.box(link("s49"));
  expect([top >= 100, bottom <= 500]).toEqual([true, true]);
});

test("the marker runs along the indents, beside the visible sections", async ({ app }) => {
  const parts = ["h2", "h3", "h3", "h2", "h2"].map((tag, i) => `<${tag} id="s${i}" style="height:600px">Part</${tag}>`);
  await render(app, toc({ marker: true }), el("main", "", html(parts.join(""))));
  await app.jump(1300);
  const ends = await app.evaluate(() => {
    const path = document.querySelector("[data-marker] path");
    const { strokeDasharray, strokeDashoffset } = getComputedStyle(path);
    const from = -parseFloat(strokeDashoffset);
    const points = [from, from + parseFloat(strokeDasharray)].map((at) =>
      path.getPointAtLength(at).matrixTransform(path.getScreenCTM()),
    );
    return points.map(({ x, y }) => [Math.round(x), Math.round(y)]);
  });
  const [first, last] = [await app.box(link("s2")), await app.box(link("s3"))];
  expect(ends).toEqual([
    [first.left + 1, first.top + 4],
    [last.left + 1, last.bottom - 4],
  ]);
  expect(first.left).toBeGreaterThan(last.left);
});

test("has no accessibility violation @only-web", async ({ app }) => {
  await render(
    app,
    bar({}, kit("ScrollProgress")),
    toc({ marker: true }),
    kit("SectionDots"),
    kit("Minimap"),
    el("main", "", section("a", 900), kit("Reveal", {}, section("b", 900)), article([0, 500]).children),
  );
  await app.jump(900);
  expect(await violations(app.page)).toEqual([]);
});

test.describe("the spy", () => {
  const sections = [section("a", 500), section("b", 500), section("c", 500), section("d", 1500)];

  test("gives the active and visible sections, and each entry and exit once", async ({ app }) => {
    await app.render(kit("use_scroll_spy"), sections);
    await app.expectLog(/^(enter|exit|active)/, ["enter a", "enter b", "active a"]);
    await app.clearLog();
    await app.scroll(300, 400, 600);
    await app.expectLog(/^(enter|exit|active)/, ["enter c", "exit a", "active b"]);
    expect(await app.latest("view")).toBe("b of 4: b c");
  });

  test("takes a selector, an offset and a threshold", async ({ app }) => {
    await app.render(kit("use_scroll_spy", { selector: "section:not(#a)", offset: 300, threshold: 0.5 }), sections);
    await app.jump(800);
    await expect.poll(() => app.latest("view")).toBe("c of 3: c");
  });

  test("warns of duplicate and missing ids, and of bad options", async ({ app }) => {
    await app.render(
      kit("use_scroll_spy", { threshold: 2 }),
      section("a", 900),
      section("a", 900),
      section("", 900),
      section("", 900),
    );
    await expect.poll(() => app.latest("view")).toBe("a of 1: a");
    expect(await app.warnings()).toEqual(
      [/`threshold`/, /share an `id`/, /no `id`/].map((text) => expect.stringMatching(text)),
    );
    await app.render(kit("use_scroll_spy", { selector: "h2[" }), section("a", 900));
    expect(await app.warnings()).toEqual([expect.stringContaining("`selector`")]);
  });
});

test("tracks 10,000 sections, and warns past that @only-web", async ({ app }) => {
  test.slow();
  const many = (count) =>
    el(
      "main",
      "",
      html(
        range(1, count, 1)
          .map((i) => `<h2 id="s${i}" style="height:100px">${i}</h2>`)
          .join(""),
      ),
    );
  await render(app, toc({}, "max-height:400px;overflow:auto"), many(10_000));
  await app.jump(765_450);
  expect([await active(app), await app.visible(link("s7655"))]).toEqual(["s7655", 24]);
  await app.render(toc(), many(10_001));
  await expect.poll(() => entries(app)).toEqual([]);
  expect(await app.warnings()).toEqual([expect.stringContaining("10000")]);
});
