// `LoadMore` and `use_scroll`.

import { expect, test } from "../../support/test.js";
import { bar, block, div, kit, pane } from "../../support/tree.js";

test.describe("load more", () => {
  const feed = ({ label, ...props }) => kit("Feed", { edge: "bottom", ...props }, label && div("height:30px", label));
  async function expectLoads(app, ...counts) {
    await expect.poll(async () => (await app.log(/^load/)).length).toBeGreaterThanOrEqual(counts.length);
    await app.settle(6);
    await app.expectLog(
      /^load/,
      counts.map((count) => `load ${count}`),
    );
  }

  test("calls as the reader nears the end, once at a time", async ({ app }) => {
    await app.render(feed({ rows: 20, adds: 10, waits: true }));
    await app.scroll(880);
    await expectLoads(app);
    await app.scroll(920, 700, 1200);
    await expectLoads(app, 20);
    await app.call("work", "end");
    await app.scroll(1920);
    await expectLoads(app, 20, 30);
  });

  for (const [name, wrap, counts] of [
    ["a page", (rows) => rows, [0, 4, 8]],
    ["a pane", (rows) => pane("height:400px", rows), [0, 4]],
  ]) {
    test(`calls again until ${name} is full`, async ({ app }) => {
      await app.render(wrap(feed({ adds: 4 })));
      await expectLoads(app, ...counts);
    });
  }

  test("goes on in a grid whose row is not yet full, and stops when disabled @once", async ({ app }) => {
    await app.render(div("display:grid;grid-template-columns:repeat(5,1fr)", feed({ adds: 1, most: 4 })));
    await expectLoads(app, 0, 1, 2, 3);
  });

  test("after a call that adds nothing or fails, waits for the reader to leave and return @once", async ({ app }) => {
    await app.render(feed({ rows: 20, waits: true }));
    await app.scroll(1000);
    await app.call("work", "end");
    await app.scroll(1200);
    await expectLoads(app, 20);
    await app.scroll(500, 1200);
    await app.call("work", "fail");
    await expectLoads(app, 20, 20);
    expect(await app.warnings()).toEqual([expect.stringMatching(/`on_load` failed: no network/)]);
  });

  const CHATS = {
    "the window": [(rows) => [bar(), rows], {}],
    "the window, under a date that stays first": [(rows) => [bar(), rows], { label: "Aujourd’hui" }],
    "a pane with no keys": [(rows) => pane("height:600px", rows), { unkeyed: true }],
    "a reversed pane": [
      (rows) => pane("height:600px;display:flex;flex-direction:column-reverse", rows),
      { reversed: true },
    ],
  };
  for (const [name, [wrap, more]] of Object.entries(CHATS)) {
    test(`holds the reader's place as earlier rows arrive in ${name}`, async ({ app }) => {
      const tree = (most) => wrap(feed({ edge: "top", rows: 20, adds: 10, waits: true, most, ...more }));
      app.pane = name.startsWith("the window") ? null : "#pane";
      const start = more.reversed ? -1400 : 0;
      await app.render(tree(0));
      await app.jump(start + 900);
      await app.render(tree(99));
      await (more.label ? app.jump(0) : app.scroll(start + 200));
      await expectLoads(app, 20);
      await app.scroll(start);
      const before = await app.top("#row17");
      await app.call("work", "end");
      await app.settle(4);
      expect([await app.top("#row17"), await app.top("#row27")]).toEqual([before, before - 1000]);
      await expectLoads(app, 20);
      if (!app.pane) expect(await app.visible()).toBe(60);
    });
  }
});

test.describe("use_scroll", () => {
  const reading = (reads, more) => [kit("use_scroll", { reads, ...more }), block(3000)];

  test("gives the position, the direction and the distance to each end", async ({ app }) => {
    await app.render(
      ["position", "direction", "ends"].map((reads) => kit("use_scroll", { reads })),
      block(3000),
    );
    const all = () => Promise.all(["position", "direction", "ends"].map((name) => app.latest(name)));
    await expect.poll(all).toEqual(["0", "None", "0 2200"]);
    await app.scroll(500);
    await expect.poll(all).toEqual(["500", "Some(Down)", "500 1700"]);
    await app.scroll(400);
    await expect.poll(all).toEqual(["400", "Some(Up)", "400 1800"]);
  });

  test("says when and how fast the page scrolls @once", async ({ app }) => {
    await app.render(kit("use_scroll", { reads: "speed" }), reading("is_scrolling"));
    await app.scroll(500);
    await app.expectLog(/^is_scrolling/, ["is_scrolling false", "is_scrolling true", "is_scrolling false"]);
    const speeds = (await app.log(/^speed/)).map((line) => +line.split(" ")[1]);
    expect([Math.max(...speeds) > 1000, speeds.at(-1)]).toEqual([true, 0]);
  });

  test("scrolls a named pane, and warns of a bad position", async ({ app }) => {
    app.pane = "#pane";
    await app.render(pane("height:200px", block(1000)), reading("position", { scroller: "#pane" }));
    await app.call("scroll", "scroll_to", 5000);
    await expect.poll(() => app.latest("position")).toBe("800");
    await app.call("scroll", "jump_to", 100);
    await app.call("scroll", "jump_to", "NaN");
    expect([await app.position(), await app.evaluate(() => scrollY)]).toEqual([100, 0]);
    expect(await app.warnings()).toEqual([expect.stringMatching(/use_scroll: the position/)]);
  });

  test("sends only what is read @only-mobile", async ({ app }) => {
    await app.render(reading("nothing"));
    const messages = await app.countMessages();
    await app.jump(100, 200, 300);
    expect(await messages()).toBe(0);
    await app.render(reading("direction"));
    await expect.poll(() => app.latest("direction")).toBe("Some(Down)");
    await app.catchUp();
    const before = await messages();
    await app.jump(400, 500, 600);
    expect(await messages()).toBe(before);
  });
});
