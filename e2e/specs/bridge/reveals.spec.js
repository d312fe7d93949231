// What is in a bar or a stuck box is in view, and what is under one is not. For a long run, set LAYOUTS.

import { coveredPage } from "../../support/covered-pages.js";
import { expect, test } from "../../support/test.js";
import { article, bar, block, div, el, html, kit, page, range } from "../../support/tree.js";

const COUNT = +(process.env.LAYOUTS ?? 3);
const FIRST_SEED = { mobile: 100_000, desktop: 200_000, firefox: 300_000 };

const run = async (app, script, argument) => (await app.evaluate(script, argument), app.settle(4));
const strip = (...children) =>
  kit("Sticky", { attrs: { id: "strip", style: "height:50px;background:#cde" } }, children);
const link = el("a", { id: "link", href: "#heading", style: "position:fixed;top:400px;right:20px" }, "Go");
const heading = el("h2", { id: "heading" }, "Überschrift");

/** Each way of revealing an element that moved the page. */
function movesFor([selector, pane]) {
  const WAYS = {
    focus: (element) => element.focus(),
    "focus again": (element) => element.focus(),
    nearest: (element) => element.scrollIntoView({ block: "nearest" }),
    start: (element) => element.scrollIntoView(),
    "smooth centre": (element) => element.scrollIntoView({ block: "center", behavior: "smooth" }),
  };
  return (async () => {
    const moves = [];
    for (const element of document.querySelectorAll(selector))
      for (const [name, reveal] of Object.entries(WAYS)) {
        if (element.closest("[data-stuck=false]")) continue;
        const before = probe.scroller(pane).scrollTop;
        reveal(element);
        const after = await probe.settle(pane, 2);
        if (after !== before) moves.push(`${name} ${element.outerHTML}: ${before} to ${after}`);
      }
    document.activeElement.blur();
    return moves;
  })();
}

/** What lies over an element, if anything, and how far it is below the last thing that is stuck above it. */
function coverOf([selector, pane]) {
  const element = selector ? document.querySelector(selector) : document.activeElement;
  const { top, bottom, left, right } = element.getBoundingClientRect();
  const hits = [top + 2, bottom - 2].map((y) => document.elementFromPoint(left + 3, y));
  const above = [...document.querySelectorAll(".cover")]
    .map((cover) => cover.getBoundingClientRect())
    .filter((box) => box.bottom < top + 2 && box.left < right - 2 && box.right > left + 2);
  const line = Math.max(pane ? probe.box(pane).top : 0, ...above.map((box) => box.bottom));
  const what = `${element.outerHTML} at ${top}`;
  return {
    what,
    over: hits.filter((hit) => hit !== element).map((hit) => hit?.outerHTML.slice(0, 90)),
    gap: top - line,
  };
}

for (const n of range(1, COUNT, 1)) {
  test(`in layout ${n}, Tab and links end uncovered, and what is stuck is in view ${n > 1 ? "@slow-on-desktop" : ""}`, async ({
    app,
    kind,
  }) => {
    const { tree, pane, css } = coveredPage(n + (FIRST_SEED[kind] ?? 0));
    await app.stylesheet(css);
    await app.render(html('<button id="start">Start</button>'), tree);
    app.pane = pane;
    const stops = await app.evaluate(() => document.querySelectorAll(".held,.row>:not(h2)").length);
    await run(app, () => document.querySelector("#start").focus());
    for (const key of [...Array(stops).fill("Tab"), ...Array(stops - 1).fill("Shift+Tab")]) {
      const before = await app.position();
      await app.key(key);
      const { over, what } = await app.evaluate(coverOf, [null, pane]);
      expect(over, `${key} from ${before} to ${await app.position()}, for ${what}`).toEqual([]);
    }

    const ids = await app.evaluate(() => [...document.querySelectorAll(".row>h2")].map(({ id }) => `#${id}`));
    for (const href of ids.flatMap((id, i) => (i % 2 ? [] : [ids.at(-1 - i), id]))) {
      await run(
        app,
        (to) => {
          const anchor = document
            .querySelector("#start")
            .insertAdjacentElement("afterend", document.createElement("a"));
          Object.assign(anchor, { href: to }).click();
          anchor.remove();
        },
        href,
      );
      const { over, gap } = await app.evaluate(coverOf, [href, pane]);
      expect(over, href).toEqual([]);
      // A bar that is still in its place takes no more room than it has there.
      if ((await app.position()) > 60) expect(gap, href).toBeLessThan(2);
    }

    for (const positions of [[700], [1300, 1200]]) {
      await app.jump(...positions);
      expect(await app.evaluate(movesFor, [".held", pane])).toEqual([]);
    }
  });
}

test.describe("what is in a bar is in view", () => {
  const items = range(0, 39, 1).map((n) => `<div id="item${n}" tabindex="-1" style="height:30px">${n}</div>`);
  const list = html(items.join(""), { id: "list", style: "position:absolute;top:30px;height:200px;overflow:auto" });

  test("for a menu library, even where the app has scroll padding of its own", async ({ app }) => {
    await app.render(page({}, html('<button class="held">A</button><input class="held">')));
    await app.jump(1500, 1400);
    expect(await app.evaluate(movesFor, [".held"])).toEqual([]);
    await app.stylesheet("html{scroll-padding-top:90px}");
    await app.settle();
    expect(await app.evaluate(movesFor, [".held"])).toEqual([]);
  });

  test("and a list in it still scrolls to its items", async ({ app }) => {
    await app.render(page({}, list));
    await app.jump(1500, 1400);
    for (const [item, top] of [
      [20, 200],
      [9, 30],
      [10, 60],
    ]) {
      const position = await run(
        app,
        (n) => document.querySelector(`#item${n}`).scrollIntoView({ block: "nearest" }),
        item,
      );
      expect([position, await app.top(`#item${item}`)]).toEqual([1400, top]);
    }
  });

  // WebKitGTK 2.50 stops the glide in a plain page too.
  test("and revealing it does not stop the app's own glide @no-desktop", async ({ app }) => {
    await app.render(page({}, el("button", { id: "tab" }, "Tab")));
    await app.jump(1500, 1400);
    await run(app, () => {
      scrollTo({ top: 200, behavior: "smooth" });
      document.querySelector("#tab").scrollIntoView({ block: "nearest", inline: "center", behavior: "smooth" });
    });
    await expect.poll(() => app.settle()).toBe(200);
  });

  test("as is a field in a Sticky under a hidden bar, also while the reader types", async ({ app }) => {
    await app.render(bar(), strip(html('<button class="held">A</button><input id="field" class="held">')), block(3000));
    await app.jump(1400);
    expect(await app.evaluate(movesFor, [".held"])).toEqual([]);
    await app.click("#field");
    for (const key of ["a", "b", "ArrowLeft"]) await app.key(key);
    expect([await app.position(), await app.visible()]).toEqual([1400, 0]);
  });
});

test.describe("what is under a Sticky is not", () => {
  const JUMPS = {
    "a link": (app) => app.click("#link"),
    scrollIntoView: (app) => run(app, () => document.querySelector("#heading").scrollIntoView()),
  };
  for (const [name, jump] of Object.entries(JUMPS)) {
    test(`${name} lands clear of a strip, and takes no room for a sidebar or a strip that has ended`, async ({
      app,
    }) => {
      const sidebar = kit("Sticky", { attrs: { style: "width:60%;height:300px" } });
      for (const [tree, top] of [
        [[bar(), strip(), block(900), heading, block(2000)], 110],
        [[strip(), block(900), heading, block(2000)], 50],
        [div("display:flex", sidebar, div("flex:1", block(900), heading, block(2000))), 0],
        [[div({}, strip(), block(900)), heading, block(2000)], 0],
      ]) {
        await app.render();
        await app.render(tree, link);
        await app.jump(1800);
        await jump(app);
        await expect.poll(() => app.top("#heading")).toBe(top);
      }
    });
  }

  test("a hash that a script sets, or that the page had before the strip came, lands clear @once", async ({ app }) => {
    const tree = (hasStrip) => [hasStrip ? strip() : block(50), block(900), heading, block(2000)];
    await app.render(tree(false));
    await run(app, () => void (location.hash = "heading"));
    await app.render(tree(true));
    expect(await app.top("#heading")).toBe(50);
    await run(app, () => void (location.hash = "top"));
    await run(app, () => void (location.hash = "heading"));
    expect(await app.top("#heading")).toBe(50);
  });

  test("a contents entry lands clear, and its section stays the active one", async ({ app }) => {
    const contents = kit("TableOfContents", { attrs: { style: "position:fixed;top:300px;right:0" } });
    await app.render(contents, strip(), article([100, 1000, 2000]));
    await app.click("[data-section=s1]");
    await expect.poll(() => app.top("#s1")).toBe(50);
    await app.settle(6);
    await app.jump((await app.position()) + 10);
    expect(await app.attribute("[aria-current]", "data-section")).toBe("s1");
  });
});

test("the browser's own methods are back once the last bar and box have gone", async ({ app }) => {
  const areNative = () =>
    [Element.prototype.scrollIntoView, HTMLElement.prototype.focus].map((method) => /native/.test(method));
  await app.render(bar(), strip(), block(2000));
  await app.render(block(2000));
  expect(await app.evaluate(areNative)).toEqual([true, true]);
});
