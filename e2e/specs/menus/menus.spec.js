import { violations } from "../../support/axe.js";
import { fixturePage } from "../../support/servers.js";
import { expect, test } from "../../support/test.js";
import { block, div, el, kit } from "../../support/tree.js";

const link = (id, href = `#${id}-part`) => el("a", { id, href, style: "min-height:24px" }, id);
const content = el("main", "", block(1000), el("h2", { id: "one-part" }, "One"), link("later"), block(2000));
const TOGGLE = "[data-toggle]";
const isOpen = async (app, selector = TOGGLE) => (await app.attribute(selector, "aria-expanded")) === "true";
const isLocked = (app) => app.evaluate(() => getComputedStyle(document.documentElement).overflowY === "hidden");
const focusIsOn = (app, selector) => app.evaluate((target) => document.activeElement.matches(target), selector);
const narrow = (app) => app.resize(390, 800);

test.describe("navbar", () => {
  const navbar = (props, ...more) =>
    kit(
      "Headroom",
      {},
      kit("Navbar", { ...props, attrs: { style: "height:60px" } }, link("one"), link("two"), ...more),
    );
  const dropdown = (props) => kit("NavDropdown", { label: "<More>", ...props, attrs: { id: "more" } }, link("three"));

  async function opened(app, ...more) {
    await narrow(app);
    await app.render(navbar({}, ...more), content);
    await app.jump(600, 500);
    await app.click(TOGGLE);
  }

  test("has the right form at first paint, and opens with no script @only-web", async ({ app, browser }) => {
    app.server.html = fixturePage([navbar(), content]);
    const plain = await browser.newPage({ javaScriptEnabled: false, viewport: { width: 768, height: 800 } });
    await plain.goto(app.server.url);
    const shown = () => Promise.all([plain.isVisible("#one"), plain.isVisible(TOGGLE)]);
    expect(await shown()).toEqual([true, false]);
    await plain.setViewportSize({ width: 767, height: 800 });
    expect(await shown()).toEqual([false, true]);
    await plain.click(TOGGLE);
    expect(await shown()).toEqual([true, true]);
    await plain.close();
  });

  test("is a row when wide, which holds nothing", async ({ app }) => {
    await app.render(navbar({ breakpoint: 300 }), content);
    expect(await app.top("#one")).toBe(await app.top("#two"));
    expect(await app.trace([500], () => app.visible("nav"))).toEqual([0]);
  });

  test("fills the screen beneath the bar, holds the bar and locks the page", async ({ app }) => {
    await opened(app);
    expect(await app.box("[data-panel]")).toMatchObject({
      top: 60,
      bottom: 800,
      left: 0,
      width: (await app.box("nav")).width,
    });
    await app.swipe(300);
    expect(await app.position()).toBe(500);
    await app.jump(900);
    expect([await app.visible("nav"), await app.visible("#one")]).toEqual([60, 24]);
  });

  const CLOSERS = {
    "its button": (app) => app.click(TOGGLE),
    Escape: (app) => app.key("Escape"),
    "its handle": (app) => app.call("Navbar", "close"),
  };
  for (const [name, close] of Object.entries(CLOSERS)) {
    test(`${name} closes it, and focus returns`, async ({ app }) => {
      await opened(app);
      await app.key("Tab");
      expect(await app.focused()).toBe("one");
      await close(app);
      await app.expectLog(/^open/, ["open true", "open false"]);
      expect([
        await app.visible("#one"),
        await isLocked(app),
        await focusIsOn(app, TOGGLE),
        await app.position(),
      ]).toEqual([0, false, true, 500]);
    });
  }

  test("an outside press closes it", async ({ app }) => {
    await narrow(app);
    await app.render(block(50), navbar(), content);
    await app.click(TOGGLE);
    await app.pressAt({ x: 100, y: 20 });
    await expect.poll(async () => [await isOpen(app), await focusIsOn(app, TOGGLE)]).toEqual([false, true]);
  });

  test("following a link closes it, and lands clear of the bar", async ({ app }) => {
    await opened(app);
    await app.click("#one");
    await expect.poll(() => app.top("#one-part")).toBe(60);
    expect([await isOpen(app), await isLocked(app)]).toEqual([false, false]);
  });

  test("a press on the link below an open dropdown follows that link", async ({ app }) => {
    await opened(app, dropdown(), link("below", "#one-part"));
    await app.click("#more > [data-toggle]");
    await app.click("#below");
    await expect.poll(() => app.top("#one-part")).toBe(60);
  });

  test("widening the window closes it, and focus stays in the bar", async ({ app }) => {
    await opened(app);
    await app.resize(900, 800);
    expect([await isOpen(app), await isLocked(app), await app.focused()]).toEqual([false, false, "one"]);
  });

  test("unmounting while open frees the lock and the hold", async ({ app }) => {
    await opened(app);
    await app.render(kit("Headroom", {}, el("nav", "height:60px")), content);
    expect(await app.trace([900], () => app.visible("nav"))).toEqual([0]);
  });

  test("takes the router's links, marks the current page, and navigating frees everything", async ({ app }) => {
    await narrow(app);
    const routed = kit("Link", { to: "/menus", attrs: { id: "routed" } }, "Routed");
    await app.render(kit("Router", {}, navbar({}, routed, link("plain", "/menus/"), link("other", "/other")), content));
    await app.click(TOGGLE);
    await app.click("#routed");
    const marked = () => app.evaluate(() => [...document.querySelectorAll("[aria-current=page]")].map(({ id }) => id));
    await expect.poll(marked).toEqual(["routed", "plain"]);
    expect(await app.trace([900], () => app.visible("nav"))).toEqual([0]);
  });

  test("works by keyboard alone, from the skip link on", async ({ app }) => {
    await narrow(app);
    await app.render(el("button", { id: "start" }, "Start"), navbar(), content);
    await app.evaluate(() => document.querySelector("#start").focus());
    await app.key("Tab");
    expect(await app.visible("[data-skip-link]")).toBeGreaterThan(20);
    for (const key of ["Tab", "Enter", "Tab", "Tab"]) await app.key(key);
    expect([await app.focused(), await isOpen(app)]).toEqual(["two", true]);
    for (const key of ["Escape", "Shift+Tab", "Enter"]) await app.key(key);
    expect(await focusIsOn(app, "main")).toBe(true);
  });

  test("tabbing out of it closes it", async ({ app }) => {
    await opened(app);
    for (const key of ["Tab", "Tab", "Tab"]) await app.key(key);
    expect([await app.focused(), await isOpen(app)]).toEqual(["later", false]);
  });

  for (const [no_hold, expected] of [
    [false, [60, true]],
    [true, [0, false]],
  ]) {
    test(`a dropdown ${no_hold ? "closes when the bar hides" : "holds the bar"}`, async ({ app }) => {
      await app.render(navbar({ breakpoint: 100 }, dropdown({ no_hold })), content);
      await app.click("#more button");
      expect([await app.visible("#three"), await app.focused()]).toEqual([24, "<More>"]);
      await app.scroll(400);
      expect([await app.visible("nav"), await isOpen(app, "#more button")]).toEqual(expected);
    });
  }

  test("Escape closes a dropdown before the panel round it", async ({ app }) => {
    await opened(app, dropdown());
    await app.click("#more button");
    await app.key("Escape");
    expect([await isOpen(app, "#more button"), await isOpen(app)]).toEqual([false, true]);
    await app.key("Escape");
    expect(await isOpen(app)).toBe(false);
  });

  test("has no accessibility violation, open or closed @only-web", async ({ app }) => {
    await app.render(navbar({}, dropdown()), content);
    expect(await violations(app.page)).toEqual([]);
    await opened(app, dropdown());
    await app.click("#more button");
    expect(await violations(app.page)).toEqual([]);
  });
});

test.describe("side nav", () => {
  const tree = (props) =>
    div("display:flex;align-items:start", kit("SideNav", props, link("one"), link("two")), content);

  test("is a column beside the content when wide", async ({ app }) => {
    await app.render(tree({ breakpoint: 300 }));
    expect([await app.box("[data-drawer]"), await app.box("main")]).toMatchObject([
      { left: 0, width: 256 },
      { left: 256 },
    ]);
  });

  test("is out of the tab order when closed, and keeps focus inside when open", async ({ app }) => {
    await narrow(app);
    await app.render(tree());
    await app.evaluate(() => document.querySelector("[data-toggle]").focus());
    await app.key("Tab");
    expect(await app.focused()).toBe("later");
    for (const key of ["Shift+Tab", "Enter"]) await app.key(key);
    expect([await app.box("[data-drawer]"), await isLocked(app)]).toMatchObject([
      { left: 0, top: 0, width: 256, height: 800 },
      true,
    ]);
    const stops = [];
    for (const key of ["Tab", "Tab", "Tab", "Shift+Tab"]) stops.push((await app.key(key), await app.focused()));
    expect(stops).toEqual(["one", "two", "", "two"]);
    await app.key("Escape");
    expect([
      await focusIsOn(app, TOGGLE),
      await isLocked(app),
      await app.evaluate(() => !!document.querySelector("[inert]")),
    ]).toEqual([true, false, false]);
  });

  const CLOSERS = {
    "the backdrop": (app) => app.pressAt({ x: 330, y: 400 }),
    "its close button": (app) => app.click("[data-close]"),
    "a link": (app) => app.click("#one"),
  };
  for (const [name, close] of Object.entries(CLOSERS)) {
    test(`${name} closes it`, async ({ app }) => {
      await narrow(app);
      await app.render(tree());
      await app.click(TOGGLE);
      expect(await app.visible("#two")).toBe(24);
      await close(app);
      await app.expectLog(/^open/, ["open true", "open false"]);
      expect([await app.visible("#two"), await isLocked(app)]).toEqual([0, false]);
    });
  }

  test("has no accessibility violation, open or closed @only-web", async ({ app }) => {
    await app.render(tree());
    expect(await violations(app.page)).toEqual([]);
    await narrow(app);
    await app.click(TOGGLE);
    expect(await violations(app.page)).toEqual([]);
  });
});

test("empty menus render and open, and a bad breakpoint warns", async ({ app }) => {
  await narrow(app);
  for (const name of ["Navbar", "SideNav", "FloatingMenu"]) {
    await app.render(kit(name, { breakpoint: "NaN" }));
    await app.call(name, "open");
    expect([await isOpen(app), await app.warnings()]).toEqual([true, [expect.stringContaining("`breakpoint`")]]);
    await app.render();
  }
});

test("every menu agrees on the current page, however its link is spelt", async ({ app }) => {
  const hrefs = ["/blog/", "/blog/index.html", "/blog/first", "/blog?page=2"];
  const links = hrefs.map((href) => el("a", { href }, href));
  const items = hrefs.map((href) => ({ href, label: href }));
  const menus = [kit("Navbar", {}, links), kit("FloatingMenu", { items })];
  await app.render(kit("Router", { routes: {} }, kit("Link", { to: "/blog", attrs: { id: "go" } }, "Blog"), menus));
  await app.click("#go");
  const marked = () =>
    app.evaluate(() =>
      [...document.querySelectorAll("nav [aria-current]")].map((link) => link.textContent.replace("//", "/")),
    );
  await expect.poll(marked).toEqual(["/blog/", "/blog/index.html", "/blog/", "/blog/index.html"]);
});

for (const [base, current] of [
  [null, "guide"],
  ["/", "docs/guide"],
  ["/docs/guide/more/", "../"],
]) {
  test(`a relative link is marked by where it leads, under the base ${base} @only-web`, async ({ app }) => {
    await app.open("/docs/guide");
    if (base)
      await app.evaluate((href) => document.head.append(Object.assign(document.createElement("base"), { href })), base);
    const hrefs = ["guide", "docs/guide", "../"];
    const links = hrefs.map((href) => el("a", { href }, href));
    const items = hrefs.map((href) => ({ href, label: href }));
    const menus = ["Navbar", "SideNav", "TabBar"].map((name) => kit(name, {}, links));
    await app.render(menus, kit("FloatingMenu", { items }));
    const marked = () =>
      app.evaluate(() =>
        [...document.querySelectorAll("[aria-current], [data-current=true] a")].map((a) => a.getAttribute("href")),
      );
    await expect.poll(marked).toEqual(Array(4).fill(current));
  });
}

test("a floating menu's relative links follow the route, unless `current` is given", async ({ app }) => {
  const items = ["a", "b"].map((href) => ({ href, label: href }));
  const menus = [kit("FloatingMenu", { items }), kit("FloatingMenu", { items, current: "a" })];
  await app.render(kit("Router", { routes: {}, history: "memory" }, menus));
  const shown = () =>
    app.evaluate(() =>
      [...document.querySelectorAll("nav")].map((nav) =>
        [...nav.querySelectorAll("[aria-current] [data-label], [data-toggle]")].map((part) => part.textContent).join(),
      ),
    );
  for (const route of ["b", "a"]) {
    await app.call("router", "push", `/${route}`);
    await expect.poll(shown).toEqual([`${route},${route}`, "a,a"]);
  }
});
