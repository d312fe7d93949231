// The system's Back, in a webview whose router keeps its history in memory.

import { startDesktop } from "../../support/desktop-engine.js";
import { seeded } from "../../support/peers.js";
import { PhoneEngine } from "../../support/phone-engine.js";
import { expect, test as base } from "../../support/test.js";
import { article, bar, div, kit, range } from "../../support/tree.js";

const NAMES = ["", "a", "b", "c", "d"];
const routes = Object.fromEntries(
  NAMES.map((name) => [`/${name}`, div({ "data-route": `/${name}` }, article([0, 1000, 2000], { height: 4000 }))]),
);
const fixed = (top) => `position:fixed;top:${top}px;left:0`;
const toc = kit("TableOfContents", { attrs: { style: "position:fixed;top:100px;right:20px" } });
const drawer = div(fixed(300), kit("SideNav", {}, kit("Link", { to: "/b", attrs: { id: "to-b" } }, "To b")));
const sheet = (name, props, attrs) =>
  kit("use_dismiss", { name, ...props, attrs: { id: name, style: `${fixed(600)};width:99px;height:99px`, ...attrs } });
const routed = (...layout) => kit("Router", { routes, history: "memory" }, kit("ScrollRestoration"), layout);

/** The web build in Chromium, which is Android's engine, told that it is in a webview. */
async function poseAsWebview(app) {
  await app.resize(390, 800);
  await app.evaluate(() => (window.interpreter = {}));
  const entries = () => app.cdp.send("Page.getNavigationHistory");
  const first = (await entries()).currentIndex;
  app.ways = () => entries().then(({ currentIndex: at, entries: all }) => [at > first, at < all.length - 1]);
  app.back = async () => {
    const { currentIndex: at, entries: all } = await entries();
    if (at > first) await app.cdp.send("Page.navigateToHistoryEntry", { entryId: all[at - 1].id });
    return at > first;
  };
}

class Journey {
  constructor(app) {
    this.app = app;
  }

  async go(method, to) {
    await this.app.call("router", method, to);
    await this.app.settle();
  }

  /** `depth` is how many presses of Back the app has a use for. */
  async expect(route, position, depth) {
    const look = () =>
      this.app.evaluate(() => [
        document.querySelector("[data-route]")?.dataset.route ?? null,
        Math.round(scrollY),
        history.state?.dioxusHeadroom,
      ]);
    await expect.poll(look, { intervals: [20] }).toEqual([route, position, depth]);
    await expect.poll(async () => (await this.app.ways())[0], { intervals: [20] }).toBe(depth > 0);
  }

  async back(...expected) {
    expect(await this.app.back()).toBe(true);
    await this.expect(...expected);
  }
}

const test = base.extend({
  journey: async ({ app, kind }, use) => {
    if (kind === "web") await poseAsWebview(app);
    await use(new Journey(app));
  },
});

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

for (const engine of ["in WebKitGTK @only-phone", "in Chromium @only-web"]) {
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

    // `WALKS=100 cargo xtask e2e system-back` takes that many.
    for (const seed of range(1, +(process.env.WALKS ?? 1), 1)) {
      test(`random walk ${seed}: the webview and the router stay in step`, async ({ app, journey }) => {
        await app.render(routed(toc, drawer));
        const walk = new Walk(journey, seeded(seed));
        for (let count = 0; count < 40; count++) await walk.step();
      });
    }
  });
}

/** Keeps the history that a browser would. */
class Walk {
  entries = [{ route: "/", position: 0 }];
  index = 0;
  isDrawerOpen = false;
  taken = [];

  constructor(journey, random) {
    Object.assign(this, { journey, random, app: journey.app });
  }

  get entry() {
    return this.entries[this.index];
  }

  add(entry) {
    this.entries.splice(++this.index, Infinity, entry);
  }

  pick(all) {
    return all[Math.floor(this.random() * all.length)];
  }

  anotherRoute() {
    return this.pick(Object.keys(routes).filter((route) => route !== this.entry.route));
  }

  steps = {
    push: () => {
      this.add({ route: this.anotherRoute(), position: 0 });
      return this.journey.go("push", this.entry.route);
    },
    replace: () => {
      if (this.entry.section) this.entries.length = this.index + 1;
      while (this.entries[this.index + 1]?.section) this.entries.splice(this.index + 1, 1);
      this.entries[this.index] = { route: this.anotherRoute(), position: 0 };
      return this.journey.go("replace", this.entry.route);
    },
    contents: () => {
      const section = this.entry.section === 1 ? 2 : 1;
      this.add({ route: this.entry.route, position: section * 1000, section });
      return this.app.click(`a[data-section=s${section}]`);
    },
    scroll: () => this.app.jump((this.entry.position = Math.round(this.random() * 2500))),
    drawer: () => {
      this.isDrawerOpen = true;
      return this.app.click("[data-toggle]");
    },
    back: async () => {
      expect(await this.app.back()).toBe(this.isDrawerOpen || this.index > 0);
      if (!this.isDrawerOpen) this.index = Math.max(0, this.index - 1);
      this.isDrawerOpen = false;
    },
    forward: () => {
      if (this.entries[this.index + 1]) return ++this.index && this.app.evaluate(() => history.forward());
    },
    appBack: () => {
      this.index = Math.max(0, this.index - 1);
      return this.journey.go("back");
    },
  };

  async step() {
    const name = this.isDrawerOpen ? "back" : this.pick([...Object.keys(this.steps), "back", "push"]);
    this.taken.push(name);
    try {
      await this.steps[name]();
      await this.journey.expect(this.entry.route, this.entry.position, this.index + this.isDrawerOpen);
      await this.app.settle();
      expect(await isDrawerOpen(this.app)).toBe(this.isDrawerOpen);
    } catch (error) {
      throw new Error(`${this.taken.join(" ")}\n${error.message}`, { cause: error });
    }
  }
}
