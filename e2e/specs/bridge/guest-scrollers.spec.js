// Which scroller the kit follows, and its geometry there.

import { expect, test } from "../../support/test.js";
import { article, bar, block, div, el, kit, page, pane, range } from "../../support/tree.js";
import { withTwin } from "../../support/twin.js";

const SHELL = "height:100vh;display:flex;flex-direction:column";

/** As `trace`, for where a wheel would stay with the last pane, or the pane moves as the bar does. */
async function afterJumps(app, positions) {
  const seen = [];
  for (const position of positions) seen.push((await app.jump(position), await app.visible()));
  return seen;
}

test.describe("which scroller", () => {
  for (const [overflow, poke] of [
    ["overflow-x:hidden", 2],
    ["overflow-x:hidden", 40],
    ["overflow:auto", 3],
  ]) {
    test(`the window, round a wrapper with ${overflow} whose last child pokes out by ${poke} px`, async ({ app }) => {
      const { plain, own } = await withTwin(
        app,
        div(overflow, page(), div(`position:relative;top:${poke}px;height:9px`)),
      );
      expect(own).toEqual(plain);
      expect(await app.trace([500, 400])).toEqual([0, 60]);
    });
  }

  for (const [seen, unseen] of [
    ["visibility:visible", "visibility:hidden"],
    ["z-index:0", "z-index:-1"],
  ]) {
    test(`the tab that the reader scrolls, with the other at ${unseen}`, async ({ app }) => {
      const tab = (id, shown) =>
        div({ id, style: `position:absolute;inset:0;overflow:auto;${id === shown ? seen : unseen}` }, block(3000));
      for (const shown of ["second", "first", "second"]) {
        await app.render(
          div(SHELL, bar(), div("flex:1;position:relative;z-index:0", tab("first", shown), tab("second", shown))),
        );
        app.pane = `#${shown}`;
        const from = await app.position();
        expect(await afterJumps(app, [from + 300, from + 200])).toEqual([0, 60]);
      }
    });
  }

  test("a virtual list that leaves the window a little to scroll", async ({ app }) => {
    app.pane = "#pane";
    await app.render(kit("Headroom", {}, el("header", "height:88px")), pane("height:calc(100vh - 56px)", block(9000)));
    expect(await app.trace([500, 400, 600])).toEqual([0, 88, 0]);
  });

  const SMALL = {
    "a code block": el("pre", { id: "pane", style: "height:600px;margin:0;overflow:auto" }, block(3000)),
    "a side list": pane("height:700px;width:120px", block(3000)),
    "a menu": div({ id: "pane", role: "menu", style: "height:600px;overflow:auto" }, block(3000)),
    "an overlay's list": div("position:fixed;inset:60px 0 0", pane("height:100%", block(3000))),
  };
  for (const [name, box] of Object.entries(SMALL)) {
    test(`never ${name}, on a page with little or nothing to scroll`, async ({ app }) => {
      app.pane = "#pane";
      for (const height of [0, 300]) {
        await app.render(bar(), box, block(height));
        expect(await app.trace([300 + height])).toEqual([60]);
      }
    });
  }

  test("a wrapper that scrolls little more than the bar is named", async ({ app }) => {
    await app.render(div({ id: "strip", style: "height:70px;overflow:auto" }, bar(), block(300)), block(3000));
    expect(await app.warnings()).toEqual([expect.stringContaining("div#strip")]);
  });
});

test.describe("a reversed pane", () => {
  const REVERSED = "display:flex;flex-direction:column-reverse";
  const messages = (count) =>
    div(
      "flex:none",
      range(1, count, 1).map(() => block(100)),
    );
  const TREES = {
    beside: (count) => div(SHELL, bar(), pane(`flex:1;${REVERSED}`, messages(count))),
    inside: (count) => pane(`height:600px;${REVERSED}`, messages(count), bar()),
  };
  test("holds a bar at each of its edges", async ({ app }) => {
    app.pane = "#pane";
    const bottomBar = kit("Headroom", { edge: "bottom" }, el("nav", "height:56px"));
    await app.render(pane(`height:600px;${REVERSED}`, bottomBar, messages(30), bar()));
    await app.jump(-1200);
    expect([await app.top(), await app.top("nav")]).toEqual([0, 544]);
  });

  for (const [where, tree] of Object.entries(TREES)) {
    test(`is followed by a bar ${where} it, and a new message is not intent`, async ({ app }) => {
      app.pane = "#pane";
      await app.render(tree(30));
      const read = async () => [await app.visible(), await app.attribute("[data-state]", "data-at-top")];
      expect([await read(), await app.attribute("[data-state]", "data-at-end")]).toEqual([[60, "false"], "true"]);
      await app.render(tree(32));
      expect(await afterJumps(app, [-1200, -700, -1000])).toEqual([60, 0, 60]);
      await app.render(tree(35));
      expect(await read()).toEqual([60, "false"]);
      await app.jump(-9999);
      expect(await read()).toEqual([60, "true"]);
    });
  }

  test("has its progress and sticky boxes", async ({ app }) => {
    app.pane = "#pane";
    const day = div("flex:none;height:2600px", kit("Sticky", { top_offset: 10 }, block(30, "date")));
    await app.render(
      kit("ScrollProgress", { attrs: { style: "position:fixed;width:200px" } }),
      pane(`height:600px;${REVERSED}`, day),
    );
    await app.jump(-500);
    const found = [
      (await app.box("[data-fill]")).width,
      await app.top("#date"),
      await app.attribute("[data-stuck]", "data-state"),
    ];
    expect(found).toEqual([150, 10, "stuck-top"]);
  });
});

for (const isLate of [false, true]) {
  test(`content added above, and made up for ${isLate ? "frames later" : "at once"}, is not intent`, async ({
    app,
  }) => {
    app.pane = "#pane";
    await app.render(pane("height:500px", bar(), block(0, "older"), block(2000)));
    await app.evaluate(async (waits) => {
      document.querySelector("#older").style.height = "1500px";
      if (waits) await probe.settle("#pane");
      document.querySelector("#pane").scrollTop += 1500;
    }, isLate);
    expect([await app.settle(4), await app.visible()]).toEqual([1500, 60]);
    expect(await app.trace([1600])).toEqual([0]);
  });
}

test.describe("under transforms and zoom", () => {
  const column = div("height:3000px", kit("Sticky", {}, el("aside", "height:700px")));
  const dialog = (style, ...inside) =>
    div(
      { id: "dialog", style: `position:fixed;top:50px;left:20px;width:300px;${style}` },
      pane("height:500px", ...inside),
    );

  /** How far the box is from its pane's bottom edge on the way down, and its top on the way up. */
  async function gaps(app) {
    app.pane = "#pane";
    const gap = (side) =>
      app.evaluate((edge) => {
        const [box, outer] = ["aside", "#pane"].map((selector) => document.querySelector(selector));
        // WebKit gives each rectangle in its element's own zoomed pixels.
        const zoom = (element) =>
          element && !element.currentCSSZoom ? getComputedStyle(element).zoom * zoom(element.parentElement) : 1;
        const at = (element) => element.getBoundingClientRect()[edge] * zoom(element);
        return Math.abs(at(box) - at(outer)) < 1.5 ? 0 : at(box) - at(outer);
      }, side);
    await app.jump(600, 1200);
    const bottom = await gap("bottom");
    await app.jump(900, 300);
    return [bottom, await gap("top")];
  }

  test("a tall box meets both edges of a dialog that opens from a smaller scale", async ({ app }) => {
    await app.stylesheet("@keyframes open{from{scale:.8}}");
    await app.render(dialog("animation:open 400ms", column));
    expect(await gaps(app)).toEqual([0, 0]);
  });

  const TREES = {
    "a scaled dialog": dialog("scale:.8", column),
    "a zoomed dialog": dialog("zoom:1.25", column),
    "scaled content": dialog("", div("scale:.9;transform-origin:top", column)),
    "zoomed content": dialog("", div("zoom:1.2", column)),
    "shifted content": dialog("", div("translate:0 25px", column)),
  };
  for (const [name, tree] of Object.entries(TREES)) {
    test(`a tall box meets both edges in ${name}`, async ({ app }) => {
      await app.render(tree);
      expect(await gaps(app)).toEqual([0, 0]);
    });
  }

  for (const [style, height] of [
    ["scale:.8;transform-origin:top", 48],
    ["translate:0 -20px", 60],
    ["zoom:1.5", 90],
  ]) {
    test(`a bar inside ${style} returns to the edge`, async ({ app }) => {
      await app.render(div(style, block(100), page()));
      // By hit test: under zoom, WebKit's rectangles are not in the window's pixels.
      const rows = () =>
        app.evaluate(() =>
          Array.from({ length: 200 }, (_, y) => y).filter((y) =>
            document.elementFromPoint(innerWidth / 2, y).closest("header"),
          ),
        );
      await app.jump(900, 800);
      expect(await rows()).toEqual(range(0, height - 1, 1));
      await app.jump(900);
      expect(await rows()).toEqual([]);
    });
  }

  test("a contents list lands on a heading in a scaled pane", async ({ app }) => {
    app.pane = "#pane";
    await app.render(
      kit("TableOfContents", { attrs: { style: "position:fixed;bottom:0" } }),
      dialog("scale:.8", article([0, 900, 1800])),
    );
    await app.click('[data-section="s1"]');
    await expect.poll(() => app.settle(6)).toBe(900);
  });
});
