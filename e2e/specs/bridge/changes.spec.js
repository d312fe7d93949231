// What a page that keeps changing costs, as counts of reads from its layout.

import { expect, test } from "../../support/test.js";
import { bar, block, div, el, html, kit, range } from "../../support/tree.js";

const corner = html("<b>0</b>", { id: "corner", style: "position:fixed;right:0;bottom:0" });
const parts = (count) =>
  range(1, count, 1)
    .map((n) => `<h2 id="s${n}">Part ${n}</h2><p style="height:200px;margin:0">Words</p>`)
    .join("");
const docs = (headings, ...more) => [
  bar(),
  div(
    "display:flex",
    el("main", "flex:1", html(parts(headings), { id: "text" }), ...more),
    kit(
      "Sticky",
      { attrs: { id: "side", style: "width:100px" } },
      kit("TableOfContents", { attrs: { style: "height:300px;overflow:auto" } }),
    ),
  ),
  corner,
];
const reveals = (count) => range(1, count, 1).map((n) => kit("Reveal", { margin: n % 2 ? 0 : -50 }, block(30)));

/** How often the kit reads a size, a place or a style while `change` takes effect. */
async function readsFor(app, change) {
  await app.settle(4);
  await app.evaluate(() => {
    probe.reads = 0;
    if (probe.isCounting) return;
    probe.isCounting = true;
    const names = ["getBoundingClientRect", "getClientRects", "scrollHeight", "clientHeight"];
    for (const [owner, name] of [...names.map((each) => [Element.prototype, each]), [window, "getComputedStyle"]]) {
      const { get, value } = Object.getOwnPropertyDescriptor(owner, name);
      Object.defineProperty(owner, name, {
        get() {
          probe.reads++;
          return get ? get.call(this) : value;
        },
      });
    }
  });
  await change();
  await app.settle(4);
  return app.evaluate(() => probe.reads);
}

const append = (app) => () =>
  app.evaluate(() =>
    document.querySelector("main").insertAdjacentHTML("beforeend", '<p style="height:300px;margin:0">More</p>'),
  );

test("a change that moves nothing causes no measure @no-desktop", async ({ app }) => {
  const list = html("<p>Row</p>", { id: "rows", style: "height:100px;overflow:hidden" });
  await app.render(kit("ScrollRestoration"), docs(20, list, reveals(5)));
  await app.jump(900);
  const tick = async () => {
    for (let n = 0; n < 5; n++) {
      for (const id of ["corner", "rows"]) document.getElementById(id).innerHTML = `<b>${n}</b>`;
      await probe.frame();
    }
  };
  expect(await readsFor(app, () => app.evaluate(tick))).toBe(0);
});

test("appended text costs the same at 200 headings and at 2,000 @only-web", async ({ app }) => {
  const counts = [];
  for (const headings of [200, 2000]) {
    await app.render();
    await app.render(docs(headings));
    await app.jump(900);
    counts.push(await readsFor(app, append(app)));
  }
  expect(counts[1]).toBe(counts[0]);
  expect(counts[0]).toBeLessThan(40);
});

test("appended text and an unmount cost the same with 50 Reveals and with 500 @only-web", async ({ app }) => {
  const counts = [];
  for (const count of [50, 500]) {
    const tree = (last) => [bar(), el("main", "", block(900), reveals(count), last)];
    await app.render();
    await app.render(tree(kit("Reveal", {}, block(30))));
    counts.push([await readsFor(app, append(app)), await readsFor(app, () => app.render(tree(null)))]);
  }
  expect(counts[1]).toEqual(counts[0]);
  expect(Math.max(...counts[0])).toBeLessThan(40);
});

test("all follow the page as it grows at its end", async ({ app }) => {
  await app.render(docs(6), block(1000));
  await app.jump(1200);
  expect(await app.attribute("#side", "data-state")).toBe("ended");
  for (let n = 0; n < 3; n++) await append(app)();
  await app.settle(4);
  expect([await app.attribute("#side", "data-state"), await app.top("#side")]).toEqual(["stuck-top", 0]);
  await app.jump(2100);
  expect([await app.attribute("#side", "data-state"), await app.attribute("[data-edge]", "data-at-end")]).toEqual([
    "ended",
    "false",
  ]);
});

test("two changes that cancel out are found when the reader scrolls", async ({ app }) => {
  await app.stylesheet("*{overflow-anchor:none}");
  await app.render(docs(12));
  await app.evaluate(() => {
    document.querySelector("#s3 + p").outerHTML = '<p style="height:390px;margin:0"></p>';
    document.querySelector("#s8 + p").outerHTML = '<p style="height:10px;margin:0"></p>';
  });
  await app.jump(1000);
  await expect.poll(() => app.attribute("[aria-current]", "data-section")).toBe("s4");
});

test("Rust hears nothing of a bar or a box that nothing reads, until something does @only-mobile", async ({ app }) => {
  const tree = (child) => [bar({}, child), div("height:3000px", kit("Sticky", {}, block(40)))];
  await app.render(tree(null));
  const messages = await app.countMessages();
  await app.jump(500, 400, 900);
  expect(await messages()).toBe(0);
  await app.render(tree(kit("Reader", { reads: "state" })));
  expect(await app.latest("state")).toBe("Unpinned");
});
