// What all components have in common.

import { expect, test } from "../../support/test.js";
import { bar, block, div, el, header, html, kit, page, pane } from "../../support/tree.js";

const NAMES =
  "BackToTop CollapsingHero FloatingMenu FocusRing FollowEnd Headroom KeepPlace LoadMore Minimap NavDropdown Navbar PullToRefresh Reveal ScrollProgress Section SectionDots Sentinel SideNav Sticky TabBar TableOfContents".split(
    " ",
  );

function regular(name, props) {
  const style = "display:block;box-sizing:border-box;width:120px;height:50px;visibility:visible";
  const own = kit("Regular", { name, ...props, attrs: { id: "own", style } });
  return name === "CollapsingHero" ? bar({ large_title: own }) : own;
}

test("each takes onclick and onmounted @slow-on-desktop", async ({ app }) => {
  for (const name of NAMES) {
    await app.render();
    await app.clearLog();
    await app.render(block(100), regular(name), block(2000));
    await expect.poll(() => app.log(/^mounted/), name).toEqual(["mounted 120"]);
    await app.evaluate(() => document.querySelector("#own").click());
    await expect.poll(() => app.log(/^click/), name).toEqual(["click"]);
  }
});

// dioxus-desktop takes a link for the system's browser only once the app listens for clicks.
test("a link within the page works in an app that has an onclick", async ({ app }) => {
  const link = html('<a id="link" href="#end" style="position:fixed;top:300px">Go</a>');
  await app.render(block(100), regular("Sentinel"), link, block(2000), block(2000, "end"));
  await app.click("#link");
  await expect.poll(() => app.top("#end")).toBe(0);
});

test("each warns once of a bad scroller, by name @once", async ({ app }) => {
  for (const name of NAMES.filter((each) => each !== "FocusRing")) {
    await app.render();
    await app.render(regular(name, { scroller: "<>" }), block(2000));
    await app.jump(300);
    expect(await app.warnings()).toEqual([`dioxus-headroom: ${name}: \`scroller\` is not a valid selector: <>`]);
  }
});

test("a bad number warns once, by name @once", async ({ app }) => {
  await app.render(
    bar({ large_title: kit("CollapsingHero", { parallax: "NaN" }) }),
    kit("PullToRefresh", { threshold: -1 }),
    kit("Feed", { margin: "inf", most: 0 }),
    kit("BackToTop", { distance: -5 }),
  );
  const named = (await app.warnings()).map((warning) =>
    /(\w+): `(\w+)` is out of range/.exec(warning).slice(1).join(" "),
  );
  expect(named.sort()).toEqual([
    "BackToTop distance",
    "CollapsingHero parallax",
    "LoadMore margin",
    "PullToRefresh threshold",
  ]);
});

test("a named scroller is the one that is followed @once", async ({ app }) => {
  const named = (name) => kit("Regular", { name, scroller: "#pane", attrs: { id: name } });
  app.pane = "#pane";
  await app.render(named("ScrollProgress"), pane("height:200px", block(1200)), block(3000), named("BackToTop"));
  await app.jump(600, 500);
  expect([await app.attribute("#ScrollProgress", "aria-valuenow"), await app.visible("#BackToTop")]).toEqual([
    "50",
    44,
  ]);
});

test("a parent reads each component through a handle", async ({ app }) => {
  await app.render(kit("Handles"));
  await expect.poll(() => app.latest("handles")).toBe("false false false 0.0 one");
  await app.scroll(1100);
  await expect.poll(() => app.latest("handles")).toBe("true true true 0.5 two");
});

for (const name of ["Navbar", "SideNav", "NavDropdown", "FloatingMenu"]) {
  test(`a controlled ${name} asks, and does as it is told @once`, async ({ app }) => {
    const link = el("a", { href: "#one" }, "One");
    const menu = (open) => [
      kit(name, { open, breakpoint: 9000, label: "More", items: [{ href: "#one", label: "One" }] }, link),
      block(2000),
    ];
    const isShown = async () => (await app.visible("[data-panel] a")) > 0;
    const asked = (...lines) => app.expectLog(/^open/, lines);
    await app.render(menu(false));
    await app.click("[data-toggle]");
    await asked("open true");
    expect(await isShown()).toBe(false);
    await app.render(menu(true));
    await app.key("Escape");
    await asked("open true", "open false");
    expect(await isShown()).toBe(true);
    await app.render(menu(false));
    expect(await isShown()).toBe(false);
  });
}

test("a dropdown's label may be an element @once", async ({ app }) => {
  await app.render(
    kit("NavDropdown", { label: "Account", label_element: block(30, "face") }, el("a", { href: "#a" }, "A")),
  );
  await app.style("#face", "width:30px");
  await app.click("#face");
  expect([await app.attribute("[data-toggle]", "aria-label"), await app.visible("[data-panel] a")]).toEqual([
    "Account",
    20,
  ]);
});

test("the header's hook takes a mode @once", async ({ app }) => {
  const style = "position:fixed;top:0;width:100%;translate:0 calc(-1 * var(--headroom-shift))";
  await app.render(kit("use_headroom", { element: true, mode: "follow", attrs: { style } }, header()), block(3000));
  expect(await app.trace([20, 500, 475])).toEqual([40, 0, 25]);
});

test("the parts of a frame leave nothing behind", async ({ app }) => {
  const rest = () =>
    app.evaluate(() => [
      document.documentElement.scrollHeight,
      document.querySelectorAll("[data-hr-css],[data-hr-style]").length,
    ]);
  await app.render(div({}, page()));
  await app.render(block(3000));
  const before = [await app.leftovers(), await rest()];
  await app.render(
    bar({ large_title: kit("CollapsingHero", { settle: true, stretch: true }) }),
    kit("PullToRefresh", {}, kit("Feed", { edge: "top", rows: 30, waits: true })),
    kit("TabBar", { mode: "hide" }, el("a", { href: "/" }, "Home")),
    kit("BackToTop"),
    kit("use_scroll", { reads: "speed" }),
  );
  await app.jump(900, 0);
  await app.render(block(3000));
  expect([await app.leftovers(), await rest()]).toEqual(before);
});
