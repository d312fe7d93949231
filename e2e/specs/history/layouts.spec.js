// A place in each of the usual ways of laying out a long list.

import { go, leave, NO_ANCHORING, site } from "../../support/places.js";
import { expect, test } from "../../support/test.js";
import { html, range } from "../../support/tree.js";

const cell = (n, tag = "div", style = "") =>
  `<${tag} data-n="${n}" style="height:${60 + (Math.abs(n) % 4) * 20}px;${style}">خبر ${n}</${tag}>`;
const each = (first, render) => range(first, 1199, 1).map(render).join("");
const inPages = (first) =>
  range(first, 1199, 12)
    .map(
      (from) =>
        `<section>${range(from, from + 11, 1)
          .map((n) => cell(n))
          .join("")}</section>`,
    )
    .join("");

const LAYOUTS = {
  "a table with a head that sticks": (first) =>
    `<table style="border-spacing:0;width:100%"><thead style="position:sticky;top:0"><tr><th>Titel<tbody>${each(first, (n) => `<tr>${cell(n, "td")}<td>—`)}</table>`,
  "a grid, right to left": (first) =>
    `<div dir="rtl" style="display:grid;grid-template-columns:repeat(3,1fr);gap:9px">${each(first, (n) => cell(n))}</div>`,
  "rows that make no box": (first) =>
    `<div style="display:grid;grid-template-columns:1fr 3fr">${each(first, (n) => `<div style="display:contents"><b>•</b>${cell(n)}</div>`)}</div>`,
  "a wrapper for each page": inPages,
  "a list beside a sidebar": (first) =>
    `<div style="display:flex"><aside style="width:150px">Themen</aside><ul style="flex:1;margin:0">${each(first, (n) => cell(n, "li"))}</ul></div>`,
  "a reversed pane": (first) =>
    range(first, 1199, 1)
      .map((n) => cell(n, "div", "flex:none"))
      .join(""),
};

for (const [name, markup] of Object.entries(LAYOUTS)) {
  test(`${name} holds its row under new ones, and comes back to it @once`, async ({ app }) => {
    const isReversed = name.includes("reversed");
    const REVERSED = "height:100vh;overflow-y:auto;display:flex;flex-direction:column-reverse";
    const tree = (first) => site(html(markup(first), isReversed ? { id: "pane", style: REVERSED } : {}));
    app.pane = isReversed ? "#pane" : null;
    await app.stylesheet(NO_ANCHORING);
    await app.render(tree(0));
    await app.jump((await app.position()) + (await app.top("[data-n='600']")) - 40);
    for (const [first, leaves] of [
      [-12, false],
      [-36, true],
    ]) {
      if (leaves) await leave(app);
      await app.render(tree(first));
      if (leaves) await go(app, "back");
      await expect.poll(() => app.top("[data-n='600']")).toBe(40);
    }
  });
}
