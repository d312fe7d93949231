// Links, Back and Forward, with the contents list and with `ScrollRestoration`.

import { fixturePage } from "../../support/servers.js";
import { expect, test } from "../../support/test.js";
import { article, bar, block, div, el, html, kit, pane, range, routerLink } from "../../support/tree.js";

const toc = (props) => kit("TableOfContents", { ...props, attrs: { style: "position:fixed;top:100px;right:20px" } });
const entry = (id) => `a[data-section="${id}"]`;
const arrival = (app, position) => expect.poll(() => app.settle(6)).toBe(position);
const hash = (app) => app.evaluate(() => location.hash);
const guide = article([0, 1060, 2060], { height: 4000 });
const text = (height) => el("main", "", block(height));
const ROUTES = { "/": text(4000), "/guide": guide, "/other": article([0, 500, 2500]), "/short": text(100) };
const restoration = (props) => kit("ScrollRestoration", props);
const link = (to, id, top = 300) => routerLink(to, { id, style: `position:fixed;top:${top}px` }, id);

/** Phones and desktop windows keep their history in memory. Liveview, which stands in for a phone, has its own too. */
const HISTORIES = [
  ["the browser's history @no-desktop", ""],
  ["a history in the hash @only-web", "hash"],
  ["a history in memory", "memory"],
];

async function go(app, method, to) {
  await app.call("router", method, to);
  await app.catchUp();
  await app.settle(6);
}

async function choose(app, id, position) {
  await app.click(entry(id));
  await arrival(app, position);
}

/** Notes each position that is about to be painted, with the id of the page's first heading. */
const watchFrames = (app) =>
  app.evaluate((selector) => {
    probe.painted = new Set();
    const look = () => {
      const channel = new MessageChannel();
      const observer = new ResizeObserver(() => {
        probe.painted?.add(`${document.querySelector("h2")?.id ?? "text"} ${probe.scroller(selector).scrollTop}`);
        observer.disconnect();
        if (probe.painted) channel.port2.postMessage(0);
      });
      channel.port1.onmessage = look;
      observer.observe(document.documentElement);
    };
    look();
    return probe.frame();
  }, app.pane);
const painted = (app) => app.evaluate(() => [[...probe.painted], (probe.painted = undefined)][0]);

test("Back and Forward retrace the entries that were chosen, with no router", async ({ app }) => {
  await app.render(bar(), toc(), article([0, 1000, 2000], { height: 4000 }));
  await app.jump(300);
  await choose(app, "s1", 1000);
  await choose(app, "s2", 2000);
  for (const [way, position, active] of [
    [-1, 1000, "s1"],
    [-1, 300, "s0"],
    [1, 1000, "s1"],
  ]) {
    await app.evaluate((delta) => history.go(delta), way);
    await arrival(app, position);
    expect([await app.attribute("[aria-current]", "data-section"), await app.visible()]).toEqual([active, 60]);
  }
});

test("a page that tests share has none of the last test's history", async ({ app, viewport }) => {
  const reset = () => app.reset(app.width ?? viewport.width);
  await app.render(kit("Router", { routes: ROUTES }));
  await go(app, "push", "/short");
  await reset();
  await app.render(kit("Router", { routes: ROUTES }));
  expect((await app.box("main")).height).toBe(4000);
  await reset();
  for (const start of [0, 300]) {
    await app.render(toc(), guide);
    await app.jump(start);
    await choose(app, "s1", 1060);
    if (!start) await reset();
  }
  await app.evaluate(() => history.back());
  await arrival(app, 300);
});

for (const [name, wrap] of [
  ["no router", (...page) => page],
  ["a router", (...page) => kit("Router", {}, restoration(), page)],
]) {
  test(`an entry's heading becomes the target with no jump, with ${name} @no-desktop`, async ({ app }) => {
    await app.render(wrap(toc(), guide));
    const target = () => app.evaluate(() => document.querySelector(":target")?.id);
    const entries = await app.evaluate(() => history.length);
    await watchFrames(app);
    await choose(app, "s1", 1060);
    expect([await target(), (await painted(app)).length > 4]).toEqual(["s1", true]);
    await choose(app, "s2", 2060);
    expect([await target(), await app.evaluate(() => history.length)]).toEqual(["s2", entries + 2]);
    await app.evaluate(() => history.back());
    await arrival(app, 1060);
    expect([await target(), await hash(app)]).toEqual(["s1", "#s1"]);
  });
}

for (const [name, history] of HISTORIES) {
  const router = (props, ...layout) => kit("Router", { routes: ROUTES, history, ...props }, ...layout);

  test.describe(name, () => {
    for (const restores of [false, true]) {
      test(`Back and Forward retrace the entries, ${restores ? "with" : "without"} restoration`, async ({ app }) => {
        await app.render(router({}, restores ? restoration() : null, toc()));
        await app.jump(700);
        await go(app, "push", "/guide");
        await app.jump(300);
        await choose(app, "s1", 1060);
        await choose(app, "s2", 2060);
        if (history === "hash")
          expect([await hash(app), await app.attribute(entry("s1"), "href")]).toEqual(["#/guide", "/#/guide#s1"]);
        for (const [way, position] of [
          ["back", 1060],
          ["back", 300],
          ["forward", 1060],
          ["back", 300],
          ...(restores ? [["back", 700]] : []),
        ]) {
          await go(app, way);
          await arrival(app, position);
        }
      });
    }

    test("a new route starts at the top, and Back and Forward return, with no frame between", async ({ app }) => {
      await app.stylesheet("html{scroll-behavior:smooth}");
      await app.render(router({}, restoration(), bar({ name: "bar" }), link("/other", "next")));
      await app.jump(3000);
      await app.clearLog();
      await watchFrames(app);
      await app.click("#next");
      await arrival(app, 0);
      await app.jump(900);
      expect(await app.log(/^end$/)).toEqual([]);
      await app.clearLog();
      await go(app, "back");
      await arrival(app, 3000);
      expect(await app.visible()).toBe(60);
      await go(app, "forward");
      await arrival(app, 900);
      expect(await painted(app)).toEqual(["text 3000", "s0 0", "s0 900"]);
      expect(await app.log(/^(unpin|end)$/)).toEqual([]);
    });

    test("a link to where Forward would go, or Back, is a new visit", async ({ app }) => {
      await app.render(router({}, restoration()));
      await app.jump(500);
      await go(app, "push", "/guide");
      await app.jump(900);
      await go(app, "back");
      await arrival(app, 500);
      for (const to of ["/guide", "/"]) {
        await go(app, "push", to);
        await arrival(app, 0);
      }
    });

    test("a route with a hash starts at its heading, and another with the same id does not", async ({ app }) => {
      await app.render(router({}, restoration(), bar(), toc()));
      await go(app, "push", "/guide#s1");
      await expect.poll(() => app.top("#s1")).toBe(60);
      expect(await app.focused()).toBe("s1");
      await choose(app, "s2", 2060);
      await go(app, "push", "/other");
      await arrival(app, 0);
    });

    test("covers an app shell's main pane and a keyed one, and leaves a side list alone", async ({ app }) => {
      app.pane = "#pane";
      const list = (attrs) => div({ style: "width:60px;overflow:auto", ...attrs }, block(3000));
      const shell = div(
        "display:flex;height:100vh",
        list({ id: "side" }),
        pane("flex:1", kit("Outlet")),
        list({ id: "keyed", "data-scroll-key": '"]' }),
      );
      const positions = () =>
        app.evaluate(() => ["pane", "keyed", "side"].map((id) => document.getElementById(id).scrollTop));
      await app.render(router({ has_outlet: true }, restoration(), shell));
      await app.evaluate(() => ["keyed", "side"].forEach((id) => (document.getElementById(id).scrollTop = 200)));
      await app.jump(1500);
      await go(app, "push", "/short");
      expect(await positions()).toEqual([0, 0, 200]);
      await go(app, "back");
      await expect.poll(positions).toEqual([1500, 200, 200]);
    });

    test("a change of the query goes to the top, or keeps the position", async ({ app }) => {
      for (const [keep_on_query_change, expected] of [
        [true, 700],
        [false, 0],
      ]) {
        await app.render(router({}, restoration({ keep_on_query_change })));
        for (const method of ["push", "replace"]) {
          await app.jump(700);
          await go(app, method, `/?${method}=${expected}`);
          await arrival(app, expected);
        }
      }
    });

    test("waits for suspended content, until the reader scrolls", async ({ app }) => {
      const routes = { ...ROUTES, "/late": [block(1500), kit("Late", {}, text(3000))] };
      await app.render(router({ routes }, restoration()));
      await go(app, "push", "/late");
      await app.call("late", "release");
      await app.jump(3000);
      await go(app, "push", "/short");
      await go(app, "back");
      expect(await app.position()).toBe(0);
      await app.call("late", "release");
      await arrival(app, 3000);
      await go(app, "forward");
      await go(app, "back");
      await app.scroll(200);
      await app.call("late", "release");
      await arrival(app, 200);
    });

    test("a plain link to a fragment keeps the route", async ({ app }) => {
      await app.render(
        router({}, restoration(), el("a", { id: "plain", href: "#s1", style: "position:fixed;top:300px" }, "Plain")),
      );
      await go(app, "push", "/guide");
      await app.jump(200);
      await app.click("#plain");
      await arrival(app, 1060);
      await go(app, "back");
      await arrival(app, 200);
    });
  });
}

test("a Back button of the app's wakes when a contents link adds an entry in memory", async ({ app }) => {
  await app.render(kit("Router", { routes: { "/": guide }, history: "memory", has_back: true }, toc()));
  const isDisabled = () => app.evaluate(() => document.querySelector("#back").disabled);
  expect(await isDisabled()).toBe(true);
  await app.click(entry("s1"));
  await expect.poll(isDisabled).toBe(false);
  await expect.poll(() => app.top("#s1")).toBe(0);
  await go(app, "back");
  await arrival(app, 0);
  expect(await isDisabled()).toBe(true);
});

test.describe("focus on a new route", () => {
  const tree = (props, routes = ROUTES) =>
    kit("Router", { routes, history: "memory" }, restoration(props), link("/other", "next"));
  const focusedTag = (app) => app.evaluate(() => document.activeElement.localName);
  async function follow(app) {
    await app.evaluate(() => document.querySelector("#next").focus());
    await app.key("Enter");
    await app.catchUp();
  }

  for (const [no_focus, expected] of [
    [false, "main"],
    [true, "a"],
  ]) {
    test(no_focus ? "stays when that is switched off" : "moves to the main content", async ({ app }) => {
      await app.render(tree({ no_focus }));
      await follow(app);
      expect(await focusedTag(app)).toBe(expected);
    });
  }

  test("stays where the app has put it", async ({ app }) => {
    await app.render(tree({}, { "/other": el("main", "", kit("Focused")) }));
    await follow(app);
    await expect.poll(() => focusedTag(app)).toBe("input");
  });
});

test.describe("loading @only-web", () => {
  const tree = (...layout) => [kit("Router", { routes: ROUTES }, bar(), ...layout)];
  async function load(app, path, ...layout) {
    await (path ? app.open(path) : app.page.reload().then(() => app.ready()));
    await app.render(...tree(...layout));
  }

  for (const [name, part] of Object.entries({
    contents: toc(),
    navigator: kit("use_scroll_navigator"),
    restoration: restoration(),
  })) {
    test(`a link to a section opens there and keeps its hash, with the ${name}`, async ({ app }) => {
      await load(app, "/guide#s1", part);
      await expect.poll(() => app.top("#s1")).toBe(60);
      expect([await hash(app), await app.visible()]).toEqual(["#s1", 60]);
    });
  }

  test("a reload returns to the position, and so does Back after it", async ({ app }) => {
    await load(app, "/", restoration());
    await app.jump(800);
    await go(app, "push", "/guide");
    await app.jump(1500);
    await load(app, null, restoration());
    await arrival(app, 1500);
    await go(app, "back");
    await arrival(app, 800);
  });

  const BROKEN = {
    unreadable: () => sessionStorage.setItem("dioxus-headroom positions", '[{"key":1,"address":{},"spots":7},null'),
    "of another shape": () =>
      sessionStorage.setItem(
        "dioxus-headroom positions",
        '[{"address":{"path":"/","query":""},"spots":[["window",{"position":"x"}]]}]',
      ),
    "of a broken landmark": () =>
      sessionStorage.setItem(
        "dioxus-headroom positions",
        '[{"key":1,"address":{"path":"/","query":""},"spots":[["window",{"position":9,"extent":4060,"landmark":{"marks":3}}]]}]',
      ),
    unavailable: () =>
      Object.defineProperty(window, "sessionStorage", {
        get: () => {
          throw new Error("denied");
        },
      }),
  };
  for (const [name, spoil] of Object.entries(BROKEN)) {
    test(`storage that is ${name} means the top`, async ({ app }) => {
      await load(app, "/", restoration());
      await app.jump(800);
      await app.page.addInitScript(spoil);
      await load(app, null, restoration());
      await arrival(app, 0);
      await app.jump(600);
      await go(app, "push", "/guide");
      await go(app, "back");
      await arrival(app, 600);
    });
  }

  test("remembers a bounded number of entries", async ({ app }) => {
    await load(app, "/", restoration());
    await app.evaluate((all) => all.forEach((n) => history.pushState(null, "", `#${n}`)), range(1, 150, 1));
    await app.page.reload();
    expect(await app.evaluate(() => JSON.parse(sessionStorage.getItem("dioxus-headroom positions")).length)).toBe(100);
  });

  test("works in a server-rendered page, where a reload is right before the script runs", async ({ app }) => {
    app.server.html = fixturePage([kit("Router", { routes: { ...ROUTES, "/": guide } }, bar(), restoration(), toc())]);
    await app.open("/?served#s1");
    await expect.poll(async () => [await app.top("#s1"), await hash(app)]).toEqual([60, "#s1"]);
    // The kit checks a landing two frames later, and only the reader's input ends it sooner.
    await arrival(app, 1060);
    await app.jump(1700);
    await go(app, "push", "/short");
    await go(app, "back");
    await arrival(app, 1700);
    await app.page.route("**/app.js", (route) => route.abort());
    await app.page.reload();
    await arrival(app, 1700);
  });

  test("stops waiting after five seconds @clock", async ({ app }) => {
    const routes = { "/": [block(900), kit("Late", {}, text(3000))], "/short": text(100) };
    await app.render(kit("Router", { routes }, restoration()));
    await app.call("late", "release");
    await app.jump(3000);
    await go(app, "push", "/short");
    await app.page.clock.install();
    await go(app, "back");
    await app.page.clock.fastForward(5000);
    await app.call("late", "release");
    await arrival(app, 0);
  });
});

// The kit tells the router's entries from other scripts' by this number.
test("liveview numbers the entries that it writes @only-mobile", async ({ app }) => {
  await app.render(kit("Router", { routes: ROUTES, history: "" }, restoration()));
  await go(app, "push", "/guide");
  await expect
    .poll(() => app.evaluate(() => [location.pathname, history.state?.index]))
    .toEqual(["/guide", expect.any(Number)]);
});

test("restoration leaves nothing behind", async ({ app }) => {
  const wrapped = () => app.evaluate(() => Object.hasOwn(history, "pushState"));
  await app.render();
  const before = await app.leftovers();
  await app.render(restoration(), toc(), guide);
  await app.render();
  expect([await app.leftovers(), await wrapped()]).toEqual([before, false]);
});

test("links to the top and to a named anchor scroll as in a browser", async ({ app }) => {
  const links = ["#top", "#", "#old", "#nothing"].map((href, i) =>
    el("a", { id: `l${i}`, href, style: `position:fixed;top:${200 + 40 * i}px` }, "Link"),
  );
  for (const parts of [[bar()], [bar(), toc()]]) {
    await app.render(parts, links, block(1000), html('<a name="old"></a>'), block(3000));
    for (const [i, position] of [0, 0, 1000, 1500].entries()) {
      await app.jump(1500);
      await app.click(`#l${i}`);
      await arrival(app, position);
    }
  }
});

test("the hash follows a scroll that also hides the bar", async ({ app }) => {
  await app.render(bar(), toc({ follow_hash: true }), guide);
  await app.jump(1500);
  await expect.poll(() => hash(app)).toBe("#s1");
});

test("a router that mounts after a bar and a menu is heard @no-desktop", async ({ app }) => {
  const outside = [
    bar(),
    kit("NavDropdown", { label: "More", attrs: { style: "position:fixed;top:200px" } }, block(30, "item")),
    block(3000),
  ];
  await app.render(outside);
  await app.render(outside, kit("Router"));
  await app.evaluate(() => (window.scrollTo = () => {}));
  await app.jump(900);
  await app.call("NavDropdown", "open");
  await go(app, "push", "/next");
  await expect.poll(async () => [await app.visible(), await app.visible("#item")]).toEqual([60, 0]);
});
