// A tab leads to where the reader last was in it.

import { go, rows } from "../../support/places.js";
import { expect, test } from "../../support/test.js";
import { kit, routerLink } from "../../support/tree.js";

const PAGES = ["/", "/search", "/post", "/other"];
const tabs = (resume) =>
  kit(
    "TabBar",
    { resume },
    Object.entries({ home: "/", search: "/search" }).map(([id, to]) => routerLink(to, { id }, id)),
  );
const page = (name) => [kit("Html", { markup: name, attrs: { id: "name" } }), rows(PAGES.indexOf(name) * 100, 40)];
const site = (history, resume = true, restores = true) =>
  kit(
    "Router",
    { history, routes: Object.fromEntries(PAGES.map((name) => [name, page(name)])) },
    restores ? kit("ScrollRestoration") : null,
    tabs(resume),
  );

const expectAt = (app, ...wanted) =>
  expect
    .poll(() =>
      app.evaluate(() => [
        document.querySelector("#name").textContent,
        [...document.querySelectorAll("nav [aria-current]")].map(({ id }) => id).join(),
        scrollY,
      ]),
    )
    .toEqual(wanted);
const tap = (app, id) => app.click(`#${id}`).then(() => app.catchUp());

for (const [name, history] of [
  // Liveview's own history adds an entry for the tap that goes to the top. A phone's is in memory.
  ["the platform's own history @no-mobile", ""],
  ["a history in memory @only-mobile", "memory"],
  ["a history in the hash @only-web", "hash"],
]) {
  test(`a tab resumes its route and place, then goes to its own, then to its top, in ${name}`, async ({ app }) => {
    await app.render(site(history));
    await app.jump(500);
    await go(app, "push", "/post");
    await app.jump(900);
    await expectAt(app, "/post", "home", 900);
    await tap(app, "search");
    await expectAt(app, "/search", "search", 0);
    await go(app, "push", "/other");
    await app.jump(700);
    for (const [id, ...wanted] of [
      ["home", "/post", "home", 900],
      ["search", "/other", "search", 700],
      ["home", "/post", "home", 900],
      ["home", "/", "home", 500],
      ["home", "/", "home", 0],
    ]) {
      await tap(app, id);
      await expectAt(app, ...wanted);
    }
    await go(app, "back");
    await go(app, "back");
    await expectAt(app, "/other", "search", 700);
  });
}

test("a route that another tab's path leads to is that tab's, with its query @once", async ({ app }) => {
  await app.render(site(""));
  await go(app, "push", "/search?q=%E7%8C%AB");
  await expectAt(app, "/search", "search", 0);
  await app.jump(600);
  await tap(app, "home");
  await tap(app, "search");
  await expectAt(app, "/search", "search", 600);
  expect(await app.evaluate(() => location.search)).toBe("?q=%E7%8C%AB");
  await tap(app, "home");
  await go(app, "push", "/search");
  expect(await app.evaluate(() => location.search), "only a tab is led elsewhere").toBe("");
});

test("one route may be the last of two tabs, and the rule holds with no ScrollRestoration", async ({ app }) => {
  await app.render(site("memory", true, false));
  await go(app, "push", "/post");
  await tap(app, "search");
  await go(app, "back");
  await expectAt(app, "/post", "home", 0);
  await tap(app, "search");
  await app.click("#name");
  await go(app, "push", "/post");
  await expectAt(app, "/post", "search", 0);
  await tap(app, "home");
  await expectAt(app, "/post", "home", 0);
});

test("off, a tab leads to its own route @once", async ({ app }) => {
  await app.render(site("memory", false));
  await go(app, "push", "/post");
  await expectAt(app, "/post", "", 0);
  await tap(app, "search");
  await tap(app, "home");
  await expectAt(app, "/", "home", 0);
});
