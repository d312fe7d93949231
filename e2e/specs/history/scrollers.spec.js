// Which scrollers a step moves, and links that lead to where the reader already is.

import { go, rows, site } from "../../support/places.js";
import { expect, test } from "../../support/test.js";
import { article, block, div, el, kit, routerLink } from "../../support/tree.js";

const arrival = (app, position) => expect.poll(() => app.settle(6)).toBe(position);
const fixed = (id, top) => ({ id, style: `position:fixed;top:${top}px;right:30px` });
const link = (to, id = "link") => routerLink(to, fixed(id, 300), "Weiter");
const guide = article([0, 1000, 9500], { height: 11_000 });
const contents = kit("TableOfContents", { attrs: { style: "position:fixed;top:100px;right:20px" } });

test("the body is a scroller like any other", async ({ app }) => {
  app.pane = "body";
  await app.stylesheet("html, body { height: 100%; overflow-x: hidden }");
  await app.render(site(rows(0, 50), { routes: { "/post": rows(100, 50) } }));
  await app.jump(2500);
  await go(app, "push", "/post");
  expect(await app.position()).toBe(0);
  await go(app, "back");
  await arrival(app, 2500);
});

for (const [name, shell] of [
  ["the window @no-mobile", undefined],
  ["a pane", (outlet) => div({ id: "pane", style: "height:100vh;overflow:auto" }, outlet)],
]) {
  test(`${name} comes back both ways`, async ({ app }) => {
    app.pane = shell ? "#pane" : null;
    const wide = (first) => div("width:3000px", rows(first, 40));
    const where = () =>
      app.evaluate((pane) => [probe.scroller(pane).scrollLeft, probe.scroller(pane).scrollTop], app.pane);
    await app.render(site(wide(0), { shell, routes: { "/post": wide(100) } }));
    await app.evaluate((pane) => probe.scroller(pane).scrollTo(900, 1200), app.pane);
    await app.settle(4);
    await go(app, "push", "/post");
    expect(await where()).toEqual([0, 0]);
    await go(app, "back");
    await expect.poll(where).toEqual([900, 1200]);
  });
}

test.describe("a list beside the routes", () => {
  const split = (share) => (outlet) =>
    div(
      "display:flex;height:100vh",
      div({ id: "list", style: `width:${share}%;overflow:auto` }, rows(500, 60)),
      div({ id: "page", style: "flex:1;overflow:auto" }, outlet, rows(900, 12)),
    );
  const positions = (app) => app.evaluate(() => ["list", "page"].map((id) => document.getElementById(id).scrollTop));
  async function scrollBoth(app, page, list) {
    for (const [pane, position] of [
      ["#page", page],
      ["#list", list],
    ]) {
      app.pane = pane;
      await app.jump(position);
    }
    expect(await positions(app)).toEqual([list, page]);
  }

  for (const [share, position, tag] of [
    [50, 900, ""],
    [58, 900, "@once"],
    [30, 900, "@once"],
    [50, 3100, "@once"],
  ]) {
    test(`stays, at ${share}% of the width, while the routes' pane leaves ${position} ${tag}`, async ({ app }) => {
      await app.render(site(rows(0, 30), { shell: split(share), routes: { "/post": rows(100, 30) } }));
      await scrollBoth(app, position, 2000);
      await go(app, "push", "/post");
      expect(await positions(app)).toEqual([2000, 0]);
      await app.jump(2600);
      await go(app, "back");
      await expect.poll(() => positions(app)).toEqual([2600, position]);
    });
  }

  test("stays while a route shows the last one's content until its own comes @once", async ({ app }) => {
    const tree = (next) => site(rows(0, 30), { shell: split(50), routes: { "/+2": next } });
    await app.render(tree(rows(0, 30)));
    await scrollBoth(app, 900, 2000);
    await go(app, "push", "/+2");
    await app.render(tree(rows(100, 30)));
    await expect.poll(() => positions(app)).toEqual([2000, 0]);
  });
});

for (const [name, history] of [
  ["the browser's history @no-desktop", ""],
  ["a history in the hash @only-web", "hash"],
  ["a history in memory", "memory"],
]) {
  test.describe(name, () => {
    const router = (...layout) =>
      kit("Router", { history, routes: { "/": guide, "/a": guide } }, kit("ScrollRestoration"), ...layout);

    test(`a link to the route that is showing goes to its top, and adds no entry ${history ? "" : "@no-mobile"}`, async ({
      app,
    }) => {
      await app.render(router(link("/a")));
      await app.jump(700);
      await go(app, "push", "/a");
      await app.jump(1500);
      await app.click("#link");
      await arrival(app, 0);
      await go(app, "back");
      await arrival(app, 700);
    });

    test("the same link to a part goes there again", async ({ app }) => {
      await app.render(router(link("/a#s1")));
      for (const from of [300, 2500]) {
        await app.jump(from);
        await app.click("#link");
        await arrival(app, 1000);
      }
    });

    test("Back in the middle of a glide returns to where it began", async ({ app }) => {
      await app.render(router(contents));
      await app.jump(500);
      await app.pressAt(await app.centre("[data-section=s2]"));
      await app.evaluate(() => probe.until(() => scrollY > 900));
      await app.command({ on: "router", call: "back" });
      await arrival(app, 500);
    });
  });
}

test("a pager in the layout keeps its page as the route changes @once", async ({ app }) => {
  const pager = div({ id: "pager", style: "overflow-x:auto;height:700px" }, div("width:3000px;height:600px"));
  await app.render(site(block(900), { shell: (outlet) => [pager, outlet] }));
  await app.evaluate(() => void (document.querySelector("#pager").scrollLeft = 1000));
  await app.settle(4);
  await go(app, "push", "/post");
  expect(await app.evaluate(() => document.querySelector("#pager").scrollLeft)).toBe(1000);
});

test("a link to this page that the app uses as a button moves nothing @once", async ({ app }) => {
  await app.render(
    site(block(4000), { history: "" }),
    el("a", { ...fixed("menu", 300), href: "/", onclick: "event.preventDefault()" }, "Menü"),
  );
  await app.jump(1500);
  await app.click("#menu");
  await arrival(app, 1500);
});

test("under a base, an entry of the contents is a link to this page @only-web", async ({ app }) => {
  app.server.html = app.server.html.replace("<title>", '<base href="/docs/"><title>');
  await app.open("/docs/guide?v=2");
  await app.render(contents, guide);
  expect(await app.evaluate(() => document.querySelector("[data-section=s1]").href)).toBe(
    `${app.server.url}/docs/guide?v=2#s1`,
  );
});

test("in a frame, an entry of the contents leaves the host still @only-web", async ({ app }) => {
  const { page, server } = app;
  await page.route("**/host", (route) =>
    route.fulfill({
      contentType: "text/html",
      body: '<!DOCTYPE html><body style="margin:200px 0 0;height:3000px"><iframe src="/" width="900" height="500"></iframe>',
    }),
  );
  await page.goto(`${server.url}/host`);
  const frame = page.frames()[1];
  app.evaluate = (script, argument) => frame.evaluate(script, argument);
  await app.ready();
  await app.render(contents, guide);
  await frame.click("[data-section=s1]");
  await arrival(app, 1000);
  expect([await page.evaluate(() => scrollY), await app.evaluate(() => document.querySelector(":target").id)]).toEqual([
    0,
    "s1",
  ]);
});
