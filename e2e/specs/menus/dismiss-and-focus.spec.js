import { expect, test } from "../../support/test.js";
import { block, div, el, html, kit, pane } from "../../support/tree.js";

test.describe("use_dismiss", () => {
  const layer = (name, props) =>
    kit("use_dismiss", {
      name,
      ...props,
      attrs: { id: name, style: "position:fixed;top:200px;width:100px;height:100px" },
    });

  test("gives each reason, and ignores the inside", async ({ app }) => {
    const others = html(
      '<button id="own">Own</button><iframe srcdoc="Inside" style="position:fixed;top:50px;left:0;height:100px"></iframe>',
    );
    await app.render(others, layer("a", { scroll_distance: 50, ignore: "#own" }), block(3000));
    await app.click("#a");
    await app.click("#own");
    await app.jump(50);
    await app.expectLog(/^dismiss/, []);
    await app.jump(51);
    await app.pressAt({ x: 300, y: 500 });
    await app.key("Escape");
    await app.pressAt({ x: 300, y: 600 });
    await app.evaluate(() => document.querySelector("iframe").contentWindow.focus());
    await app.expectLog(
      /^dismiss/,
      ["Scroll", "OutsidePress", "Escape", "OutsidePress", "Iframe"].map((reason) => `dismiss a ${reason}`),
    );
  });

  test("Escape goes to the last layer that takes it", async ({ app }) => {
    await app.render(layer("a"), null, null);
    await app.render(layer("a"), layer("b"), null);
    await app.render(layer("a"), layer("b"), layer("c", { no_escape: true }));
    await app.key("Escape");
    await app.expectLog(/^dismiss/, ["dismiss b Escape"]);
  });
});

test.describe("FocusRing", () => {
  const start = el("button", { id: "start" }, "Start");
  const field = html('<input id="field" style="border-radius:3px">', {
    id: "box",
    style: "padding:20px;border-radius:12px",
  });
  const ring = (app) =>
    app.evaluate(() => {
      const { display, visibility, borderTopLeftRadius } = getComputedStyle(document.querySelector("[data-ring]"));
      return display === "none" || visibility === "hidden"
        ? null
        : { ...probe.box("[data-ring]"), radius: borderTopLeftRadius };
    });

  async function tabIn(app) {
    await app.evaluate(() => document.querySelector("#start").focus());
    await app.key("Tab");
  }

  const TARGETS = [
    [{}, "#field", "3px"],
    [{ target: "#box" }, "#box", "12px"],
    [{ within: true }, "#outer", "30px"],
  ];
  for (const [props, selector, radius] of TARGETS) {
    test(`goes round ${selector}, for the keyboard only`, async ({ app }) => {
      await app.render(
        start,
        kit("FocusRing", { ...props, attrs: { id: "outer", style: "padding:9px;border-radius:30px" } }, field),
      );
      await app.click("#field");
      expect(await ring(app)).toBe(null);
      await tabIn(app);
      expect(await ring(app)).toEqual({ ...(await app.box(selector)), radius });
      await app.key("Shift+Tab");
      expect(await ring(app)).toBe(null);
    });
  }

  test("follows a scroll, and leaves with its element", async ({ app }) => {
    app.pane = "#pane";
    await app.render(start, block(200), pane("height:300px", block(100), kit("FocusRing", {}, field), block(900)));
    await app.key("a");
    await app.evaluate(() => document.querySelector("#field").focus());
    await app.jump(50);
    expect(await ring(app)).toMatchObject(await app.box("#field"));
    await app.jump(200);
    await expect.poll(() => ring(app)).toBe(null);
  });

  test("is not clipped by an ancestor @only-web", async ({ app }) => {
    const clipped = "margin:50px;overflow:hidden;transform:scale(1);--focus-ring-color:#f00";
    await app.render(start, div(clipped, kit("FocusRing", { within: true }, field)));
    await tabIn(app);
    const { left, top } = await app.box("#box");
    const shot = await app.page.screenshot({ clip: { x: left + 50, y: top - 3, width: 1, height: 1 } });
    const colour = await app.evaluate(async (base64) => {
      const pen = new OffscreenCanvas(1, 1).getContext("2d");
      pen.drawImage(await createImageBitmap(await (await fetch(`data:image/png;base64,${base64}`)).blob()), 0, 0);
      return pen.getImageData(0, 0, 1, 1).data.join();
    }, shot.toString("base64"));
    expect(colour).toBe("255,0,0,255");
  });
});
