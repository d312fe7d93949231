// Tabs under one header, each of which keeps its place.

import { watchFrames } from "../../support/frames.js";
import { expectTop, go, loads, posts, readTo, rows, site } from "../../support/places.js";
import { expect, test } from "../../support/test.js";
import { bar, block, div, el, kit, pane, routerLink } from "../../support/tree.js";

const stripOf = (...children) =>
  kit("Sticky", { attrs: { id: "strip", style: "height:50px;background:#cde" } }, children);
const strip = stripOf("Reiter");
const links = stripOf(["/", "/b", "/c"].map((to) => routerLink(to, { id: `to-${to.slice(1)}` }, `Zu ${to}`)));
/** The strip sticks at 300, and the content starts at 410. */
const profile = (props, content, top = strip) => [
  bar(),
  block(300),
  top,
  kit("KeepPlace", { ...props, attrs: { id: "tabs" } }, content),
];
const PANELS = { a: rows(0, 60), b: rows(100, 60, "height:130px"), c: rows(200, 1) };
const routes = { "/b": PANELS.b, "/c": PANELS.c };
const plainStrip = div({ id: "strip", style: "position:sticky;top:0;height:50px" }, "Reiter");

const inRoutes = (history, restores) => async (app, name, isFirst) => {
  if (!isFirst) return go(app, "push", name === "a" ? "/" : `/${name}`);
  const props = { history, has_outlet: true, routes: { "/": PANELS.a, ...routes } };
  await app.render(
    kit("Router", props, restores ? kit("ScrollRestoration") : null, profile({ stay: true }, kit("Outlet"))),
  );
};

/** Each shows the tab with a name. */
const STYLES = {
  "a signal with one panel": (app, name) => app.render(profile({ name }, PANELS[name])),
  "a signal with all panels, in a pane": async (app, name) => {
    const panels = Object.keys(PANELS).map((each) => div(`display:${each === name ? "block" : "none"}`, PANELS[each]));
    await app.render(pane("height:100vh", profile({ name, stay: true }, panels)));
    app.pane = "#pane";
  },
  "a signal beside a ScrollRestoration": (app, name) => app.render(site(profile({ name }, PANELS[name]))),
  "routes in memory": inRoutes("memory", true),
  "routes in the platform's own history": inRoutes("", true),
  "routes with no ScrollRestoration": inRoutes("", false),
};

const geometry = async (app) => [await app.position(), await app.top("#strip"), await app.top("#tabs")];
const STUCK = [300, 60, 110];

for (const [style, showIn] of Object.entries(STYLES)) {
  test(`with ${style}, each tab has its place, and the strip and the hero stay`, async ({ app }) => {
    const show = (name) => showIn(app, name);
    await showIn(app, "a", true);
    await app.jump(120);
    await show("b");
    expect(await app.position(), "the hero was showing").toBe(120);
    await app.jump(2500);
    for (const name of ["a", "c"]) {
      await show(name);
      expect([...(await geometry(app)), await app.attribute("#strip", "data-stuck")], name).toEqual([...STUCK, "true"]);
    }
    await show("a");
    await app.jump(1750);
    for (const [name, position] of [
      ["b", 2500],
      ["a", 1750],
    ]) {
      await show(name);
      expect(await app.position(), name).toBe(position);
    }
  });
}

test("no frame shows the new content anywhere but at its place", async ({ app }) => {
  const show = (name) => app.render(profile({ name }, PANELS[name]));
  await show("a");
  await app.jump(3000);
  await show("b");
  await app.jump(900);
  const frames = await watchFrames(app, () => `${document.querySelector("[data-row]").dataset.row} ${scrollY}`);
  for (const name of ["a", "c", "b"]) await show(name);
  expect([...new Set(await frames())].sort()).toEqual(["Row 0 3000", "Row 100 900", "Row 200 300"]);
});

test("a feed loads back to its row under a strip that stays stuck, and finds it below new rows", async ({ app }) => {
  const show = (name, first) => app.render(profile({ name }, name === "a" ? posts({ first }) : PANELS[name]));
  await show("a", 0);
  await readTo(app, 3410);
  await show("c");
  await app.clearLog();
  const frames = await watchFrames(app, () => scrollY);
  await show("a", -3);
  await expectTop(app, "Row 30 at 0");
  expect([...new Set(await frames())]).toEqual([300, 3710]);
  expect((await app.log(/^load/)).slice(0, 5)).toEqual(loads(0, 10, 20, 30, 40));
});

test("the strip stays stuck as a tab waits, shrinks and turns, also one that the app made sticky", async ({ app }) => {
  for (const [top, line] of [
    [[bar(), block(300), strip], 60],
    [[block(360), plainStrip], 0],
  ]) {
    const show = (name, content) => app.render(top, kit("KeepPlace", { name, attrs: { id: "tabs" } }, content));
    await app.render();
    await show("a", PANELS.a);
    await app.jump(2000);
    for (const act of [
      () => show("b", null),
      () => show("b", block(1500)),
      () => show("b", block(20)),
      () => app.resize(null, 900),
    ]) {
      await act();
      expect((await geometry(app)).slice(1)).toEqual([line, line + 50]);
    }
    await app.resize(null, 800);
  }
});

test("Back and Forward return to each entry's place, and the tabs' places outlast a visit to a post", async ({
  app,
}) => {
  const tabs = profile({ stay: true }, kit("Outlet"), links);
  const tree = (shell) => site(PANELS.a, { routes, shell });
  const show = (isPost) => app.render(tree((outlet) => (isPost ? div({}, outlet) : tabs)));
  await show(false);
  await app.jump(1000);
  await app.click("#to-b");
  await expect.poll(() => app.position()).toBe(300);
  expect(await app.focused()).not.toBe("");
  await app.jump(2000);
  await go(app, "push", "/");
  await app.jump(3000);
  await go(app, "push", "/c");
  for (const [way, position] of [
    ["back", 3000],
    ["back", 2000],
    ["back", 1000],
    ["forward", 2000],
    ["forward", 3000],
    ["forward", 300],
  ]) {
    await go(app, way);
    await expect.poll(() => app.position(), way).toBe(position);
  }
  await app.render(tree((outlet) => outlet));
  await show(false);
  await go(app, "push", "/b");
  expect(await app.position()).toBe(2000);
});

test("a link to a part of another tab goes to that part @once", async ({ app }) => {
  const part = [block(1500), el("h2", { id: "part" }, "Teil"), block(2000)];
  await app.render(
    site(PANELS.a, { history: "", routes: { "/b": part }, shell: (outlet) => profile({ stay: true }, outlet) }),
  );
  await app.jump(900);
  await go(app, "push", "/b#part");
  expect(await app.top("#part")).toBe(110);
});

test("it leaves nothing behind", async ({ app }) => {
  await app.render(block(10));
  const before = await app.leftovers();
  for (const name of ["a", "c"]) await app.render(profile({ name }, PANELS[name])).then(() => app.jump(900));
  await app.render(block(10));
  expect(await app.leftovers()).toEqual(before);
});
