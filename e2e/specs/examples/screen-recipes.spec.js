// The recipes for tabs, a chat, a table and a virtual list, as they are in `examples/recipes`.

import { expect, test } from "../../support/test.js";
import { kit } from "../../support/tree.js";

async function readTo(app, position) {
  await expect.poll(() => app.jump(position).then(() => app.position())).toBe(position);
  await app.catchUp();
}

test("tabs keep their places under a strip that stays stuck", async ({ app }) => {
  await app.render(kit("TabsRecipe"));
  await readTo(app, 3000);
  await app.click("[href='/replies']");
  await expect.poll(() => app.top("[data-hr-stick-to]")).toBe(52);
  expect(await app.top("main p")).toBeLessThan(130);
  await app.click("[href='/']");
  await expect.poll(() => app.position()).toBe(3000);
});

test("a chat opens at its newest message, and follows a reply", async ({ app }) => {
  const gap = async () => (await app.top("[data-hr-stick-to]")) - (await app.box("[role=log] > p:last-of-type")).bottom;
  await app.render(kit("ChatRecipe"));
  expect([await gap(), await app.attribute("[role=log] > p", "id")]).toEqual([16, "message-80"]);
  await app.click("input");
  for (const key of ["a", "Enter"]) await app.key(key);
  await expect
    .poll(() => app.evaluate(() => document.querySelector("#message-121")?.textContent.length), { timeout: 20_000 })
    .toBe(1920);
  await expect.poll(gap).toBe(16);
});

test("a table loads rows under a head that sticks, and Shift+Tab stays clear of it", async ({ app }) => {
  await app.render(kit("TableRecipe"));
  await readTo(app, 4000);
  expect(await app.top("thead")).toBe(0);
  await app.click("tbody tr:nth-child(97) input");
  for (let presses = 0; presses < 5; presses++) await app.key("Shift+Tab");
  expect((await app.top(":focus")) - (await app.box("thead")).bottom).toBeGreaterThanOrEqual(0);
  expect(await app.visible(":focus")).toBeGreaterThan(15);
});

test("a virtual list comes back to its row @once", async ({ app }) => {
  await app.render(kit("VirtualListRecipe"));
  await readTo(app, 450_000);
  const top = await app.top("[href='/row/7508']");
  await app.click("[href='/row/7508']");
  await expect.poll(() => app.position()).toBe(0);
  await app.evaluate(() => history.back());
  await expect.poll(() => app.top("[href='/row/7508']").catch(() => null)).toBe(top);
});
