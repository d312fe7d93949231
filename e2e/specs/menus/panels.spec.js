// Menus among the app's own dialogs, colours, keys and locks.

import { fixturePage } from "../../support/servers.js";
import { expect, test } from "../../support/test.js";
import { article, bar, block, div, el, html, kit, range, section } from "../../support/tree.js";

const link = (id) => el("a", { id, href: `#${id}-part`, style: "min-height:24px" }, id);
const links = (count) => range(1, count, 1).map((n) => link(`l${n}`));
const isOpen = async (app) => (await app.attribute("[data-toggle]", "aria-expanded")) === "true";
const dropdown = (count, attrs) => kit("NavDropdown", { label: "More", attrs }, links(count));
const items = [
  { href: "#a", label: "A", submenu: [{ href: "#b", label: "B" }] },
  { href: "#c", label: "C" },
];

async function openDrawer(app, children, ...page) {
  await app.resize(390, 800);
  await app.render(kit("SideNav", {}, children), ...page);
  await app.click("[data-toggle]");
}

for (const inside of [true, false]) {
  test(`Escape closes a modal dialog ${inside ? "in" : "beside"} a drawer, and then the drawer`, async ({ app }) => {
    const dialog = el("dialog", {}, el("button", { id: "ok" }, "OK"));
    await openDrawer(app, [link("one"), inside ? dialog : null], inside ? null : dialog);
    await app.evaluate(() => document.querySelector("dialog").showModal());
    await app.click("#ok");
    expect(await app.focused()).toBe("ok");
    await app.key("Escape");
    expect([await app.attribute("dialog", "open"), await isOpen(app)]).toEqual([null, true]);
    await app.key("Escape");
    expect(await isOpen(app)).toBe(false);
  });
}

test.describe("a dropdown's panel", () => {
  const PANEL = "[data-panel]";

  test("stays where the app's CSS puts it, above whatever would clip or cover it", async ({ app }) => {
    await app.stylesheet(
      `${PANEL}{left:10px;right:auto;top:calc(100% + 6px);width:200%;padding:4px;box-sizing:border-box}`,
    );
    const clipped = div(
      "overflow:hidden;height:30px;transform:translateZ(0)",
      dropdown(3, { id: "more", style: "width:100px" }),
    );
    await app.render(block(300), clipped, div("position:relative;z-index:999;height:3000px;background:#eee"));
    await app.click("[data-toggle]");
    for (const position of [0, 200]) {
      await app.jump(position);
      const menu = await app.box("#more");
      expect(await app.box(PANEL)).toMatchObject({ left: 10, top: menu.bottom + 6, width: 200 });
      expect(await app.visible("#l3")).toBe(24);
    }
  });

  test("flips at the left of a bar and at the bottom of the window", async ({ app }) => {
    await app.render(kit("Headroom", { attrs: { style: "display:flex" } }, dropdown(2)), block(3000));
    await app.click("[data-toggle]");
    expect(await app.box(PANEL)).toMatchObject({ left: 0, top: 24, width: 160 });
    await app.render(block(770), dropdown(2));
    await app.click("[data-toggle]");
    expect([(await app.box(PANEL)).bottom, await app.visible("#l1")]).toEqual([770, 24]);
  });

  test("scrolls to its last link in a short window", async ({ app }) => {
    await app.resize(844, 390);
    await app.render(bar({}, dropdown(14)), block(3000));
    await app.click("[data-toggle]");
    await app.swipe(250, { x: 400, y: 360 });
    expect([(await app.box(PANEL)).bottom, await app.visible("#l14")]).toEqual([382, 24]);
  });
});

test("every panel can be read on a dark page, with no stylesheet for it", async ({ app }) => {
  await app.resize(390, 800);
  const contrast = (selector) =>
    app.evaluate((target) => {
      const levels = (color) => color.match(/[\d.]+/g).map(Number);
      const light = (color) =>
        levels(color)
          .slice(0, 3)
          .reduce((sum, level, i) => sum + [0.2126, 0.7152, 0.0722][i] * ((level / 255 + 0.055) / 1.055) ** 2.4, 0.05);
      let painted = document.querySelector(target);
      const text = light(getComputedStyle(painted).color);
      while (levels(getComputedStyle(painted).backgroundColor)[3] === 0) painted = painted.parentElement;
      const ratio = text / light(getComputedStyle(painted).backgroundColor);
      return painted.closest("[data-panel]") ? Math.max(ratio, 1 / ratio) : 0;
    }, selector);
  await app.stylesheet("body{background:#111;color:#eee}");
  for (const css of ["", "a{color:inherit}", "a{color:#9cf}"]) {
    await app.stylesheet(css);
    for (const name of ["NavDropdown", "Navbar", "SideNav", "FloatingMenu"]) {
      await app.render(kit(name, { label: "More", items }, link("one")));
      await app.call(name, "open");
      expect(await contrast("[data-panel] a"), `${name} with ${css}`).toBeGreaterThanOrEqual(4.5);
      await app.render();
    }
  }
});

test("a drag from a field onto the backdrop, or a click for a new tab, leaves a drawer open @no-mobile", async ({
  app,
}) => {
  await openDrawer(app, [html('<input id="field" value="Some words">'), link("one")]);
  const from = await app.centre("#field");
  await app.drag(from, { x: 340, y: from.y });
  await app.evaluate(() => {
    addEventListener("click", (event) => event.preventDefault(), { once: true, capture: true });
    document
      .querySelector("#one")
      .dispatchEvent(new MouseEvent("click", { bubbles: true, cancelable: true, ctrlKey: true }));
  });
  expect(await isOpen(app)).toBe(true);
});

test("Tab wraps in a drawer that ends in a closed details", async ({ app }) => {
  await openDrawer(
    app,
    html('<details><summary id="last">More</summary><a href="#x">Hidden</a></details>'),
    link("page"),
  );
  const stops = [];
  for (const key of ["Tab", "Tab", "Shift+Tab"]) stops.push((await app.key(key), await app.focused()));
  expect(stops).toEqual(["last", "", "last"]);
});

test("Tab wraps in a drawer to the checked one of a radio group, each way", async ({ app }) => {
  const group = (name) =>
    html(
      [1, 2, 3].map((n) => `<input type="radio" name="${name}" id="${name}${n}" ${n === 2 ? "checked" : ""}>`).join(""),
    );
  await openDrawer(app, [group("a"), link("one"), group("z")]);
  const stops = [];
  for (let step = 0; step < 8; step++) {
    await app.key(step < 4 ? "Shift+Tab" : "Tab");
    stops.push(await app.focused());
  }
  const first = stops.at(-1);
  expect(stops).toEqual(["z2", "one", "a2", first, "a2", "one", "z2", first]);
});

test("an entry in a drawer takes focus to its heading", async ({ app }) => {
  await openDrawer(app, kit("TableOfContents"), article([0, 1000]));
  await app.click('[data-section="s1"]');
  await expect
    .poll(async () => [await app.top("#s1"), await app.focused(), await isOpen(app)])
    .toEqual([0, "s1", false]);
});

test("paging leaves the arrow keys to a control that has focus", async ({ app }) => {
  const controls = html(
    '<div id="own" tabindex="0">Own</div><div id="host"></div><div id="list" tabindex="-1" style="height:50px;overflow:auto"><p style="height:900px"></div>',
  );
  await app.render(
    kit("use_scroll_navigator", { keyboard_paging: true }),
    section("a", 800, {}, controls),
    section("b", 800),
  );
  await app.evaluate(() => (document.querySelector("#host").attachShadow({ mode: "open" }).innerHTML = "<input>"));
  for (const id of ["own", "host", "list"]) {
    await app.evaluate(
      (target) => (document.getElementById(target).shadowRoot?.firstChild ?? document.getElementById(target)).focus(),
      id,
    );
    await app.key("ArrowDown");
  }
  await app.expectLog(/^trip/, []);
});

test("a ring follows its element as that moves", async ({ app }) => {
  await app.render(
    el("button", { id: "start" }, "Start"),
    kit("FocusRing", {}, el("button", { id: "thumb", style: "position:absolute;top:100px;left:50px" }, "Thumb")),
  );
  await app.evaluate(() => document.querySelector("#start").focus());
  await app.key("Tab");
  for (const style of ["left:53px", "translate:40px 90px", "top:20px"]) {
    await app.style("#thumb", style);
    await expect.poll(() => app.box("[data-ring]")).toEqual(await app.box("#thumb"));
  }
});

test("someone else's lock and the kit's can end in either order", async ({ app }) => {
  const theirs = (overflow) => app.evaluate((value) => void (document.body.style.overflow = value), overflow);
  await app.render(null, block(3000));
  await theirs("hidden");
  await app.render(kit("ScrollLock"), block(3000));
  await theirs("");
  await app.swipe(300);
  expect(await app.position()).toBe(0);
  await app.render(null, block(3000));
  await app.scroll(300);
  expect(await app.evaluate(() => document.body.style.cssText + document.documentElement.style.cssText)).toBe("");
});

test("every link of a floating menu can be reached where WebAssembly is off @only-mobile", async ({ app }) => {
  await app.evaluate(() => (probe.withoutWasm = delete window.WebAssembly));
  await app.render(kit("FloatingMenu", { items }), dropdown(1), block(3000));
  await app.click("nav [data-toggle]");
  for (const href of ["#a", "#b", "#c"]) expect(await app.visible(`[href="${href}"]`)).toBeGreaterThan(20);
  await app.click("div > [data-toggle]");
  expect([await app.visible("#l1"), await app.warnings()]).toEqual([24, [expect.stringContaining("WebAssembly")]]);
});

test("and where no script runs @only-web", async ({ app, browser }) => {
  app.server.html = fixturePage([kit("FloatingMenu", { items }), dropdown(1)]);
  const plain = await browser.newPage({
    javaScriptEnabled: false,
    viewport: { width: 390, height: 800 },
    hasTouch: true,
  });
  await plain.goto(app.server.url);
  await plain.tap("nav [data-toggle]");
  for (const href of ["#a", "#b", "#c"]) await expect(plain.locator(`[href="${href}"]`)).toBeVisible();
  await plain.tap("div > [data-toggle]");
  await expect(plain.locator("#l1")).toBeVisible();
  await plain.close();
});

test("a menu can be opened from a focus handler round it", async ({ app }) => {
  await app.resize(390, 800);
  await app.render(kit("SideNav", { opens_on_focus: true }, link("one")));
  await app.evaluate(() => document.querySelector("[data-toggle]").focus());
  await expect.poll(() => app.visible("#one")).toBe(24);
});

test("a drawer opens, scrolls, holds the page and closes under a finger, with Rust stopped @touch", async ({ app }) => {
  await app.render(div("position:fixed;top:0", kit("SideNav", {}, link("one"), links(80))), block(3000));
  await app.jump(500);
  await app.whileStalled(async () => {
    await app.click("[data-toggle]");
    const top = await app.top("#one");
    await app.swipe(300, { x: 100, y: 600 });
    await app.swipe(300, { x: 380, y: 600 });
    expect([await isOpen(app), (await app.top("#one")) < top - 250, await app.position()]).toEqual([true, true, 500]);
    await app.pressAt({ x: 380, y: 600 });
    await app.settle();
    await app.swipe(300);
    expect([await isOpen(app), (await app.position()) > 750]).toEqual([false, true]);
  });
});
