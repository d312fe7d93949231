// `PullToRefresh` and `CollapsingHero`.

import { violations } from "../../support/axe.js";
import { asIos } from "../../support/ios.js";
import { expect, test } from "../../support/test.js";
import { bar, block, div, el, header, kit, pane } from "../../support/tree.js";

test.describe("pull to refresh", () => {
  const list = (props, ...first) =>
    kit("PullToRefresh", { ...props, attrs: { id: "list" } }, first, block(3000, "rows"));
  const state = (app) => app.attribute("#list", "data-state");
  /** How far the indicator reaches below the bar. */
  const reach = (app) =>
    app.evaluate(() => {
      const isShown = getComputedStyle(document.querySelector("[data-indicator]")).visibility === "visible";
      return isShown ? probe.box("[data-indicator]").bottom - 60 : 0;
    });
  const status = (app) => app.evaluate(() => document.querySelector("[role=status]").textContent);
  async function pull(app, move) {
    await app.hold(move);
    await app.lift();
    await app.catchUp();
  }

  test("resists, refreshes past its threshold, and shows until the future ends @touch", async ({ app }) => {
    await app.render(bar(), list());
    await app.hold({ down: 100 });
    expect([await state(app), await reach(app)]).toEqual(["pulling", 54]);
    await app.lift();
    await expect.poll(() => reach(app)).toBe(0);
    await app.hold({ down: 200 });
    expect([await state(app), await reach(app), await app.top("header"), await app.top("#rows")]).toEqual([
      "ready",
      84,
      0,
      60,
    ]);
    expect((await app.centre("[data-indicator]")).x).toBe(195);
    await app.lift();
    await expect.poll(() => reach(app)).toBe(64);
    await pull(app, { down: 200 });
    await app.expectLog(/refresh/, ["refresh"]);
    await app.call("work", "end");
    await expect.poll(() => reach(app)).toBe(0);
  });

  test("follows a finger while Rust is stopped, and when the touched row is replaced @touch", async ({ app }) => {
    await app.render(bar(), list({}, div({}, block(400, "row"))));
    await app.whileStalled(async () => {
      await app.hold({ down: 100 });
      await app.evaluate(() => document.querySelector("#row").remove());
      await app.touch("touchMove", { x: 200, y: 500 });
      expect(await reach(app)).toBe(84);
      await app.lift();
      await expect.poll(() => state(app)).toBe("refreshing");
    });
    await app.expectLog(/refresh/, ["refresh"]);
  });

  test("leaves scrolling, sideways swipes and inner scrollers alone @touch", async ({ app }) => {
    const strip = div({ id: "strip", style: "overflow-x:auto;height:100px" }, div("width:2000px;height:80px"));
    await app.render(bar(), list({}, strip, pane("height:200px", block(900))));
    await pull(app, { x: 300, y: 100, across: -200, down: 60 });
    await app.evaluate(() => document.querySelector("#pane").scrollTo(0, 400));
    await pull(app, { y: 180, down: 170 });
    const moved = await app.evaluate(() => [
      probe.scroller("#strip").scrollLeft > 100,
      probe.scroller("#pane").scrollTop < 300,
    ]);
    expect(moved).toEqual([true, true]);
    await app.jump(50);
    await pull(app, { y: 400, down: 300 });
    expect(await app.position()).toBe(0);
    await pull(app, { y: 700, down: -200 });
    expect(await app.position()).toBeGreaterThan(100);
    await app.expectLog(/refresh/, []);
  });

  test("works in a pane, round one and as one @touch", async ({ app }) => {
    const tall = "height:740px;overflow:auto";
    for (const tree of [
      pane(tall, list()),
      kit("PullToRefresh", { attrs: { id: "list" } }, pane(tall, block(3000))),
      kit("PullToRefresh", { attrs: { id: "list", style: tall } }, block(3000)),
    ]) {
      await app.render();
      await app.render(block(60), tree);
      await pull(app, { down: 200 });
      await expect.poll(() => reach(app)).toBe(64);
    }
  });

  test("is not for a drag on whatever lies over the list, though that is rendered inside it @touch", async ({
    app,
  }) => {
    const over = (style, attrs) => div({ style: `${style};inset:200px 0 auto;height:400px`, ...attrs }, block(300));
    for (const sheet of [
      over("position:fixed", { role: "dialog" }),
      over("position:fixed"),
      over("position:absolute", { role: "alertdialog" }),
    ]) {
      await app.render(bar(), list({}, sheet));
      await pull(app, { down: 200 });
      expect(await state(app)).toBe("idle");
    }
    await pull(app, { y: 120, down: 200 });
    await app.expectLog(/refresh/, ["refresh"]);
  });

  test.describe("belongs to one list @touch", () => {
    const named = (id, style, ...children) => kit("PullToRefresh", { attrs: { id, style } }, block(200), children);
    const refreshing = (app) =>
      app.evaluate(() => [...document.querySelectorAll("[data-state=refreshing]")].map(({ id }) => id));
    const hero = kit("Headroom", { large_title: kit("CollapsingHero", { stretch: true }, el("h1")) }, header());
    const row = (style, ...lists) => div("overflow-x:clip", div(`display:flex;${style}`, lists));
    const half = "flex:1";
    const CASES = {
      "under a hero": [[hero, named("a")], { y: 150 }, "a"],
      "under the bar of a hero": [[hero, named("a")], { y: 30 }, "a"],
      "the inner of two": [named("outer", "", named("inner")), { y: 300 }, "inner"],
      "the outer of two": [named("outer", "", named("inner")), { y: 100 }, "outer"],
      "the tab that is displayed": [[named("a", "display:none"), named("b")], { y: 500 }, "b"],
      "the tab that has slid in": [
        [hero, row("width:200%;translate:-50%", named("a", half), named("b", half))],
        { y: 150 },
        "b",
      ],
      "the column above the finger": [
        row("height:700px;align-items:start", named("a", half), named("b", half)),
        { x: 300, y: 400 },
        "b",
      ],
      "in a fixed sheet": [
        div({ role: "dialog", style: "position:fixed;inset:0;overflow:auto" }, named("a")),
        { y: 100 },
        "a",
      ],
    };
    for (const [name, [tree, from, owner]] of Object.entries(CASES)) {
      test(name, async ({ app }) => {
        await app.render(tree);
        await pull(app, { ...from, down: 200 });
        expect(await refreshing(app)).toEqual([owner]);
        await app.expectLog(/refresh/, ["refresh"]);
      });
    }
  });

  test("has `overscroll-behavior` on the window before any touch, in an iPhone's webview @only-phone", async ({
    app,
  }) => {
    const behaviour = () => app.evaluate(() => getComputedStyle(document.documentElement).overscrollBehaviorY);
    await app.render(bar(), list());
    expect(await behaviour()).toBe("auto");
    await app.render();
    await asIos(app, async () => {
      await app.render(bar(), list());
      expect(await behaviour()).toBe("contain");
    });
  });

  test("takes the browser's own gesture only while it is enabled @only-mobile", async ({ app }) => {
    const behaviour = () => app.evaluate(() => getComputedStyle(document.documentElement).overscrollBehaviorY);
    await app.render(bar(), list());
    expect(await behaviour()).toBe("contain");
    await app.render(bar(), list({ disabled: true }));
    await pull(app, { down: 200 });
    expect([await behaviour(), await app.log(/refresh/)]).toEqual(["auto", []]);
  });

  test("leaves the page to the reader's scrolling", async ({ app }) => {
    await app.render(bar(), list());
    await app.swipe(300);
    expect(await app.position()).toBeGreaterThan(250);
  });

  test("a handle starts it once, it is announced, and an error ends it", async ({ app }) => {
    await app.render(bar(), list({ indicator: block(30, "own") }));
    for (let n = 0; n < 2; n++) await app.call("PullToRefresh", "refresh");
    await app.expectLog(/refresh/, ["refresh"]);
    await app.settle();
    expect([await status(app), await app.top("#own")]).toEqual(["Refreshing", 94]);
    await app.call("work", "fail");
    await expect.poll(async () => [await reach(app), await status(app)]).toEqual([0, "Could not refresh."]);
    expect(await app.warnings()).toEqual([expect.stringMatching(/`on_refresh` failed: no network/)]);
    await app.call("PullToRefresh", "refresh");
    await app.expectLog(/refresh/, ["refresh", "refresh"]);
  });

  test.describe("a failure", () => {
    const hasFailed = (app) => app.evaluate(() => !!document.querySelector("#has-failed"));
    const note = (app) =>
      app.evaluate(() => {
        const element = document.querySelector("[data-failure]");
        return !!element && getComputedStyle(element).visibility === "visible" && probe.box("[data-failure]").top;
      });
    async function fail(app) {
      await app.render(bar({ always_pinned: true }), list({ failed_label: "Не вдалося оновити." }));
      await app.call("PullToRefresh", "refresh");
      await app.call("work", "fail");
      await expect.poll(() => status(app)).toBe("Не вдалося оновити.");
      await app.warnings();
    }

    test("shows under the bar, over rows that stay, until the next refresh", async ({ app }) => {
      await fail(app);
      expect([await note(app), await hasFailed(app), await app.top("#rows")]).toEqual([72, true, 60]);
      await app.jump(300);
      expect(await note(app)).toBe(72);
      await app.call("PullToRefresh", "refresh");
      expect([await note(app), await hasFailed(app)]).toEqual([false, false]);
      await app.call("work", "end");
      await expect.poll(() => status(app)).toBe("Refresh finished");
    });

    test("leaves the view after a while, and the handle still tells of it @only-web @clock", async ({ app }) => {
      await app.page.clock.install();
      await fail(app);
      expect([await note(app), await violations(app)]).toEqual([72, []]);
      await app.page.clock.fastForward(5000);
      expect([await note(app), await hasFailed(app)]).toEqual([false, true]);
    });
  });

  test("stays under the bar while the reader scrolls on, and lays nothing out for that @only-web", async ({ app }) => {
    await app.render(bar({ always_pinned: true }), list());
    await app.call("PullToRefresh", "refresh");
    await app.jump(300);
    const [resting, layouts] = [await reach(app), await app.layouts()];
    await app.jump(400, 500, 600);
    expect([await state(app), await reach(app), await app.layouts()]).toEqual(["refreshing", resting, layouts]);
    expect(resting).toBeGreaterThan(0);
  });

  test("its future outlives it, as a handler's does, and a successor starts idle @once", async ({ app }) => {
    await app.render(bar(), list());
    await app.call("PullToRefresh", "refresh");
    await app.render(bar(), list({ gone: true }));
    await app.render(bar(), list());
    await app.call("work", "end");
    await app.expectLog(/refresh/, ["refresh", "refreshed"]);
    expect(await state(app)).toBe("idle");
  });

  test("passes axe, and does not spin under reduced motion @only-web", async ({ app }) => {
    await app.page.emulateMedia({ reducedMotion: "reduce" });
    await app.render(bar(), list());
    await app.call("PullToRefresh", "refresh");
    expect([await reach(app), await app.evaluate(() => document.getAnimations().length)]).toEqual([64, 0]);
    expect(await violations(app.page)).toEqual([]);
  });
});

test.describe("a collapsing hero", () => {
  const hero = (props) => [
    kit(
      "Headroom",
      {
        large_title: kit(
          "CollapsingHero",
          { ...props, backdrop: div({ id: "picture", style: "background:#f00" }) },
          el("h1", {}, "Title"),
        ),
      },
      el("header", "height:60px"),
    ),
    block(3000, "content"),
  ];
  const look = async (app) => [
    await app.top("#picture"),
    await app.evaluate(() => +getComputedStyle(document.querySelector("[data-backdrop]")).opacity),
    await app.top("#content"),
  ];

  test("lies behind the title and the bar, lags the page and fades", async ({ app }) => {
    await app.render(hero());
    expect(await app.box("#picture")).toMatchObject({ top: 0, bottom: 260 });
    expect([await app.visible("h1"), await app.visible()]).toEqual([20, 60]);
    expect(await app.trace([100, 200, 0], () => look(app))).toEqual([
      [-50, 0.5, 160],
      [-100, 0, 60],
      [0, 1, 260],
    ]);
  });

  test("lays nothing out as it collapses, and only fades under reduced motion @only-web", async ({ app }) => {
    await app.render(hero());
    await app.jump(10);
    const before = await app.layouts();
    await app.jump(30, 60, 90, 120, 150);
    expect((await app.layouts()) - before).toBe(0);
    await app.page.emulateMedia({ reducedMotion: "reduce" });
    await app.jump(100);
    expect(await look(app)).toEqual([-100, 0.5, 160]);
    expect(await violations(app.page)).toEqual([]);
  });

  test("settles at its nearer end", async ({ app }) => {
    await app.render(hero({ settle: true }));
    for (const [stop, end] of [
      [140, 200],
      [70, 0],
    ]) {
      await app.jump(stop);
      await expect.poll(() => app.settle()).toBe(end);
    }
  });

  test("stretches under a finger and settles only once it lifts, with Rust stopped @touch", async ({ app }) => {
    await app.render(hero({ settle: true, stretch: true }));
    await app.whileStalled(async () => {
      await app.hold({ down: 200 });
      expect([(await app.box("#picture")).height, await app.top("#content")]).toEqual([344, 260]);
      await app.lift();
      await expect.poll(async () => (await app.box("#picture")).height).toBe(260);
      await app.hold({ y: 600, down: -150 });
      expect(await app.settle(30)).toBeLessThan(151);
      await app.lift();
      await expect.poll(() => app.settle()).toBe(200);
    });
  });

  test("warns outside a large title @once", async ({ app }) => {
    await app.render(kit("CollapsingHero"));
    expect(await app.warnings()).toEqual([expect.stringMatching(/CollapsingHero: it must be the `large_title`/)]);
  });
});
