import { violations } from "../../support/axe.js";
import { expect, test } from "../../support/test.js";
import { block, el, html, kit, range } from "../../support/tree.js";

const item = (name, more) => ({ href: `#${name}`, label: name, ...more });
const submenu = range(1, 9, 1).map((n) => item(`submenu-${n}`));
const items = [
  item("<b>"),
  item("home"),
  item("tall", { height: 90, submenu }),
  ...range(1, 8, 1).map((n) => item(`page${n}`)),
];
const menu = (props) => kit("FloatingMenu", { items, current: "#home", ...props });
const frame = html(
  '<iframe title="Frame" srcdoc="<p>Inside" style="position:fixed;top:0;width:200px;height:100px"></iframe>',
);
const link = (name) => `a[href="#${name}"]`;
const TOGGLE = "[data-toggle]";
const active = (app) => app.attribute("[data-active] > a", "href");
const isOpen = async (app) => (await app.attribute("nav", "data-state")) === "open";

test.describe("floating menu", () => {
  async function opened(app) {
    await app.resize(390, 800);
    await app.render(menu(), frame, el("main", "", block(3000), block(10, "page1")));
    await app.jump(500);
    await app.click(TOGGLE);
  }

  test("is a column of icons and labels when wide", async ({ app }) => {
    await app.render(menu({ breakpoint: 100 }));
    const [first, second] = [await app.box("[data-item] a"), await app.box("[aria-current]")];
    expect([second.top, second.left]).toEqual([first.bottom, first.left]);
    expect(
      await app.evaluate(() =>
        [...document.querySelectorAll("[data-label]")].slice(0, 2).map((label) => label.innerText),
      ),
    ).toEqual(["<b>", "home"]);
    expect([await app.attribute("[aria-current]", "href"), await app.visible(TOGGLE)]).toEqual(["#home", 0]);
  });

  test("floats the current icon in the corner, inside the safe area and above a bottom bar @no-desktop", async ({
    app,
  }) => {
    await app.resize(390, 800);
    await app.cdp.send("Emulation.setSafeAreaInsetsOverride", { insets: { bottom: 34, right: 10 } });
    await app.render(menu());
    expect(await app.box(TOGGLE)).toMatchObject({ right: 364, bottom: 750, height: 48 });
    expect([
      await app.evaluate(() => document.querySelector("nav").innerText),
      await app.visible(link("tall")),
    ]).toEqual(["h", 0]);
    await app.render(menu(), kit("Headroom", { edge: "bottom" }, block(56)));
    expect((await app.box(TOGGLE)).bottom).toBe(694);
  });

  test("opens into a column whose home item is larger, and snaps although sizes differ", async ({ app }) => {
    await opened(app);
    const home = await app.box("[data-active]");
    expect([await active(app), (await app.box(link("home"))).height, (await app.box(link("page2"))).height]).toEqual([
      "#home",
      60,
      48,
    ]);
    expect(
      await app.evaluate(() => ((list) => list.offsetWidth - list.clientWidth)(document.querySelector("[data-panel]"))),
    ).toBe(0);
    await app.swipe(-150, { x: home.right - 24, y: 450 });
    await expect
      .poll(async () => [await active(app), (await app.box("[data-active]")).bottom])
      .toEqual(["#tall", home.bottom]);
    expect([await isOpen(app), await app.position()]).toEqual([true, 500]);
  });

  test("does not snap until scrolling has stopped for 300 ms @no-desktop @clock", async ({ app }) => {
    await opened(app);
    await app.page.clock.install();
    await app.page.clock.pauseAt(Date.now() + 5000);
    const position = () => app.evaluate(() => document.querySelector("[data-panel]").scrollTop);
    await app.evaluate(
      () =>
        new Promise((resolve) => {
          const column = document.querySelector("[data-panel]");
          column.addEventListener("scroll", resolve, { once: true });
          column.scrollTo = ({ top }) => (column.scrollTop = top);
          column.scrollTop = -50;
        }),
    );
    await app.page.clock.runFor(299);
    expect(await position()).toBe(-50);
    await app.page.clock.runFor(1);
    expect(await position()).toBe(-64);
  });

  test("the active item's submenu slides out and scrolls sideways", async ({ app }) => {
    await opened(app);
    expect(await app.visible(link("submenu-1"))).toBe(0);
    await app.evaluate(() => void (document.querySelector("[data-panel]").scrollTop = -128));
    await expect.poll(() => app.visible(link("submenu-1"))).toBe(24);
    await app.settle();
    const { y } = await app.centre(link("submenu-1"));
    await app.swipe(-150, { x: 100, y }, true);
    await expect.poll(() => app.evaluate(() => document.querySelector("[data-submenu]").scrollLeft)).toBeLessThan(-100);
  });

  test("an item navigates and closes", async ({ app }) => {
    await opened(app);
    await app.click(link("page1"));
    await app.expectLog(/^select/, ["select #page1"]);
    expect([await isOpen(app), await app.visible("#page1")]).toEqual([false, 10]);
  });

  const CLOSERS = {
    "a press outside": (app) => app.pressAt({ x: 300, y: 200 }),
    "a press beside the column": (app) => app.pressAt({ x: 100, y: 600 }),
    "a press into an iframe": (app) => app.pressAt({ x: 100, y: 50 }),
    "a gesture on the page": (app) => app.swipe(100, { x: 200, y: 280 }),
  };
  for (const [name, close] of Object.entries(CLOSERS)) {
    test(`${name} closes it`, async ({ app }) => {
      await opened(app);
      await close(app);
      await app.expectLog(/^open/, ["open true", "open false"]);
      expect(await app.visible(link("page1"))).toBe(0);
    });
  }

  test("more than 20 px of page scroll closes it, either way", async ({ app }) => {
    await opened(app);
    await app.jump(520, 480);
    expect(await isOpen(app)).toBe(true);
    await app.jump(479);
    expect(await isOpen(app)).toBe(false);
  });

  test("the keyboard reaches every link, each in view", async ({ app }) => {
    await app.resize(390, 800);
    await app.render(menu());
    await app.key("Tab");
    await app.key("Enter");
    const reached = [];
    for (let presses = 0; presses < items.length + submenu.length; presses++) {
      await app.key("Tab");
      reached.push([await app.attribute(":focus", "href"), (await app.visible(":focus")) >= 24]);
    }
    expect(reached).toEqual(items.flatMap((each) => [each, ...(each.submenu ?? [])]).map(({ href }) => [href, true]));
    await app.key("ArrowDown");
    expect(await active(app)).toBe("#page7");
    await app.key("Escape");
    expect([await isOpen(app), await app.attribute(":focus", "aria-expanded")]).toEqual([false, "false"]);
  });

  test("follows the router", async ({ app }) => {
    await app.render(
      kit(
        "Router",
        {},
        kit("FloatingMenu", {
          breakpoint: 100,
          items: [
            { href: "/", label: "Home" },
            { href: "/music", label: "Music" },
          ],
        }),
      ),
    );
    await app.click('a[href="/music"]');
    await expect.poll(() => app.attribute("[data-current=true] [aria-current]", "href")).toBe("/music");
  });

  test("has no accessibility violation, open or closed @only-web", async ({ app }) => {
    await app.render(menu());
    expect(await violations(app.page)).toEqual([]);
    await opened(app);
    expect(await violations(app.page)).toEqual([]);
    await app.key("Escape");
    expect(await violations(app.page)).toEqual([]);
  });
});
