import { expect, test } from "../../support/test.js";
import { bar, block, div, el, kit, pane, range } from "../../support/tree.js";

const aside = (height) => el("aside", `height:${height}px;background:#dec`);
const box = (height, props, ...children) => kit("Sticky", props, aside(height), ...children);
const logged = { name: "box" };

/** A box at `start`, in a parent that ends at `end`, on a 3000 px page. */
const placed = (start, end, sticky) => [
  block(start, "above"),
  div({ id: "parent", style: `height:${end - start}px` }, sticky),
  block(3000 - end),
];
const tops = (app, positions) => app.trace(positions, () => app.top("aside"));
const state = (app) => app.attribute("[data-stuck]", "data-state");

test("sticks within its parent with no props, and nothing round it moves", async ({ app }) => {
  await app.render(
    block(100),
    div("height:900px", kit("Sticky", { attrs: { style: "width:40%" } }, aside(200)), block(50, "after")),
    block(2000),
  );
  const { width } = await app.box("aside");
  const read = async () => [
    await app.top("aside"),
    (await app.box("aside")).width,
    (await app.top("#after")) + (await app.position()),
  ];
  expect(await app.trace([50, 400, 900], read)).toEqual([
    [50, width, 300],
    [0, width, 300],
    [-100, width, 300],
  ]);
  await app.resize(600, 800);
  expect(Math.abs((await app.box("aside")).width - 240)).toBeLessThanOrEqual(6);
});

const PARENTS = {
  "a flex row": (sticky) => div("display:flex", div("flex:1;height:900px"), div("display:contents", sticky)),
  "a grid": (sticky) => div("display:grid;grid-template:900px/1fr 100px", div(), sticky),
  "a padded parent": (sticky) => div("height:900px;padding-bottom:70px", sticky),
};
for (const [name, parent] of Object.entries(PARENTS)) {
  test(`knows its end in ${name}`, async ({ app }) => {
    await app.render(parent(box(200)), block(2000));
    const read = async () => [await app.top("aside"), await state(app)];
    expect(await app.trace([690, 710], read)).toEqual([
      [0, "stuck-top"],
      [-10, "ended"],
    ]);
  });
}

test("sticks in an inner scroller", async ({ app }) => {
  app.pane = "#pane";
  await app.render(block(100), pane("height:500px;padding:20px", placed(100, 1500, box(100, { top_offset: 5 }))));
  expect([await tops(app, [50, 400]), await state(app)]).toEqual([[170, 105], "stuck-top"]);
});

test("rests, sticks and ends, with one event each", async ({ app }) => {
  await app.render(placed(300, 1000, box(40, { top_offset: 60, stuck_class: "a b" }, kit("StickyReader"))));
  const read = async () => [
    await app.top("aside"),
    await state(app),
    (await app.attribute("[data-stuck]", "class")) ?? "",
  ];
  expect(await app.trace([200, 241, 950], read)).toEqual([
    [100, "resting", ""],
    [60, "stuck-top", "a b"],
    [10, "ended", ""],
  ]);
  await app.expectLog(/^sticky/, ["sticky StuckTop", "sticky Ended"]);
  await app.expectLog(/^stuck/, ["stuck false", "stuck true", "stuck false"]);
});

test("a tall box scrolls to its far end before it sticks, both ways", async ({ app }) => {
  await app.resize(null, 768);
  await app.render(placed(0, 3000, box(1200, logged)));
  expect(await tops(app, [10, 1500, 1300, 10])).toEqual([-10, -432, 1068 - 1300, 0]);
  await app.expectLog(/^sticky/, ["sticky StuckBottom", "sticky Travelling", "sticky StuckTop"]);
});

test("a tall box follows touch while Rust is stopped @touch", async ({ app }) => {
  await app.render(placed(0, 3000, box(1200, logged)));
  await app.whileStalled(async () => expect(await tops(app, [1500, 1300, 600])).toEqual([-400, -200, 0]));
  await app.expectLog(/^sticky/, ["sticky StuckBottom", "sticky Travelling", "sticky StuckTop"]);
});

test("a tall box that grows keeps its top, and the rest scrolls in", async ({ app }) => {
  await app.resize(null, 768);
  await app.render(placed(0, 3000, box(1200)));
  await app.scroll(1500);
  await app.style("aside", "height:1300px");
  expect(await tops(app, [1500, 1550, 1650])).toEqual([-432, -482, -532]);
});

test("ends at once when its parent shrinks", async ({ app }) => {
  await app.render(placed(0, 2000, box(300)), block(500));
  await app.scroll(1500);
  await app.stylesheet("*{overflow-anchor:none}");
  await app.style("#parent", "height:1600px");
  expect([(await app.box("aside")).bottom, await state(app)]).toEqual([100, "ended"]);
});

test("stays right when an advert loads above it", async ({ app }) => {
  await app.stylesheet("*{overflow-anchor:none}");
  await app.render(div("height:2000px", block(100, "advert"), box(100)), block(1000));
  await app.scroll(300);
  await app.style("#advert", "height:500px");
  expect([await app.top("aside"), await state(app)]).toEqual([200, "resting"]);
});

test("keeps clear of other bars, with no jump on reversal", async ({ app }) => {
  const fixed = (id, style) => div({ id, style: `position:fixed;left:0;width:9px;${style}` });
  const sticky = box(900, { top_offset: "#head", bottom_offset: "#foot" });
  await app.render(
    placed(100, 3000, sticky),
    fixed("head", "top:0;height:56px"),
    fixed("foot", "bottom:0;height:110px"),
  );
  expect(await tops(app, [1500, 1490, 800, 810])).toEqual([690 - 900, 700 - 900, 56, 46]);
});

test("is stuck at once on a restored position", async ({ app }) => {
  await app.render(placed(200, 2000, null));
  await app.jump(900);
  await app.render(placed(200, 2000, box(100)));
  expect([await app.top("aside"), await state(app)]).toEqual([0, "stuck-top"]);
});

test("follows the header, in step with its slide", async ({ app }) => {
  await app.render(bar({ attrs: { style: "--headroom-duration:600ms" } }), placed(0, 3000, box(100)));
  expect(await tops(app, [30, 500])).toEqual([30, 0]);
  const frames = await app.evaluate(async () => {
    const seen = [];
    scrollTo(0, 400);
    while (seen.at(-1)?.[0] !== 60) {
      await probe.frame();
      // A measure in mid-slide must not make it jump.
      if (seen.length === 3) document.querySelector("#above").append(document.createElement("i"));
      seen.push([probe.box("header").bottom, probe.box("aside").top]);
    }
    return seen;
  });
  expect(frames.filter(([edge]) => edge > 5 && edge < 55).length).toBeGreaterThan(0);
  for (const [edge, top] of frames) expect(Math.abs(edge - top)).toBeLessThanOrEqual(4);
});

test("a slide with the header lays nothing out in each frame @only-web", async ({ app }) => {
  await app.render(bar({ attrs: { style: "--headroom-duration:600ms" } }), placed(0, 3000, box(100)));
  await app.jump(500);
  const before = await app.layouts();
  await app.jump(400);
  expect(await app.top("aside")).toBe(60);
  expect((await app.layouts()) - before).toBeLessThanOrEqual(3);
});

test("a fixed child stays where it is while its box slides @once", async ({ app }) => {
  const corner = div({ id: "corner", style: "position:fixed;top:300px;height:9px" });
  const aside = kit("Sticky", {}, el("aside", "height:100px", corner));
  await app.render(bar({ attrs: { style: "--headroom-duration:600ms" } }), placed(0, 3000, aside));
  await app.jump(500);
  const places = await app.evaluate(async () => {
    const seen = new Set();
    scrollTo(0, 400);
    await probe.until(() => seen.add(probe.box("#corner").top) && probe.box("aside").top === 60);
    return [...seen];
  });
  expect(places).toEqual([300]);
});

test("sticks to the bottom edge, above a bottom bar", async ({ app }) => {
  const bottomBar = kit("Headroom", { edge: "bottom", always_pinned: true }, block(56));
  await app.render(block(1000), div("", block(1000), box(50, { edge: "bottom" })), block(900), bottomBar);
  const read = async () => [await app.top("aside"), await state(app)];
  expect(await app.trace([0, 500, 1500], read)).toEqual([
    [1000, "ended"],
    [694, "stuck-bottom"],
    [500, "resting"],
  ]);
});

for (const boundary of [1000, "#limit"]) {
  test(`stops at the boundary ${boundary}`, async ({ app }) => {
    await app.render(placed(200, 3000, [box(100, { boundary }), block(700, "limit")]));
    expect(await tops(app, [800, 950, 800])).toEqual([0, -50, 0]);
  });
}

test("can be disabled, frozen, limited to a media query and raised", async ({ app }) => {
  const show = (props) => app.render(placed(100, 3000, box(100, props)));
  await show({ disabled: true });
  expect(await tops(app, [500])).toEqual([-400]);
  await show({ media: "(min-width: 5000px)" });
  expect(await app.top("aside")).toBe(-400);
  await show({ media: "(min-width: 50px)", z_index: 7 });
  expect(await app.evaluate(() => getComputedStyle(document.querySelector("[data-stuck]")).zIndex)).toBe("7");
  await show({ frozen: true });
  expect([await tops(app, [0]), await state(app)]).toEqual([[100], "stuck-top"]);
  await show(logged);
  expect(await state(app)).toBe("resting");
});

test("gives its measurements, and updates them on resize", async ({ app }) => {
  await app.render(placed(200, 2000, box(100, {}, kit("StickyReader", { measurements: true }))));
  await app.scroll(500);
  await expect.poll(() => app.latest("measured")).toBe("500 100 200 1800 500");
  await app.style("aside", "height:150px");
  await expect.poll(() => app.latest("measured")).toBe("500 150 200 1800 500");
});

test("the hook positions your own element, or only reports", async ({ app }) => {
  const show = (observe_only) =>
    app.render(
      placed(100, 3000, [
        observe_only ? null : div(),
        kit("use_sticky", { observe_only, attrs: { style: "height:50px" } }),
      ]),
    );
  await show(true);
  expect([await tops(app, [500]), await state(app)]).toEqual([[-400], "stuck-top"]);
  await show(false);
  expect(await app.top("aside")).toBe(0);
});

const BAD = {
  "a missing boundary": [placed(200, 3000, box(100, { boundary: "#nothing" })), "`boundary` matches no element"],
  "a boundary above the box": [placed(200, 3000, box(100, { boundary: "#above" })), "`boundary` is above"],
  "an ancestor's overflow": [
    div({ id: "clip", style: "overflow-x:hidden" }, placed(200, 3000, box(100))),
    /div#clip.*overflow: clip/,
  ],
};
for (const [name, [tree, warning]] of Object.entries(BAD)) {
  test(`${name} gives one warning, and the box stays in flow`, async ({ app }) => {
    await app.render(tree);
    await app.style("aside", "height:110px");
    expect([await tops(app, [500]), await state(app)]).toEqual([[-300], "resting"]);
    expect(await app.warnings()).toEqual([expect.stringMatching(warning)]);
  });
}

test("in a wrapper that scrolls sideways, the warning's cure keeps the box stuck and the columns in reach", async ({
  app,
}) => {
  await app.render(div({ id: "wide", style: "overflow-x:auto" }, div("width:3000px", placed(200, 3000, box(100)))));
  expect(await app.warnings()).toEqual([expect.stringMatching(/div#wide.*`max-height`/)]);
  await app.style("#wide", "max-height:600px");
  await app.evaluate(() => document.querySelector("#wide").scrollTo(900, 500));
  await app.settle();
  expect([await app.box("aside"), await state(app)]).toEqual([
    expect.objectContaining({ top: 0, left: -900 }),
    "stuck-top",
  ]);
});

test.describe("sentinels", () => {
  test("says when a place is passed, with hysteresis and no scroll listener", async ({ app }) => {
    await app.render(block(500), kit("Sentinel", { margin: 100, hysteresis: 30 }), block(2500));
    expect((await app.leftovers()).listeners).not.toContain("scroll");
    const passed = async () => (await app.settle(3), app.attribute("[data-passed]", "data-passed"));
    expect(await app.trace([390, 410, 380, 360, 2000, 0], passed)).toEqual([
      "false",
      "true",
      "true",
      "false",
      "true",
      "false",
    ]);
    await app.expectLog(/^passed/, ["passed true", "passed false", "passed true", "passed false"]);
  });

  test("watches another element, in a pane, across a jump", async ({ app }) => {
    app.pane = "#pane";
    await app.render(
      kit("Sentinel", { target: "#hero" }),
      block(100),
      pane("height:400px", block(900), block(200, "hero"), block(3000)),
    );
    await app.jump(1090);
    await app.expectLog(/^passed/, []);
    await app.jump(0, 3000);
    await app.expectLog(/^passed/, ["passed true"]);
  });

  test("a shrinking header changes once in a wobble, and the content does not jump", async ({ app }) => {
    await app.stylesheet("header{height:100px!important} [data-passed=true]+* header{height:60px!important}");
    await app.render(
      kit("Sentinel", { margin: -50 }),
      bar({ always_pinned: true, wrapper_style: "height:100px" }),
      block(2900, "content"),
    );
    for (const position of [49, ...range(1, 6, 1).map((step) => (step % 2 ? 51 : 49))]) {
      await app.jump(position);
      expect([await app.position(), await app.top("#content")]).toEqual([position, 100 - position]);
    }
    expect(await app.box()).toMatchObject({ top: 0, height: 60 });
    await app.expectLog(/^passed/, ["passed true"]);
  });
});

test("a tall box meets a returning header, and does not jump when it leaves", async ({ app }) => {
  await app.render(bar(), placed(0, 3000, box(1200)));
  await app.jump(1500, 600);
  expect([await app.top("aside"), await tops(app, [610])]).toEqual([60, [50]]);
});
