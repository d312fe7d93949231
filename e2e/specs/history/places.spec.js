// The reader's place is content, and comes back with the rows that lead to it.

import { expectTop, go, leave, loads, posts, readTo, rows, site, topRow } from "../../support/places.js";
import { expect, test } from "../../support/test.js";
import { bar, block, div, el, html, kit, pane, range } from "../../support/tree.js";
import { defineVirtualRows } from "../../support/virtual-rows.js";

test.describe("coming back to a feed", () => {
  for (const [name, page, shell] of [
    ["the manual's feed", posts()],
    ["a feed with no keys in a pane", posts({ unkeyed: true }), (outlet) => pane("height:100vh", outlet)],
    ["a feed of blank rows @once", posts({ blank: true })],
    ["a feed from a resource", kit("ResourcePosts")],
    ["a feed over a footer @once", [posts(), block(500, "footer")]],
  ]) {
    test(`loads ${name} up to the same row, and moves the page once`, async ({ app }) => {
      app.pane = shell ? "#pane" : null;
      await app.render(site(page, { shell }));
      await readTo(app, 6030);
      await app.jump(3830);
      await leave(app);
      await app.evaluate((selector) => {
        probe.positions = new Set([0]);
        const note = () => probe.positions.add(probe.scroller(selector).scrollTop);
        addEventListener("scroll", note, true);
        probe.stop = () => removeEventListener("scroll", note, true);
      }, app.pane);
      await go(app, "back");
      await expectTop(app, "Row 38 at -30");
      await app.expectLog(/^load/, loads(0, 10, 20, 30, 40));
      expect(await app.evaluate(() => (probe.stop(), [...probe.positions]))).toEqual([0, 3830]);
    });
  }

  test("finds the row under rows that have come above it", async ({ app }) => {
    await app.render(site(posts({ unkeyed: true })));
    await readTo(app, 2030);
    await leave(app);
    await app.render(site(posts({ unkeyed: true, first: -25 })));
    await go(app, "back");
    await expectTop(app, "Row 20 at -30");
  });

  for (const [name, props, position, calls] of [
    ["has ended", { total: 15 }, 0, loads(0, 10, 15)],
    ["ends just short", { total: 26 }, 1800, loads(0, 10, 20, 26, 26)],
    ["fails", { fails_at: 10 }, 0, loads(0, 10)],
    ["has other rows now", { first: 1000 }, 2030, loads(...range(0, 80, 10))],
  ]) {
    test(`if the feed ${name}, ends within bounds at ${position} @once`, async ({ app }) => {
      await app.render(site(posts()));
      await readTo(app, 2030);
      await app.jump(1630, 2030);
      await leave(app);
      await app.render(site(posts(props)));
      await go(app, "back");
      await expect.poll(() => app.position()).toBe(position);
      await app.expectLog(/^load/, calls);
      await app.settle(10);
      await app.expectLog(/^load/, calls);
      await app.scroll(100);
      await app.warnings();
    });
  }

  test("the reader can take over, and no more is loaded", async ({ app }) => {
    await app.render(site(posts()));
    await readTo(app, 4000);
    await leave(app);
    await app.render(site(posts({ waits: true })));
    await go(app, "back");
    for (const count of [1, 2, 3]) {
      await expect.poll(async () => (await app.log(/^load/)).length).toBe(count);
      if (count === 3) await app.scroll(200);
      await app.call("work", "end");
    }
    await app.settle(10);
    await app.expectLog(/^load/, loads(0, 10, 20));
    expect(await app.position()).toBe(200);
  });

  test("a key or a press on the way leaves the place for the next return", async ({ app }) => {
    await app.render(site(posts()));
    await readTo(app, 3030);
    await leave(app);
    await app.render(site(posts({ waits: true })));
    await go(app, "back");
    await app.call("work", "end");
    await app.key("a");
    await app.pressAt({ x: 200, y: 300 });
    await app.call("work", "end");
    await go(app, "forward");
    await app.render(site(posts()));
    await go(app, "back");
    await expectTop(app, "Row 30 at -30");
  });

  test("Alt, which begins a shortcut, does not stop the return @once", async ({ app }) => {
    await app.render(site(posts()));
    await readTo(app, 3030);
    await leave(app);
    await app.render(site(posts({ waits: true })));
    await go(app, "back");
    await app.key("Alt");
    await app.render(site(posts()));
    await app.call("work", "end");
    await expectTop(app, "Row 30 at -30");
  });

  for (const [name, retry] of [
    ["after its pause", async () => {}],
    [
      "by the button @once",
      (app) =>
        app
          .evaluate(() => document.querySelector("#loader button").focus({ preventScroll: true }))
          .then(() => app.key("Enter")),
    ],
  ]) {
    test(`a call that fails on the way is made again ${name}`, async ({ app }) => {
      await app.render(site(posts()));
      await readTo(app, 3030);
      await leave(app);
      await app.render(site(posts({ waits: true })));
      await go(app, "back");
      for (const [count, end] of ["end", "end", "fail", "end", "end"].entries()) {
        await expect.poll(async () => (await app.log(/^load/)).length).toBe(count + 1);
        await app.call("work", end);
        if (end === "fail") await retry(app);
      }
      await expectTop(app, "Row 30 at -30");
      await app.expectLog(/^load/, loads(0, 10, 20, 20, 30, 40));
      expect(await app.warnings()).toEqual([expect.stringMatching(/no network/)]);
    });
  }

  for (const first of [0, -25]) {
    test(`a card is not taken for an earlier one with most of its words, from ${first} on @once`, async ({ app }) => {
      await app.render(site(kit("Cards", { feed: true })));
      await readTo(app, 4030);
      await leave(app);
      await app.render(site(kit("Cards", { feed: true, first })));
      await go(app, "back");
      await expectTop(app, "Row 40 at -30");
    });
  }

  for (const [name, style, start] of [
    ["a chat", "", 0],
    ["a reversed chat", "display:flex;flex-direction:column-reverse", -1],
  ]) {
    test(`loads ${name} back to its message`, async ({ app }) => {
      app.pane = "#pane";
      const shell = (outlet) => pane(`height:100vh;${style}`, div("flex:none", outlet));
      await app.render(site(posts({ edge: "top" }), { shell }));
      const reach = async () => {
        await app.jump(start * 1e5 + 1);
        return app.evaluate(() => document.querySelectorAll("[data-row]").length);
      };
      await expect.poll(reach).toBeGreaterThanOrEqual(40);
      await expect.poll(() => app.attribute("#loader", "data-state")).toBe("idle");
      await app.jump((await app.position()) + (await app.top("[data-row='Row 33']")) + 30);
      await expectTop(app, "Row 33 at -30");
      await leave(app);
      await go(app, "back");
      await expectTop(app, "Row 33 at -30");
    });
  }

  test("a reload does the same, and stores none of the rows' words @no-desktop", async ({ app }) => {
    const tree = kit("Router", { routes: { "/": posts() } }, kit("ScrollRestoration"));
    await app.render(tree);
    await readTo(app, 4030);
    await app.page.reload();
    await app.ready();
    await app.render(tree);
    await expectTop(app, "Row 40 at -30");
    expect(await app.evaluate(() => sessionStorage.getItem("dioxus-headroom positions"))).not.toMatch(/Row/);
  });
});

test.describe("a place is content", () => {
  const photos = range(0, 59, 1).map((n) => div({ style: "aspect-ratio:2", "data-row": `Photo ${n}` }));
  for (const [name, page] of [
    ["blank photos", photos],
    ["photos with captions", rows(0, 60, "aspect-ratio:2")],
    ["photos in a feed", posts({ row_style: "aspect-ratio:2", blank: true })],
  ]) {
    test(`${name} come back at the same one after a turn, each way`, async ({ app }) => {
      await app.resize(390, 800);
      await app.render(site(page));
      await readTo(app, 4000);
      const [row] = (await topRow(app)).split(" at ");
      for (const size of [
        [800, 390],
        [390, 800],
      ]) {
        const before = await app.box(`[data-row='${row}']`);
        await leave(app);
        await app.resize(...size);
        await go(app, "back");
        await expectTop(app, `${row} at`);
        const after = await app.box(`[data-row='${row}']`);
        expect(after.top / after.height).toBeCloseTo(before.top / before.height, 1);
      }
    });
  }

  test("it holds as pictures and rows come late above it, until the reader scrolls", async ({ app }) => {
    const page = (height, first = 0) => [block(height, "picture"), div({}, rows(first, 50 - first))];
    await app.render(site(page(300)));
    await app.jump(2330);
    await leave(app);
    await app.render(site(page(0)));
    await go(app, "back");
    for (const late of [page(0), page(300), page(300, -3)]) {
      await app.render(site(late));
      await expectTop(app, "Row 20 at -30");
    }
    await app.scroll(2400);
    await app.render(site([page(300, -3), block(100)]));
    expect(await app.position()).toBe(2400);
  });

  const story = (n, age) =>
    `<div data-row="Row ${n}" style="height:100px"><b>${age} minutes ago</b><p>Row ${n}</p><a href="/${n}">Read</a></div>`;
  const stories = (numbers, later) => html(numbers.map((n) => story(n, n + later)).join(""));
  for (const [name, after, expected] of [
    ["its time is now another row's", stories(range(-2, 50, 1), 3), "Row 20 at -30"],
    [
      "it was deleted",
      stories(
        range(-2, 50, 1).filter((n) => n !== 20),
        0,
      ),
      "Row 19 at -30",
    ],
  ]) {
    test(`the rows in view are where they were, though ${name} @once`, async ({ app }) => {
      await app.render(site(stories(range(0, 50, 1), 0)));
      await app.jump(2030);
      await leave(app);
      await app.render(site(after));
      await go(app, "back");
      await expectTop(app, expected);
    });
  }

  const declaring = (attribute, numbers, words) =>
    html(
      numbers
        .map((n) => `<div ${attribute}="${n + 9}" data-row="Row ${n}" style="height:100px">${words(n)}</div>`)
        .join(""),
    );
  for (const attribute of ["id", "aria-posinset", "aria-rowindex"]) {
    test(`${attribute} comes before words, which are other rows' by now @once`, async ({ app }) => {
      await app.render(site(declaring(attribute, range(0, 50, 1), (n) => `<b>${n} ч.</b><i>${n} ★</i>`)));
      await app.jump(2030);
      await leave(app);
      await app.render(site(declaring(attribute, range(-4, 50, 1), (n) => `<b>${n + 2} ч.</b><i>${n + 2} ★</i>`)));
      await go(app, "back");
      await expectTop(app, "Row 20 at -30");
    });
  }

  test("a link comes before an id that is only an index @once", async ({ app }) => {
    const list = (first) =>
      html(
        range(first, 50, 1)
          .map(
            (n) => `<div id="i${n - first}" data-row="Row ${n}" style="height:100px"><a href="/${n}">Lesen</a></div>`,
          )
          .join(""),
      );
    await app.render(site(list(0)));
    await app.jump(2030);
    await leave(app);
    await app.render(site(list(-3)));
    await go(app, "back");
    await expectTop(app, "Row 20 at -30");
  });

  for (const [name, attributes] of [
    ["", ""],
    [", and corrects its own scroll @once", "corrects"],
    [", and guesses them far too small @once", "guess=20"],
  ]) {
    test(`a virtual list comes back to its row, if it measures 20,000 as they show${name}`, async ({ app }) => {
      await app.evaluate(defineVirtualRows);
      await app.render(site(html(`<virtual-rows ${attributes}></virtual-rows>`)));
      const start = 7000 * (attributes.startsWith("guess") ? 20 : 60);
      await app.jump(...range(start, start + 15_000, 750));
      await app.settle(6);
      const place = await topRow(app);
      expect(place).toMatch(/^Row 7\d\d\d /);
      await leave(app);
      await go(app, "back");
      await expectTop(app, new RegExp(`^${place}$`));
    });
  }

  test("a virtual list comes back by its pixels, at another width too @once", async ({ app }) => {
    const list = (first) => div("height:9000px", block(first * 100), rows(first, 12));
    await app.render(site(list(40)));
    await app.jump(4030);
    await leave(app);
    await app.resize(700, 800);
    await app.render(site(list(0)));
    await go(app, "back");
    expect(await app.position()).toBe(4030);
  });

  for (const [dir, left] of [
    ["ltr", 500],
    ["rtl", -500],
  ]) {
    test(`a keyed carousel gets its sideways position back, in ${dir}`, async ({ app }) => {
      const slides = div(
        { id: "slides", dir, "data-scroll-key": "slides", style: "overflow-x:auto" },
        div("width:4000px;height:80px"),
      );
      await app.render(site([slides, rows(0, 30)]));
      await app.evaluate((to) => void (document.querySelector("#slides").scrollLeft = to), left);
      await app.jump(30);
      await leave(app);
      await go(app, "back");
      expect([await app.evaluate(() => document.querySelector("#slides").scrollLeft), await app.position()]).toEqual([
        left,
        30,
      ]);
    });
  }
});

test.describe("a route that is an overlay", () => {
  const list = el("main", "", rows(0, 40));
  const OVERLAYS = {
    "a modal with a lock": div("position:fixed;inset:0", kit("ScrollLock")),
    "a backdrop alone": div("position:fixed;inset:0"),
    "a small dialog": div({ role: "dialog", style: "position:fixed;bottom:0;height:50px;width:90px" }),
  };
  for (const [name, overlay] of Object.entries(OVERLAYS)) {
    test(`leaves the page still behind ${name}, however it is opened and closed`, async ({ app }) => {
      const routes = { "/+1": [list, overlay] };
      await app.render(bar(), site([list, null], { routes }));
      await app.jump(1500);
      await app.evaluate(() => {
        probe.positions = new Set([scrollY]);
        const note = () => probe.positions.add(scrollY);
        addEventListener("scroll", note);
        probe.stop = () => removeEventListener("scroll", note);
      });
      for (const step of [["push", "/+1"], ["back"], ["forward"], ["push", "/"]]) await go(app, ...step);
      expect(await app.evaluate(() => (probe.stop(), [...probe.positions]))).toEqual([1500]);
      expect(await app.evaluate(() => document.activeElement.localName)).not.toBe("main");
      await go(app, "push", "/post");
      expect(await app.position()).toBe(0);
    });
  }

  test("so it does with the browser's history, over a list that is made anew @no-desktop", async ({ app }) => {
    const routes = { "/": list, "/photo": [list, OVERLAYS["a modal with a lock"]] };
    await app.render(kit("Router", { routes }, kit("ScrollRestoration")));
    await app.jump(1500);
    await go(app, "push", "/photo");
    await expect.poll(() => app.position()).toBe(1500);
  });

  test("another page that opens with a dialog, or the same with a toast, starts at the top @once", async ({ app }) => {
    const routes = {
      "/other": [el("main", "", rows(100, 40)), OVERLAYS["a modal with a lock"]],
      "/+toast": [list, div("position:fixed;bottom:0;height:50px;width:200px")],
    };
    await app.render(site([list, null], { routes }));
    for (const to of Object.keys(routes)) {
      await app.jump(1500);
      await go(app, "push", to);
      expect(await app.position()).toBe(0);
      await go(app, "back");
    }
  });

  test("so does a dialog that opens a moment after its route has rendered", async ({ app }) => {
    await app.evaluate(() => {
      if (customElements.get("opens-late")) return;
      customElements.define(
        "opens-late",
        class extends HTMLElement {
          connectedCallback() {
            requestAnimationFrame(() => requestAnimationFrame(() => this.firstElementChild.showModal()));
          }
        },
      );
    });
    const routes = { "/+1": [list, html("<opens-late><dialog>Bild</dialog></opens-late>")] };
    await app.render(site([list, null], { routes }));
    await app.jump(1500);
    await go(app, "push", "/+1");
    expect([await app.position(), await app.evaluate(() => !!document.querySelector(":modal"))]).toEqual([1500, true]);
  });

  const CLOSED = {
    "not displayed": div({ "aria-modal": "true", role: "dialog", style: "display:none" }),
    "a closed dialog": el("dialog", {}, "Bild"),
    "hidden @once": div({ "aria-modal": "true", style: "position:fixed;inset:0;visibility:hidden" }),
    "off the screen @once": div({ "aria-modal": "true", style: "position:fixed;inset:0;translate:0 100%" }),
  };
  for (const [name, closed] of Object.entries(CLOSED)) {
    test(`only what is open is one, and not what is ${name}`, async ({ app }) => {
      const shell = (outlet) => [outlet, div({}, rows(900, 12)), closed];
      const routes = { "/": el("main", "", rows(0, 30)), "/post": [el("main", "", rows(100, 30)), closed] };
      await app.render(site(null, { routes, shell }));
      await go(app, "push", "/post");
      expect(await app.evaluate(() => document.activeElement.localName)).toBe("main");
      await go(app, "back");
      await app.jump(3200);
      await go(app, "push", "/post");
      expect(await app.position()).toBe(0);
    });
  }

  for (const history of ["memory", ""]) {
    test(`keep_position keeps it for the steps that it names ${history ? "in memory" : "@no-desktop"}`, async ({
      app,
    }) => {
      const routes = { "/": list, "/a": block(3000), "/b": block(3001) };
      await app.render(kit("Router", { routes, history }, kit("ScrollRestoration", { keeps: "/ /a" })));
      await app.jump(1500);
      await go(app, "push", "/a");
      await expect.poll(() => app.position()).toBe(1500);
      await go(app, "push", "/b");
      await expect.poll(() => app.position()).toBe(0);
    });
  }
});
