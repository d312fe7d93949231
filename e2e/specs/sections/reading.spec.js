// Progress, themes, reveals and the minimap.

import { fixturePage } from "../../support/servers.js";
import { expect, test } from "../../support/test.js";
import { bar, block, div, el, kit, pane, section } from "../../support/tree.js";

test.describe("progress", () => {
  const gauge = (props) => kit("ScrollProgress", { ...props, attrs: { style: "position:fixed;top:0;width:200px" } });
  const read = (app) => async () => [
    (await app.box("[data-fill]")).width,
    await app.attribute("[role=progressbar]", "aria-valuenow"),
  ];

  test("fills from the right in right-to-left text, where the browser has no `:dir()` @once", async ({ app }) => {
    await app.render(div({ dir: "rtl" }, gauge()), block(3000));
    await app.evaluate(() => {
      for (const style of document.querySelectorAll("style"))
        if (style.textContent.includes(":dir(")) style.textContent = style.textContent.replaceAll(":dir(", ":unknown(");
    });
    await app.jump(1100);
    const [fill, track] = [await app.box("[data-fill]"), await app.box("[role=progressbar]")];
    expect([fill.width, fill.right]).toEqual([100, track.right]);
  });

  test("of the page, on a scroll timeline where there are any", async ({ app }) => {
    await app.render(gauge(), kit("use_scroll_progress"), block(3000));
    expect(await app.trace([0, 1100, 2200], read(app))).toEqual([
      [0, "0"],
      [100, "50"],
      [200, "100"],
    ]);
    await expect.poll(() => app.latest("progress")).toBe("1.00");
    const [timelines, supported] = await app.evaluate(() => [
      document.getAnimations().length,
      "ScrollTimeline" in window,
    ]);
    expect(timelines).toBe(+supported);
  });

  test("of one element in a pane, as it changes size", async ({ app }) => {
    app.pane = "#pane";
    await app.render(gauge({ target: "#text" }), pane("height:400px", block(300), block(800, "text"), block(2000)));
    expect(await app.trace([200, 400, 900], read(app))).toEqual([
      [0, "0"],
      [50, "25"],
      [200, "100"],
    ]);
    await app.style("#text", "height:1600px");
    expect(await app.trace([900], read(app))).toEqual([[100, "50"]]);
  });
});

test.describe("themes", () => {
  const tree = [
    bar({ always_pinned: true }),
    block(440),
    section("night", 1000, { theme: "dark" }, block(280), section("lamp", 100, { theme: "warm" })),
    block(1500),
  ];
  const colors =
    "[data-section-theme=dark] header{color:rgb(1,1,1)} [data-section-theme=warm] header{color:rgb(2,2,2)}";
  const shade = (app) => () => app.evaluate(() => +getComputedStyle(document.querySelector("header")).color[4]);

  test("change at the pixel where a section passes under the bar, both ways", async ({ app }) => {
    await app.stylesheet(colors);
    await app.render(tree);
    expect(await app.trace([439, 440, 740, 840, 1439, 1440, 1439, 440, 439], shade(app))).toEqual([
      0, 1, 2, 1, 1, 0, 1, 1, 0,
    ]);
    await app.jump(500);
    await app.render(tree[0], block(3000));
    expect(await shade(app)()).toBe(0);
  });

  test("change while Rust is stopped @touch", async ({ app }) => {
    await app.stylesheet(colors);
    await app.render(tree);
    await app.whileStalled(async () => expect(await app.trace([500, 100], shade(app))).toEqual([1, 0]));
  });
});

test.describe("reveal", () => {
  const tree = (props) => [block(1500), kit("Reveal", props, block(100, "inner")), block(1400)];
  const opacity = (app) => async () => {
    await app.settle(4);
    return app.evaluate(() => +getComputedStyle(document.querySelector("#inner").parentElement).opacity);
  };

  test("fades in once, or each time", async ({ app }) => {
    await app.render(tree());
    expect(await app.trace([0, 800, 0], opacity(app))).toEqual([0, 1, 1]);
    await app.render(tree({ repeat: true }));
    expect(await app.trace([0, 800, 0], opacity(app))).toEqual([0, 1, 0]);
  });

  test("mounts lazily within its margin, and keeps its room afterwards", async ({ app }) => {
    const mounted = () =>
      app.evaluate(() => [!!document.querySelector("#inner"), document.documentElement.scrollHeight]);
    await app.render(tree({ lazy: true, repeat: true, margin: 200 }));
    for (const [position, expected] of [
      [450, [false, 2900]],
      [550, [true, 3000]],
      [0, [false, 3000]],
    ]) {
      await app.jump(position);
      await expect.poll(mounted).toEqual(expected);
    }
  });

  test("is visible with no script @only-web", async ({ app, browser }) => {
    app.server.html = fixturePage(tree());
    const plain = await browser.newPage({ javaScriptEnabled: false });
    await plain.goto(app.server.url);
    await expect(plain.locator("div:has(> #inner)")).toHaveCSS("opacity", "1");
    await plain.close();
  });
});

test.describe("minimap", () => {
  const map = (layers) =>
    kit("Minimap", {
      layers,
      attrs: { id: "map", style: "position:fixed;top:100px;left:20px;width:50px;height:300px;--mark:#00f" },
    });
  const tree = [
    map({ "#red": "#f00", h2: "var(--mark)" }),
    block(1000, "above"),
    block(500, "red"),
    el("h2", "height:500px"),
    div("height:1000px"),
  ];
  const pixel = (app, y) =>
    app.evaluate(
      (row) => [...document.querySelector("canvas").getContext("2d").getImageData(20, row, 1, 1).data].join(),
      y,
    );

  test("draws the chosen elements, again on a layout change but not on scroll", async ({ app }) => {
    await app.render(tree);
    expect([await pixel(app, 50), await pixel(app, 120), await pixel(app, 170)]).toEqual([
      "0,0,0,0",
      "255,0,0,255",
      "0,0,255,255",
    ]);
    await app.evaluate(() => document.querySelector("canvas").getContext("2d").fillRect(0, 0, 50, 10));
    await app.scroll(1000);
    expect([await app.box("[data-viewport]"), await pixel(app, 5)]).toMatchObject([
      { top: 200, height: 80 },
      "0,0,255,255",
    ]);
    await app.style("#above", "height:100px");
    expect([await pixel(app, 5), await pixel(app, 50)]).toEqual(["0,0,0,0", "255,0,0,255"]);
  });

  test("a press scrolls there", async ({ app }) => {
    await app.render(tree);
    await app.pressAt({ x: 40, y: 250 });
    expect(await app.settle()).toBe(1100);
  });

  test("a drag moves the marker from where it was grabbed @touch", async ({ app }) => {
    await app.render(tree);
    await app.swipe(-100, { x: 40, y: 110 });
    expect(await app.settle()).toBe(1000);
  });

  test("a bad selector or colour warns", async ({ app }) => {
    await app.render(map({ "p[": "red", div: "nonsense" }), block(3000));
    expect(await app.warnings()).toEqual(
      [/colour: nonsense/, /`layers` is not a valid selector/].map((text) => expect.stringMatching(text)),
    );
  });
});
