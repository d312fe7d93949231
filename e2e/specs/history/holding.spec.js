// With a `ScrollRestoration`, the row in view stays there while the page shows.

import { expectTop, NO_ANCHORING, rows, site, topRow } from "../../support/places.js";
import { expect, test } from "../../support/test.js";
import { bar, block, div, html, kit, pane, range } from "../../support/tree.js";

const row = (n) => `<div class="row" data-row="Row ${n}"><p style="margin:0">Zeile ${n}</p></div>`;
const list = html(range(0, 199, 1).map(row).join(""), { id: "list" });
const prepend = (app, count) =>
  app.evaluate(
    (markup) => document.querySelector("#list").insertAdjacentHTML("afterbegin", markup),
    range(-count, -1, 1).map(row).join(""),
  );

/** Waits for the kit's answer, and sees that nothing follows it. */
async function expectStill(app, place) {
  await app.settle(6);
  expect(await topRow(app)).toBe(place);
}

for (const [engine, css] of [
  ["as the engine is", ""],
  ["with no scroll anchoring @once", NO_ANCHORING],
]) {
  test.describe(engine, () => {
    test.beforeEach(({ app }) => app.stylesheet(`.row { height: 100px } ${css}`));

    for (const [name, shell] of [
      ["the window", undefined],
      ["a pane", (outlet) => pane("height:100vh", outlet)],
    ]) {
      test(`rows come above, and a picture comes late, in ${name}`, async ({ app }) => {
        app.pane = shell ? "#pane" : null;
        await app.render(site([block(0, "picture"), list], { shell }));
        await app.scroll(2030);
        await prepend(app, 5);
        await expectStill(app, "Row 20 at -30");
        await app.style("#picture", "height:333px");
        await expectStill(app, "Row 20 at -30");
        await app.style("[data-row='Row 21']", "height:400px");
        await expectStill(app, "Row 20 at -30");
      });
    }

    test("rows that come above as the reader scrolls do not move the rows in view", async ({ app }) => {
      await app.render(site(list));
      await app.jump(9000);
      await app.evaluate(async () => {
        const parent = document.querySelector("#list");
        for (let step = 0; step < 30; step++) {
          scrollBy(0, step < 15 ? 70 : -45);
          if (step % 4 === 1) parent.prepend(Object.assign(document.createElement("div"), { className: "row" }));
          await probe.frame();
        }
      });
      await expectStill(app, "Row 93 at -75");
    });

    test("a bar does not take that for the reader's scroll", async ({ app }) => {
      await app.render(bar(), site(list));
      await app.scroll(2400, 2090);
      await prepend(app, 5);
      await expectStill(app, "Row 20 at -30");
      expect(await app.visible()).toBe(60);
    });

    test("rows come above in a list with no keys, and as many go from its end", async ({ app }) => {
      await app.render(site(div({}, rows(0, 60))));
      await app.jump(2030);
      await app.render(site(div({}, rows(-5, 65))));
      await expectStill(app, "Row 20 at -30");
      await app.render(site(list));
      await app.jump(3030);
      await app.evaluate((markup) => {
        const parent = document.querySelector("#list");
        parent.lastElementChild.remove();
        parent.insertAdjacentHTML("afterbegin", markup);
      }, row(-1));
      await expectStill(app, "Row 30 at -30");
    });

    test("the phone turns, and rows of 200 px become 90", async ({ app }) => {
      await app.stylesheet(".row { height: 200px } @media (orientation: landscape) { .row { height: 90px } }");
      await app.resize(390, 800);
      await app.render(site(list));
      await app.jump(8100);
      await app.resize(800, 390);
      await expectTop(app, "Row 40 at -45");
      await app.resize(390, 800);
      await expectTop(app, "Row 40 at -100");
    });

    test("at the very top new rows show, and a row that moves away is not followed @once", async ({ app }) => {
      await app.render(site(list));
      await app.jump(900, 0);
      await prepend(app, 2);
      await expectStill(app, "Row -2 at 0");
      await app.jump(2230);
      await app.evaluate(() => document.querySelector("#list").prepend(document.querySelector("[data-row='Row 20']")));
      await app.settle(6);
      expect(await app.top("[data-row='Row 21']")).toBe(70);
    });

    test("an app that makes up for its rows itself is left alone @once", async ({ app }) => {
      await app.render(site(list));
      await app.jump(2030);
      await app.evaluate((markup) => {
        document.querySelector("#list").insertAdjacentHTML("afterbegin", markup);
        scrollTo(0, 2130);
      }, row(-1));
      await expectStill(app, "Row 20 at -30");
    });

    test("a chat's loader and the history do not both make up for its rows", async ({ app }) => {
      const chat = (most) => site(kit("Feed", { edge: "top", rows: 20, adds: 10, waits: true, most }));
      await app.render(chat(0));
      await app.jump(900);
      await app.render(chat(30));
      await app.scroll(130);
      const before = await app.top("#row17");
      await app.call("work", "end");
      await app.settle(6);
      expect([await app.top("#row17"), await app.position()]).toEqual([before, 1130]);
    });
  });
}
