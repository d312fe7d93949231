// `loading` and `failed` are the whole truth.

import { answer, expectAsked, pagesOf, pass, ROW_STYLE, shownRows } from "../../support/catalogue.js";
import { expect, test } from "../../support/test.js";
import { block, el, kit } from "../../support/tree.js";

/** Nothing in the page could tell this from rows. */
const LIKE_ROWS = ["Eins", "Zwei", "Drei"].map((words) => el("p", { class: "row" }, words));
const catalogue = (sizes, props, placeholder = LIKE_ROWS) =>
  kit("Catalogue", { style: "told", pages: { a: pagesOf(sizes), b: pagesOf(sizes) }, ...props }, placeholder);
const state = (app) => app.attribute("#loader", "data-state");
const alerts = (app) =>
  app.evaluate(() => [...document.querySelectorAll("[role=alert]")].map((each) => each.textContent));

test.beforeEach(({ app }) => app.stylesheet(ROW_STYLE));

test("no call is made while a resource loads, even its own first page or a search", async ({ app }) => {
  await app.render(catalogue([6, 6, 6]));
  expect(await state(app)).toBe("loading");
  await answer(app, ["a 0", "a 1"]);
  await expect.poll(() => state(app)).toBe("idle");
  await app.call("catalogue", "search", "b");
  await answer(app, ["b 0", "b 1"], ["a 0", "a 1"]);
  expect(await shownRows(app)).toEqual(pagesOf([12])[0]);
});

test("pages of one row follow each other with no wait @once", async ({ app }) => {
  const pages = { a: [..."甲乙丙丁戊己庚辛壬癸子丑寅"].map((row) => [row]) };
  await app.render(catalogue([], { pages, answers: [0] }, null));
  await expect.poll(async () => (await shownRows(app)).length).toBe(12);
});

test("a call lasts for as long as the request does @only-web @clock", async ({ app }) => {
  await app.page.clock.install();
  await app.render(catalogue([3, 3, 3], {}, null));
  await answer(app, ["a 0"]);
  await expectAsked(app, "a 0", "a 1");
  await app.page.clock.fastForward("10:00");
  await pass(app, 3, { tries: true });
  await answer(app, ["a 1", "a 2"], ["a 0"]);
});

test("a call lasts until a signal has gone on and off, though it goes on late", async ({ app }) => {
  await app.render(catalogue([6, 6, 6], { style: "told by signals" }, el("p", { class: "row" }, "Un instant")));
  await answer(app, ["a 0", "a 1"]);
  await expectAsked(app, "a 0", "a 1");
  await expect.poll(() => state(app)).toBe("idle");
});

for (const [style, button] of [
  ["told", "[data-failure] button"],
  ["told by signals", "#again"],
]) {
  test(`a failure is announced, and a button or a try calls again: ${style}`, async ({ app }) => {
    await app.render(catalogue([12, 12], { style }, null));
    const asked = [];
    for (const act of [() => app.click(button), () => app.swipe(200)]) {
      await expectAsked(app, ...asked, "a 0");
      await app.call("work", "fail");
      await expect
        .poll(async () => [await state(app), await alerts(app)])
        .toEqual(["failed", ["Could not load more."]]);
      expect(await app.visible(button)).toBeGreaterThan(10);
      asked.push("a 0");
      await act();
    }
    await answer(app, ["a 0"], asked);
    await expect.poll(async () => [await state(app), await alerts(app)]).toEqual(["idle", []]);
  });
}

for (const style of ["told", "untold"]) {
  test(`Back loads the rows up to the reader's place: ${style}`, async ({ app }) => {
    const feed = catalogue(Array(9).fill(8), { style, answers: [20] }, el("p", { class: "row" }, "Un instant"));
    await app.render(
      kit("Router", { history: "memory", routes: { "/": feed, "/away": block(900) } }, kit("ScrollRestoration")),
    );
    await expect.poll(() => app.jump(3050).then(() => app.position()), { intervals: [20] }).toBe(3050);
    await app.call("router", "push", "/away");
    await app.clearLog();
    await app.call("router", "back");
    await expect.poll(() => app.position()).toBe(3050);
    expect(await app.top("[data-row='Row 30']")).toBe(-50);
    await expectAsked(app, ...[0, 1, 2, 3, 4, 5].map((page) => `a ${page}`));
  });
}
