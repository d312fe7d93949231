// One need makes one call, and a failure is never a dead end.

import { expect, test } from "../../support/test.js";
import { block, div, el, kit, pane } from "../../support/tree.js";

const posts = (props) => kit("Posts", props);
const state = (app) => app.attribute("#loader", "data-state");
const count = async (app, pattern = /^load/) => (await app.log(pattern)).length;

async function expectLines(app, pattern, ...lines) {
  await expect.poll(() => count(app, pattern)).toBeGreaterThanOrEqual(lines.length);
  await app.settle(10);
  await app.expectLog(pattern, lines);
}
const expectLoads = (app, ...calls) => expectLines(app, /^load/, ...calls.map((call) => `load ${call}`));

async function fill(app) {
  for (const calls of [1, 2]) {
    await expect.poll(() => count(app)).toBe(calls);
    await app.call("work", "end");
  }
  await app.clearLog();
}

test.describe("one need, one call", () => {
  // The list's end is just in view, just above the view, or far above it. Only an engine with scroll anchoring keeps
  // the reader in the footer. Elsewhere the new rows come into view, and their end is near again.
  for (const [height, anchored, unanchored] of [
    [790, 2, 2],
    [850, 1, 2],
    [3000, 0, 0],
  ]) {
    test(`the end of a page with a ${height} px footer loads only what the view needs`, async ({ app, kind }) => {
      await app.render(posts(), div(`height:${height}px`, "The end"));
      await expectLoads(app, "Row 0", "Row 10");
      await app.clearLog();
      await app.jump(1e5);
      await app.settle(30);
      await expectLoads(app, ...["Row 20", "Row 30"].slice(0, kind === "desktop" ? unanchored : anchored));
    });
  }

  for (const [name, spinner] of [
    ["nothing", null],
    ["a word like its rows", el("p", "", "Loading…")],
    ["a skeleton @once", [1, 2, 3].map(() => div({ class: "skeleton", style: "height:20px" }))],
  ]) {
    test(`a resource that shows ${name} is asked once for each page, though the reader leaves and returns`, async ({
      app,
    }) => {
      await app.render(kit("ResourcePosts", { waits: true }, spinner));
      await expectLines(app, /^bump/, "bump 1");
      await app.call("work", "end");
      await expectLines(app, /^bump/, "bump 1", "bump 2");
      await app.call("work", "end");
      await expect.poll(() => state(app)).toBe("idle");
      await app.jump(1200, 100, 1200);
      await expectLines(app, /^bump/, "bump 1", "bump 2", "bump 3");
      expect([await state(app), await app.attribute("#busy", "id")]).toEqual(["loading", "busy"]);
      await app.jump(0);
      await app.call("work", "end");
      await expect.poll(() => app.attribute("#busy", "id")).toBeFalsy();
    });
  }

  test("a spinner beside a list that has ended is no growth", async ({ app }) => {
    await app.render(posts({ total: 3, shows_state: true }));
    await expectLoads(app, "Row 0", "Row 3");
  });

  const HIDDEN = {
    "a tab that has slid aside": ["overflow:hidden", "translate:100%", "#inner", "translate:0"],
    "an invisible tab @once": ["", "visibility:hidden", "#inner", "visibility:visible"],
    "a shut accordion @once": ["height:0;overflow:hidden", "min-height:9px", "#outer", "height:auto"],
  };
  for (const [name, [outer, inner, selector, shown]] of Object.entries(HIDDEN)) {
    test(`a feed in ${name} waits until it shows`, async ({ app }) => {
      await app.render(div({ id: "outer", style: outer }, div({ id: "inner", style: inner }, posts())));
      await expectLoads(app);
      await app.style(selector, shown);
      await expectLoads(app, "Row 0", "Row 10");
    });
  }

  test("a feed in a pane far down the page waits for the reader", async ({ app }) => {
    await app.render(block(3000), pane("height:300px", posts()));
    await expectLoads(app);
    await app.jump(2400);
    await expectLoads(app, "Row 0");
  });

  test("a row of a table can be the loader", async ({ app }) => {
    await app.render(kit("TablePosts"));
    await expectLoads(app, "Row 0", "Row 10");
    await app.scroll(1000);
    await expectLoads(app, "Row 0", "Row 10", "Row 20");
    expect([await app.top("tr#loader"), await state(app)]).toEqual([2000, "idle"]);
  });
});

test.describe("a new list starts afresh", () => {
  for (const unkeyed of [false, true]) {
    test(`after a call that found no more, ${unkeyed ? "in the same elements" : "with keys"}`, async ({ app }) => {
      await app.render(posts({ total: 4, unkeyed }));
      await expectLoads(app, "Row 0", "Row 4");
      await app.call("posts", "search", "Cat");
      await expectLoads(app, "Row 0", "Row 4", "Cat 4");
    });
  }

  test("during a call, whose rows then never come", async ({ app }) => {
    await app.render(posts({ waits: true }));
    await fill(app);
    await app.jump(1200);
    await app.call("posts", "search", "Cat");
    await expectLines(app, /^(load|ended)/, "load Row 20", "ended Row 20", "load Cat 4");
    await app.call("work", "end");
    const words = () => app.evaluate(() => [...document.querySelectorAll("[data-row]")].map((row) => row.textContent));
    await expect.poll(words).toEqual(Array.from({ length: 14 }, (_, n) => `Cat ${n}`));
  });

  test("when the app resets it", async ({ app }) => {
    await app.render(posts({ waits: true }));
    await expectLoads(app, "Row 0");
    await app.call("posts", "reset");
    await expectLines(app, /^(load|ended)/, "load Row 0", "ended Row 0", "load Row 0");
  });
});

test.describe("a failure", () => {
  async function fail(app, tree) {
    await app.render(tree);
    await expectLoads(app, "Row 0");
    await app.call("work", "fail");
    await expect.poll(() => state(app)).toBe("failed");
    expect(await app.warnings()).toEqual([expect.stringMatching(/`on_load` failed: no network/)]);
  }
  const alerts = (app) =>
    app.evaluate(() => [...document.querySelectorAll("[role=alert]")].map((each) => each.textContent));

  for (const [name, act] of Object.entries({
    "a try at scrolling": (app) => app.swipe(200),
    "a key @once": (app) => app.key("PageDown"),
    "the network's return": (app) => app.evaluate(() => void dispatchEvent(new Event("online"))),
    "retry()": (app) => app.call("posts", "retry"),
    "its own button": (app) => app.click("[data-failure] button"),
  })) {
    test(`is announced, and ${name} calls again`, async ({ app }) => {
      await fail(app, posts({ waits: true }));
      expect([await alerts(app), (await app.visible("[data-failure] button")) > 10]).toEqual([
        ["Could not load more."],
        true,
      ]);
      await act(app);
      await expectLoads(app, "Row 0", "Row 0");
      expect([await alerts(app), await state(app)]).toEqual([[], "loading"]);
    });
  }

  test("is the app's to show once it reads the handle, and what it shows causes no call", async ({ app }) => {
    await fail(app, posts({ waits: true, shows_state: true }));
    expect([await app.visible("#sorry"), await app.evaluate(() => !!document.querySelector("[data-failure]"))]).toEqual(
      [20, false],
    );
    await app.call("posts", "retry");
    await expectLoads(app, "Row 0", "Row 0");
    await app.call("work", "fail");
    await expectLoads(app, "Row 0", "Row 0");
  });

  test("is not repeated for each turn of the wheel @only-web @clock", async ({ app }) => {
    await fail(app, posts({ waits: true }));
    await app.page.clock.install();
    const times = [];
    for (let second = 0; second < 16; second++) {
      await app.swipe(100);
      await app.page.clock.fastForward(1000);
      await app.catchUp();
      if ((await state(app)) === "loading" && times.push(second)) await app.call("work", "fail");
    }
    expect(times.length).toBeGreaterThanOrEqual(3);
    expect(times.length).toBeLessThanOrEqual(5);
  });

  test("leaves nothing behind", async ({ app }) => {
    await app.render();
    const before = await app.leftovers();
    await fail(app, posts({ waits: true }));
    await app.render();
    expect([await app.leftovers(), await alerts(app)]).toEqual([before, []]);
  });
});
