// What the reader's place costs, as counts of the elements that are read and the nodes that are kept.

import { addProbe } from "../../support/in-page.js";
import { expectTop, go, leave, readTo, site } from "../../support/places.js";
import { expect, test } from "../../support/test.js";
import { block, html, kit, pane, range } from "../../support/tree.js";

/** Counts each read of an element's attributes, box or style, and each element that a search of the page goes through. */
function countReads() {
  probe.reads = 0;
  const count = (owner, name, cost = () => 1) => {
    const real = owner[name];
    owner[name] = function (...given) {
      if (probe.isCounting) probe.reads += cost(this);
      return real.apply(this, given);
    };
  };
  for (const name of ["getAttribute", "getBoundingClientRect", "getClientRects", "matches"])
    count(Element.prototype, name);
  count(window, "getComputedStyle");
  for (const { prototype } of [Document, Element])
    for (const name of ["querySelector", "querySelectorAll"])
      count(prototype, name, (root) => root.getElementsByTagName("*").length);
}

/** The harness's own commands search the page, so `act` must make none. */
async function readsFor(app, act, isDone = () => true) {
  await app.settle(6);
  await app.evaluate(() => Object.assign(probe, { reads: 0, isCounting: true }) && undefined);
  await act();
  await app.evaluate(`probe.until(${isDone})`);
  await app.settle(8);
  return app.evaluate(() => ((probe.isCounting = false), probe.reads));
}

test.describe("@only-web", () => {
  test.beforeEach(({ app }) => app.evaluate(countReads));

  test("a click and a pause read as much at 5,000 cards as at 500", async ({ app }) => {
    const counts = [];
    for (const count of [500, 5000]) {
      await app.render();
      await app.render(site(kit("Cards", { count })));
      await app.jump(count * 50 + 30);
      const change = () => app.evaluate(() => void (document.getElementsByTagName("time")[3].firstChild.data += "!"));
      const click = await readsFor(app, () => change().then(() => app.pressAt({ x: 600, y: 400 })));
      counts.push([click, await readsFor(app, () => change().then(() => app.jump(count * 50 + 130)))]);
    }
    for (const [small, large] of [0, 1].map((act) => counts.map((both) => both[act]))) {
      expect(small).toBeGreaterThan(20);
      expect(large).toBeLessThan(Math.min(1500, small * 1.2));
    }
  });

  test("a steady scroll reads nothing", async ({ app }) => {
    await app.render(site(kit("Cards", { count: 500 })));
    await app.jump(1000);
    await app.settle(6);
    const reads = await app.evaluate(async () => {
      // A slow frame is no pause.
      const [now, frozen] = [performance.now, performance.now()];
      Object.assign(probe, { reads: 0, isCounting: true });
      performance.now = () => frozen;
      for (let step = 0; step < 40; step++) await (scrollBy(0, 40), probe.frame());
      performance.now = now;
      return probe.reads;
    });
    expect(reads).toBe(0);
  });

  test("Back to row 1,800 reads ten times as much as Back to row 180", async ({ app }) => {
    const counts = [];
    for (const row of [180, 1800]) {
      await app.render();
      await app.render(site(kit("Cards", { feed: true, count: row + 20 }), { history: "" }));
      await readTo(app, row * 100 + 30);
      await leave(app);
      await app.render(site(kit("Cards", { feed: true }), { history: "" }));
      counts.push(
        await readsFor(
          app,
          () => app.evaluate(() => history.back()),
          () => scrollY > 0,
        ),
      );
      await expectTop(app, `Row ${row} at -30`);
    }
    expect(counts[1] / counts[0]).toBeLessThan(12);
  });

  test("nothing goes through the page during the wait for late content", async ({ app }) => {
    const counts = [];
    for (const count of [500, 5000]) {
      const page = (late) => site([kit("Cards", { count }), late, html("<b>0</b>", { id: "clock" })]);
      await app.render();
      await app.render(
        page(
          html(
            range(0, 30, 1)
              .map((n) => `<p style="height:100px">Später ${n}</p>`)
              .join(""),
          ),
        ),
      );
      await app.jump(count * 100 + 1000);
      await leave(app);
      await app.render(page(null));
      await go(app, "back");
      const tick = async () => {
        for (let n = 0; n < 5; n++) await ((document.getElementById("clock").innerHTML = `<b>${n}</b>`), probe.frame());
      };
      counts.push(await readsFor(app, () => app.evaluate(tick)));
    }
    expect(counts[1]).toBeLessThan(Math.min(5000, counts[0] * 1.2 + 1));
  });
});

for (const [name, visits, page, shell] of [
  ["in a pane", 20, (cards) => cards, (outlet) => pane("height:100vh", outlet)],
  ["with panes of their own", 3, (cards) => pane("height:100vh", cards), undefined],
]) {
  test(`pages that were left are let go, ${name} @only-web`, async ({ app, browser }) => {
    const routes = Object.fromEntries(
      range(0, visits, 1).map((n) => [`/${n}`, page(kit("Cards", { count: 60, first: n * 60 }))]),
    );
    const nodes = [];
    for (const restoration of [null, kit("ScrollRestoration")]) {
      // The harness's spies hold on to all that is observed, so this page has none. Nodes are counted for a
      // whole process, so it has a context of its own too.
      const own = await browser.newPage();
      await own.addInitScript(addProbe);
      const bare = new app.constructor(own, app.server);
      const cdp = await own.context().newCDPSession(own);
      await bare.open();
      await bare.render(
        kit(
          "Router",
          { routes: { ...routes, "/": block(9) }, has_outlet: true },
          restoration,
          shell?.(kit("Outlet")) ?? kit("Outlet"),
        ),
      );
      for (const route of Object.keys(routes)) {
        bare.pane = null;
        await go(bare, "push", route);
        bare.pane = "#pane";
        await bare.jump(0, 1000);
      }
      for (let pass = 0; pass < 3; pass++) await cdp.send("HeapProfiler.collectGarbage");
      nodes.push((await cdp.send("Memory.getDOMCounters")).nodes);
      await own.close();
    }
    expect(nodes[1] - nodes[0]).toBeLessThan(100);
  });
}
