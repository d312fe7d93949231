// Pages and steps for the tests of the reader's place.

import { expect } from "@playwright/test";
import { block, div, kit, range } from "./tree.js";

export const posts = (props) => kit("Posts", props);

export const rows = (from, count, style = "height:100px") =>
  range(from, from + count - 1, 1).map((n) => div({ style, "data-row": `Row ${n}` }, `Row ${n}`));

export const site = (page, { routes, restoration, shell = (outlet) => outlet, history = "memory" } = {}) =>
  kit(
    "Router",
    { history, has_outlet: true, routes: { "/": page, "/post": block(3000), ...routes } },
    kit("ScrollRestoration", restoration),
    shell(kit("Outlet")),
  );

export async function go(app, method, to) {
  await app.call("router", method, to);
  await app.settle(4);
}

/** The row at the top of the view, and how far up it is. */
export const topRow = (app) =>
  app.evaluate(() => {
    const row = [...document.querySelectorAll("[data-row]")]
      .filter((each) => each.getBoundingClientRect().bottom > 1)
      .sort((a, b) => a.getBoundingClientRect().top - b.getBoundingClientRect().top)[0];
    return row && `${row.dataset.row} at ${Math.round(row.getBoundingClientRect().top) + 0}`;
  });

export const expectTop = (app, row, timeout) => expect.poll(() => topRow(app), { timeout }).toMatch(row);

/** Scrolls on as the rows come. */
export async function readTo(app, position) {
  const step = () => app.jump(position).then(() => app.position());
  await expect.poll(step, { intervals: [20], timeout: 60_000 }).toBe(position);
  await expect.poll(() => app.attribute("#loader", "data-state")).not.toBe("loading");
  await app.catchUp();
}

export async function leave(app) {
  await go(app, "push", "/post");
  await app.clearLog();
}

export const loads = (...counts) => counts.map((count) => `load Row ${count}`);

/** In Chromium, this stands in for an engine with no scroll anchoring. */
export const NO_ANCHORING = "* { overflow-anchor: none }";
