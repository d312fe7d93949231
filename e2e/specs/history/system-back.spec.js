// The system's Back, in a webview whose router keeps its history in memory.

import { startDesktop } from "../../support/desktop-engine.js";
import { PhoneEngine } from "../../support/phone-engine.js";
import { ENGINES, fixed, Journey, NAMES, routed, routes, sheet, test } from "../../support/system-back.js";
import { expect } from "../../support/test.js";
import { bar, div, kit, range } from "../../support/tree.js";

const drawer = div(fixed(300), kit("SideNav", {}, kit("Link", { to: "/b", attrs: { id: "to-b" } }, "To b")));

const isDrawerOpen = async (app) => (await app.visible("#to-b")) > 0;

test("in a new window, it and a mouse's buttons retrace the routes, and then it leaves @only-phone", async () => {
  const host = await startDesktop();
  try {
    const app = new PhoneEngine(host);
    const journey = new Journey(app);
    await app.start({ keepsHistory: true });
    // A menu needs no router.
    await app.render(kit("ScrollRestoration"), div(fixed(300), kit("SideNav", {}, div({ id: "to-b" }, "Link"))));
    await app.whileStalled(async () => {
      await app.click("[data-toggle]");
      await journey.expect(null, 0, 1);
      await journey.back(null, 0, 0);
      await expect.poll(() => isDrawerOpen(app)).toBe(false);
    });
    await app.render(kit("Router", { routes }, kit("ScrollRestoration"), bar()));
    await app.scroll(700);
    await journey.go("push", "/a");
    await app.scroll(300);
    await journey.go("push", "/b");
    await journey.expect("/b", 0, 2);
    await journey.back("/a", 300, 1);
    expect(await app.visible()).toBe(60);
    const [BACK, FORWARD] = [8, 9];
    for (const [button, ...expected] of [
      [BACK, "/", 700, 0],
      [FORWARD, "/a", 300, 1],
      [FORWARD, "/b", 0, 2],
    ]) {
      await app.xdotool("click", button);
      await journey.expect(...expected);
    }
    await app.whileStalled(async () => {
      await journey.back("/b", 0, 1);
      await journey.back("/b", 0, 0);
    });
    await journey.expect("/", 700, 0);
    expect(await app.back()).toBe(false);
  } finally {
    await host.close();
  }
});

for (const engine of ENGINES) {
  test.describe(engine, () => {
    test("it closes a drawer first, and a link in one leaves no entry behind", async ({ app, journey }) => {
      await app.render(routed(bar(), drawer));
      await journey.go("push", "/a");
      await app.jump(900);
      await app.click("[data-toggle]");
      await journey.expect("/a", 900, 2);
      await journey.back("/a", 900, 1);
      await expect.poll(() => isDrawerOpen(app)).toBe(false);
      await app.click("[data-toggle]");
      await app.click("#to-b");
      await app.catchUp();
      await journey.expect("/b", 0, 2);
      await journey.back("/a", 900, 1);
      await app.click("[data-toggle]");
      await app.key("Escape");
      await journey.expect("/a", 900, 1);
      await journey.back("/", 0, 0);
    });

    test("it dismisses an app's own sheets from the top, and the bar stays hidden", async ({ app, journey }) => {
      await app.render(routed(bar(), null, null, null));
      await app.jump(900);
      await app.render(routed(bar(), sheet("lower"), null, null));
      await app.render(routed(bar(), sheet("lower"), sheet("upper"), sheet("deaf", { no_back: true })));
      await journey.expect("/", 900, 2);
      await journey.back("/", 900, 1);
      await app.expectLog(/^dismiss/, ["dismiss upper Back"]);
      await journey.back("/", 900, 0);
      await app.expectLog(/^dismiss/, ["dismiss upper Back", "dismiss lower Back"]);
      expect(await app.visible()).toBe(0);
    });

    test("a sheet takes it only on the screen, and again only after a press inside", async ({ app, journey }) => {
      const CLOSED = ["display:none", "translate:0 200px", "visibility:hidden", "opacity:0"];
      await app.stylesheet(`#sheet{transition:50ms} ${CLOSED.map((css) => `[data-look="${css}"]{${css}}`).join("")}`);
      const show = (look) => app.render(routed(sheet("sheet", {}, { "data-look": look })));
      for (const hidden of CLOSED) {
        await show(hidden);
        await journey.expect("/", 0, 0);
        await show("");
        await journey.expect("/", 0, 1);
      }
      await journey.back("/", 0, 0);
      await app.click("#sheet");
      await journey.expect("/", 0, 1);
      await journey.back("/", 0, 0);
      await show("display:none");
      await show("");
      await journey.expect("/", 0, 1);
    });

    test("an entry of another script's is a step too, and that script hears of it", async ({ app, journey }) => {
      await app.render(routed());
      await app.jump(500);
      await app.evaluate(() => {
        history.pushState({ lightbox: true }, "");
        addEventListener("popstate", () => (probe.popped = true), { once: true });
      });
      await journey.expect("/", 500, 1);
      await journey.back("/", 500, 0);
      expect(await app.evaluate(() => probe.popped)).toBe(true);
    });

    test("it goes on working where each route has a layout of its own", async ({ app, journey }) => {
      const own = Object.entries(routes).map(([path, page]) => [path, [kit("ScrollRestoration"), page]]);
      await app.render(kit("Router", { routes: Object.fromEntries(own), history: "memory" }));
      await app.jump(400);
      for (const [depth, to] of ["/a", "/b"].entries()) {
        await journey.go("push", to);
        await journey.expect(to, 0, depth + 1);
      }
      await journey.back("/a", 0, 1);
      await journey.back("/", 400, 0);
    });

    test("a script may go back several steps at once", async ({ app, journey }) => {
      await app.render(routed());
      for (const to of ["/a", "/b", "/c"]) await journey.go("push", to);
      await journey.expect("/c", 0, 3);
      await app.evaluate(() => history.go(-2));
      await journey.expect("/a", 0, 1);
    });

    test("a history that is deeper than the webview's goes all the way back", async ({ app, journey }) => {
      await app.render(routed());
      const routeAt = (step) => `/${NAMES[step % NAMES.length]}`;
      for (const step of range(1, 30, 1)) await app.command({ on: "router", call: "push", argument: routeAt(step) });
      await journey.expect(routeAt(30), 0, 20);
      for (const step of range(0, 29, 1).reverse()) await journey.back(routeAt(step), 0, Math.min(step, 20));
    });

    test("once the kit has gone, it leaves the app", async ({ app, journey }) => {
      const before = await app.leftovers();
      await app.render(routed());
      await journey.go("push", "/a");
      await journey.expect("/a", 0, 1);
      await app.render();
      await journey.expect(null, 0, 0);
      await expect.poll(() => app.leftovers()).toEqual(before);
    });

    test("one press does one thing, with a bar and a menu that mounted before the router", async ({ app, journey }) => {
      const above = [bar(), div(fixed(300), kit("Navbar", {}, div({ id: "to-b" }, "Link")))];
      await app.render(above, null);
      await app.render(above, routed());
      for (const to of ["/a", "/b"]) await journey.go("push", to);
      await app.jump(900);
      await app.click("[data-toggle]");
      await journey.expect("/b", 900, 3);
      await journey.back("/b", 900, 2);
      await expect.poll(() => isDrawerOpen(app)).toBe(false);
      expect(await app.visible()).toBe(0);
      await journey.back("/a", 0, 1);
      await app.click("[data-toggle]");
      await journey.expect("/a", 0, 2);
      await app.settle(6);
      expect(await isDrawerOpen(app)).toBe(true);
    });

    test("no entry is added between it and the next touch, and it still has work", async ({ app, journey }) => {
      const withSheets = { ...routes, "/a": [routes["/a"], sheet("lower"), sheet("upper")] };
      await app.render(kit("Router", { routes: withSheets, history: "memory" }, kit("ScrollRestoration")));
      // The sheets are not up for long enough to get entries.
      await app.stylesheet(
        "#lower,#upper{display:none} #upper{margin-left:200px} .up :is(#lower,#upper){display:block}",
      );
      await journey.go("replace", "/a");
      await journey.go("push", "/b");
      await journey.expect("/b", 0, 1);
      await app.evaluate(() => document.body.classList.add("up"));
      const pushes = await journey.pushes();
      await journey.back("/a", 0, 1);
      await journey.back("/a", 0, 1);
      await app.expectLog(/^dismiss/, [expect.stringMatching(/Back$/)]);
      expect(await journey.pushes()).toBe(pushes);
      // A press inside it lets that sheet take Back again.
      await app.click(`#${(await app.log(/^dismiss/))[0].split(" ")[1]}`);
      await journey.expect("/a", 0, 2);
      await app.evaluate(() => document.body.removeAttribute("class"));
    });

    test("it goes back from a route that is suspended, with its layout", async ({ app, journey }) => {
      const all = { ...routes, "/late": kit("Suspended", {}, routes["/a"]) };
      await app.render(
        kit("Boundary", {}, kit("Router", { routes: all, history: "memory" }, kit("ScrollRestoration"))),
      );
      await app.jump(700);
      await journey.go("push", "/late");
      await app.settle(20);
      await journey.expect(null, 0, 1);
      await journey.back("/", 700, 0);
    });
  });
}

test("thirty fast presses of a mouse's Back go back thirty steps @only-phone", async ({ app, journey }) => {
  await app.render(kit("Router", { routes, history: "memory" }, kit("ScrollRestoration")));
  await app.hover({ x: 200, y: 400 });
  for (const step of range(1, 34, 1)) await app.command({ on: "router", call: "push", argument: `/n${step}` });
  await app.command({ on: "router", call: "replace", argument: "/a" });
  await journey.expect("/a", 0, 20);
  await app.evaluate(() => {
    probe.presses = 0;
    addEventListener("mouseup", () => probe.presses++);
  });
  await app.xdotool("click", "--repeat", 30, "--delay", 5, 8);
  await expect.poll(() => app.evaluate(() => probe.presses)).toBe(30);
  await journey.expect(null, 0, 4);
});
