import { violations } from "../../support/axe.js";
import { leaveViewport as leave } from "../../support/keyboard.js";
import { expect, test } from "../../support/test.js";
import { bar, block, div, el, html, kit, page, pane } from "../../support/tree.js";

const label = (text) => [div("width:20px;height:20px"), div({ "data-label": "" }, text)];
const links = ["/", "/me"].map((to, i) => kit("Link", { to, attrs: { id: `tab${i}` } }, label(`Tab ${i}`)));
const anchors = ["/", "/me"].map((href, i) => el("a", { href, id: `tab${i}` }, label(`Tab ${i}`)));
const tabs = (props, children = anchors) => kit("TabBar", props, children);
const content = [block(2980), block(20, "last")];
const shown = (app, positions) => app.trace(positions, () => app.visible("nav"));

test("stays at the bottom with no props, and the end of the content clears it", async ({ app }) => {
  await app.render(content, tabs());
  expect(await shown(app, [500, 2256])).toEqual([56, 56]);
  expect([(await app.box("#last")).bottom, await app.top("nav")]).toEqual([744, 744]);
  expect((await app.box("#tab0")).width).toBe((await app.box("#tab1")).width);
  await app.render(content, tabs({ covers: true }));
  expect(await app.position()).toBe(2200);
});

test("hides on the way down, and returns on the way up and at the end", async ({ app }) => {
  const action = el("button", { id: "add", style: "width:48px;height:48px;display:block" }, "+");
  await app.render(content, tabs({ mode: "hide", action }));
  expect((await app.box("#add")).bottom).toBe(728);
  expect(await shown(app, [500])).toEqual([0]);
  expect((await app.box("#add")).bottom).toBe(784);
  expect(await shown(app, [400, 900, 2256])).toEqual([56, 0, 56]);
});

test("shrinks to a compact form, and the page does not move", async ({ app }) => {
  await app.render(content, tabs({ mode: "shrink" }));
  expect(await shown(app, [500, 400, 900])).toEqual([36, 56, 36]);
  expect([(await app.box("[data-label]")).width, (await app.box("#last")).bottom]).toEqual([1, 2100]);
});

for (const [property, shownSize, compactSize] of [
  ["padding", "8px", "4px"],
  ["height", "56px", "28px"],
]) {
  test(`keeps its room while the app's own ${property} grows back from the compact form @once`, async ({ app }) => {
    await app.stylesheet(`nav a{min-height:0;${property}:${shownSize};transition:${property} 200ms}
      nav[data-state=compact] a{${property}:${compactSize}}`);
    await app.render(content, tabs({ mode: "shrink" }));
    expect(await shown(app, [500])).toEqual([28]);
    const extents = await app.evaluate(async () => {
      const seen = new Set();
      scrollTo(0, 400);
      do {
        await probe.frame();
        seen.add(document.documentElement.scrollHeight);
      } while (probe.box("nav").height < 56);
      return [...seen];
    });
    expect(extents).toEqual([3056]);
  });
}

for (const [name, shell] of Object.entries({
  "a pane": (all) => [pane("height:100vh", content), all],
  "a column of the app's own": (all) =>
    div("display:flex;flex-direction:column;height:100vh", pane("flex:1", content), all),
  "a transformed frame": (all) =>
    div("height:600px;transform:scale(1);overflow:clip", pane("height:100%", content), all),
})) {
  test(`follows ${name}, whose end clears it @once`, async ({ app }) => {
    const style = name.includes("column") ? "position:static" : "";
    app.pane = "#pane";
    await app.render(shell(tabs({ mode: "shrink", attrs: { style } })));
    const { height } = await app.box("#pane");
    expect(await shown(app, [500, 400])).toEqual([36, 56]);
    await app.jump(9999, 9999);
    expect([(await app.box("#last")).bottom, (await app.box("#pane")).height]).toEqual([await app.top("nav"), height]);
  });
}

test("clears a page whose wrappers are all 100% tall, and a bar that floats @once", async ({ app }) => {
  await app.stylesheet("html,body,#main{height:100%} nav{inset:auto 20px 12px;padding:4px}");
  await app.render(content, tabs({ mode: "hide" }));
  await app.jump(9999);
  expect([(await app.box("#last")).bottom, await app.top("nav")]).toEqual([724, 724]);
  await app.jump(300, 900);
  expect(await app.top("nav")).toBeGreaterThanOrEqual(800);
});

test("the end still clears it once a short page has outgrown its wrappers @once", async ({ app }) => {
  await app.stylesheet("*{box-sizing:border-box} html,body,#main{height:100%}");
  const tree = (height) => [
    div("display:flex;height:100%", div("width:50px"), el("main", "flex:1", block(height), block(20, "last"))),
    tabs(),
  ];
  for (const [height, range] of [
    [300, 0],
    [760, 36],
    [2980, 2256],
  ]) {
    await app.render(tree(height));
    await app.jump(9999);
    expect(await app.position()).toBe(range);
  }
});

test("warns of a wrapper that carries it away @once", async ({ app }) => {
  await app.render(div({ id: "moved", style: "translate:0 0" }, content, tabs()));
  expect(await app.warnings()).toEqual([expect.stringMatching(/TabBar: div#moved has a transform/)]);
});

test.describe("with the router", () => {
  const routed = (history) =>
    kit(
      "Router",
      { history, routes: { "/": block(3000), "/me": block(4000) } },
      kit("ScrollRestoration"),
      tabs({ mode: "hide" }, links),
    );
  const current = (app) => app.attribute("nav [aria-current]", "id");

  test("marks the current tab, keeps each tab's position, and a second tap goes to the top", async ({ app }) => {
    await app.render(routed());
    await app.call("router", "replace", "/");
    await app.jump(700, 600);
    for (const [tab, position] of [
      ["tab1", 0],
      ["tab0", 600],
      ["tab1", 1400],
      ["tab1", 0],
      ["tab0", 600],
    ]) {
      await app.click(`#${tab}`);
      await app.catchUp();
      await expect
        .poll(async () => [await current(app), await app.settle(), await app.visible("nav")])
        .toEqual([tab, position, 56]);
      if (tab === "tab1" && !position) await app.scroll(1500, 1400);
    }
  });

  test("marks a plain link above the current page @once", async ({ app }) => {
    await app.evaluate(() => history.replaceState(null, "", "/me/posts/1"));
    await app.render(content, tabs());
    expect(await current(app)).toBe("tab1");
  });
});

test("keyboard focus brings it back, and the page stays @once", async ({ app }) => {
  await app.render(tabs({ mode: "hide" }), content);
  await app.scroll(500);
  await app.evaluate(() => document.querySelector("#tab0").focus({ preventScroll: true }));
  await app.key("Tab");
  expect([await app.focused(), await app.visible("nav"), await app.position()]).toEqual(["tab1", 56, 500]);
});

test.describe("an on-screen keyboard @touch", () => {
  const field = (bottom, style = "position:absolute") =>
    html(`<input id="field" style="${style};top:${bottom - 30}px;left:100px;height:30px;box-sizing:border-box">`);
  const look = async (app) => [await app.visible("#field"), await app.visible("nav"), (await app.box("nav")).bottom];
  test.afterEach(({ app }) => leave(app, {}));

  test("has the bar above it at any zoom, and a zoom alone moves nothing", async ({ app }) => {
    await app.render(field(200), content, tabs());
    await app.click("#field");
    for (const [viewport, bottom] of [
      [{ height: 500 }, 500],
      [{ height: 400, scale: 1.25 }, 400],
      [{ height: 250, scale: 2, offsetTop: 100 }, 350],
      [{ height: 400, scale: 2 }, 800],
      [{}, 800],
    ]) {
      await leave(app, viewport);
      expect([...(await look(app)), await app.position()]).toEqual([30, 56, bottom, 0]);
    }
  });

  for (const [name, open] of Object.entries({
    "covers the page": (app) => leave(app, { height: 500 }),
    "covers a zoomed page": (app) => leave(app, { height: 400, scale: 1.25, offsetTop: 100 }),
    "shortens the window": (app) => app.resize(390, 500),
  })) {
    test(`that ${name} leaves a field just above it in view`, async ({ app }) => {
      await app.render(field(495), content, tabs());
      await app.click("#field");
      await open(app);
      await expect.poll(() => look(app)).toEqual([30, 56, 500]);
      await app.jump(0);
      expect([await app.visible("#field"), await app.top("nav")]).toEqual([30, await app.evaluate(() => innerHeight)]);
    });
  }

  for (const [position, bottom, shown] of [
    ["absolute", 420, 48],
    ["fixed", 420, 0],
    ["fixed", 480, 0],
  ]) {
    test(`has the action button clear of a field that is ${position} at ${bottom}`, async ({ app }) => {
      const action = el("button", { id: "add", style: "width:48px;height:48px;display:block" }, "+");
      await app.render(field(bottom, `position:${position};width:280px`), content, tabs({ action }));
      await app.click("#field");
      await app.resize(390, 500);
      await expect.poll(() => app.visible("#add")).toBe(shown);
      const [own, button] = [await app.box("#field"), await app.box("#add")];
      expect([await app.visible("#field"), !shown || own.bottom <= button.top]).toEqual([30, true]);
    });
  }

  test("has the bar give way to a field that can't be scrolled clear, until the reader is done", async ({ app }) => {
    await app.render(field(495, "position:fixed"), content, tabs());
    await app.click("#field");
    await leave(app, { height: 500 });
    expect([await app.visible("#field"), await app.visible("nav"), await app.position()]).toEqual([30, 0, 0]);
    await app.evaluate(() => document.activeElement.blur());
    await leave(app, {});
    expect(await look(app)).toEqual([30, 56, 800]);
  });
});

test.describe("its room follows the layout", () => {
  const column = (banner, rest) => div("display:flex;flex-direction:column;height:100vh", banner, rest);
  const inColumn = (style, inside) => (banner) => column(banner, div("flex:1;min-height:0", pane(style, inside)));
  for (const [name, [shell, bottomAlone = 800]] of Object.entries({
    "a pane that is an item of a column": [(banner) => column(banner, pane("height:100%", content))],
    "a pane that fills an item of a column": [inColumn("height:100%", content)],
    "such a pane that is a grid": [inColumn("height:100%;display:grid", content)],
    "such a pane whose content spills out of a wrapper": [inColumn("height:100%", div("height:100%", content))],
    "a pane that is pushed down": [(banner) => div("", banner, pane("height:720px", content)), 720],
  })) {
    test(`in ${name}, as a banner comes and goes`, async ({ app }) => {
      app.pane = "#pane";
      for (const bottom of [bottomAlone, null, bottomAlone]) {
        await app.render(shell(bottom ? null : div("height:80px;flex:none")), tabs());
        await app.jump(9999, 9999);
        const ends = [(await app.box("#last")).bottom, (await app.box("#pane")).bottom];
        expect(ends).toEqual([Math.min(744, bottom ?? 800), bottom ?? 800]);
      }
    });
  }
});

test("its links fit a 320 px screen in any language", async ({ app }) => {
  await app.resize(320, 800);
  for (const words of [
    ["Startseite", "Benachrichtigungen", "Kontoeinstellungen", "Lesezeichen", "Nachrichten"],
    ["Etusivu", "Ilmoitusasetukset", "Käyttäjätilinhallinta", "Уведомления", "الإشعارات"],
  ]) {
    await app.render(
      content,
      tabs(
        {},
        words.map((word, i) => el("a", { href: `/${i}`, id: `tab${i}` }, label(word))),
      ),
    );
    const spills = await app.evaluate(() =>
      [...document.querySelectorAll("nav a")].flatMap((link, i) => {
        const text = document.createRange();
        text.selectNodeContents(link);
        const { left, right } = text.getBoundingClientRect();
        const share = probe.box("nav").width / 5;
        return left < i * share - 0.5 || right > (i + 1) * share + 0.5 ? [link.textContent] : [];
      }),
    );
    await app.jump(9999, 9999);
    expect([spills, (await app.box("#last")).bottom]).toEqual([[], await app.top("nav")]);
  }
});

for (const [mode, left] of [
  ["shrink", 36],
  ["hide", 0],
]) {
  test(`the first scroll of a pane counts, for a bar that is to ${mode}`, async ({ app }) => {
    app.pane = "#pane";
    const shell = [kit("ScrollRestoration"), pane("height:100vh", content), tabs({ mode })];
    await app.render(kit("Router", { history: "memory" }, shell));
    await app.jump(500);
    expect(await app.visible("nav")).toBe(left);
  });
}

test("follows a finger while Rust is stopped @touch", async ({ app }) => {
  await app.render(content, tabs({ mode: "hide" }), kit("BackToTop"));
  await app.whileStalled(async () => {
    expect(await shown(app, [900, 800])).toEqual([0, 56]);
    await app.click("button");
    await expect.poll(() => app.settle()).toBe(0);
  });
});

test("changes at once under reduced motion, and passes axe @only-web", async ({ app }) => {
  await app.page.emulateMedia({ reducedMotion: "reduce" });
  await app.render(el("main", "", content), tabs({ mode: "shrink" }), kit("BackToTop"));
  const running = await app.evaluate(async () => {
    scrollTo(0, 900);
    await probe.frame();
    return [document.getAnimations().length, probe.box("nav").height];
  });
  expect(running).toEqual([0, 36]);
  expect(await violations(app.page)).toEqual([]);
  await app.jump(800);
  expect(await violations(app.page)).toEqual([]);
});

test("takes the page's background, also when that follows the system's @only-web", async ({ app }) => {
  await app.stylesheet(
    "a{color:inherit} body{background:#ffe} @media (prefers-color-scheme:dark){body{background:#112;color:#eee}}",
  );
  await app.render(content, tabs());
  await expect(app.page.locator("nav")).toHaveCSS("background-color", "rgb(255, 255, 238)");
  await app.page.emulateMedia({ colorScheme: "dark" });
  await expect(app.page.locator("nav")).toHaveCSS("background-color", "rgb(17, 17, 34)");
});

test.describe("safe areas", () => {
  const everything = [page(), tabs({ attrs: { style: "padding:3px" } }), kit("BackToTop")];
  async function expectClear(app) {
    await app.jump(900, 800);
    const [{ left, right, top }, tab, button] = [
      await app.box("header"),
      await app.box("#tab0"),
      await app.box("button"),
    ];
    const width = await app.evaluate(() => document.documentElement.clientWidth);
    expect([top, left, width - right]).toEqual([40, 30, 20]);
    expect([tab.left, width - (await app.box("#tab1")).right, tab.bottom]).toEqual([33, 23, 773]);
    expect([width - button.right, (await app.top("nav")) - button.bottom]).toEqual([46, 16]);
  }

  test("come from variables where the webview reports none", async ({ app }) => {
    const insets = Object.entries({ top: 40, right: 20, bottom: 24, left: 30 });
    await app.stylesheet(`:root{${insets.map(([side, size]) => `--headroom-safe-area-${side}:${size}px`).join(";")}}`);
    await app.render(everything);
    await expectClear(app);
  });

  test("come from the device on all four sides @only-mobile", async ({ app }) => {
    await app.cdp.send("Emulation.setSafeAreaInsetsOverride", { insets: { top: 40, right: 20, bottom: 24, left: 30 } });
    await app.render(everything);
    await expectClear(app);
  });
});

test.describe("back to top", () => {
  const heading = el("h1", { id: "title" }, "Title");

  test("appears past its distance when the reader turns up, and takes focus to the top", async ({ app }) => {
    await app.render(bar(), heading, content, kit("BackToTop"));
    expect(await app.trace([350, 300, 900, 800, 1200, 1100], () => app.visible("button"))).toEqual([
      0, 0, 0, 44, 0, 44,
    ]);
    await app.click("button");
    await expect.poll(() => app.settle()).toBe(0);
    expect([await app.focused(), await app.visible("button"), await app.visible()]).toEqual(["title", 0, 60]);
  });

  test("clears bottom bars and a tab bar's action, and works in a pane @once", async ({ app }) => {
    app.pane = "#pane";
    const action = el("button", "width:48px;height:48px;display:block", "+");
    const bottom = kit("Headroom", { edge: "bottom" }, block(50));
    for (const [inside, beside, top] of [
      [bottom, null, 750],
      [null, tabs({ action }), 680],
    ]) {
      await app.render();
      await app.render(
        pane("height:100vh", heading, content, inside),
        beside,
        kit("BackToTop", { attrs: { id: "up" } }),
      );
      await app.scroll(900, 800);
      expect((await app.box("#up")).bottom).toBe(top - 16);
    }
    await app.click("#up");
    await expect.poll(() => app.settle()).toBe(0);
  });
});
