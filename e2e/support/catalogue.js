// Drives the fixture's search over a paged server.

import { expect } from "@playwright/test";
import { div, el } from "./tree.js";

export const ROW_STYLE = ".row { height: 100px; margin: 0; flex: none }";

/** Pages of these sizes. `name` gives the words of each row. */
export function pagesOf(sizes, name = (index) => `Row ${index}`) {
  let count = 0;
  return sizes.map((size) => Array.from({ length: size }, () => name(count++)));
}

const thrice = (node) => [node, node, node];

/** What apps show while they wait, given some words. */
export const PLACEHOLDERS = {
  "a line of words": (words) => el("p", {}, words),
  "a row of words": (words) => el("p", { class: "row" }, words),
  "three blank rows": () => thrice(el("p", { class: "row" })),
  "three rows of the same words": (words) => thrice(el("p", { class: "row" }, words)),
  "a box of blank cards": () => div({ class: "grid gap-4" }, thrice(div({ class: "h-24" }, thrice(div("height:9px"))))),
  "a ring and words": (words) => div({ class: "flex" }, div("height:24px"), div({}, words)),
  "a status of two lines": (words) => div({ role: "status" }, el("p", {}, words), el("p", {}, `${words} (2)`)),
};

export const shownRows = (app) =>
  app.evaluate(() => [...document.querySelectorAll("[data-row]")].map((row) => row.dataset.row));

/** Expects exactly these requests, such as "a 0", and that no more follow. */
export async function expectAsked(app, ...requests) {
  await expect
    .poll(async () => (await app.log(/^ask/)).length, { timeout: 20_000 })
    .toBeGreaterThanOrEqual(requests.length);
  await app.settle(10);
  await app.expectLog(
    /^ask/,
    requests.map((request) => `ask ${request}`),
  );
}

/** Ends each of these requests in turn, having seen that it is the only new one. */
export async function answer(app, requests, earlier = []) {
  for (const index of requests.keys()) {
    await expectAsked(app, ...earlier, ...requests.slice(0, index + 1));
    await app.call("work", "end");
  }
}

/** Lets this much of the page's time pass, in a test that has a fake clock. The reader keeps trying if `tries`. */
export async function pass(app, seconds, { tries = false } = {}) {
  for (let second = 0; second < seconds; second++) {
    if (tries) await app.swipe(100);
    await app.page.clock.fastForward(1000);
    await app.catchUp();
  }
}
