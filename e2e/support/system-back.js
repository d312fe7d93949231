// An app in a webview, and the presses of its system's Back.

import { expect, test as base } from "./test.js";
import { article, div, kit } from "./tree.js";

export const NAMES = ["", "a", "b", "c", "d"];
export const routes = Object.fromEntries(
  NAMES.map((name) => [`/${name}`, div({ "data-route": `/${name}` }, article([0, 1000, 2000], { height: 4000 }))]),
);
export const fixed = (top) => `position:fixed;top:${top}px;left:0`;
export const sheet = (name, props, attrs) =>
  kit("use_dismiss", { name, ...props, attrs: { id: name, style: `${fixed(600)};width:99px;height:99px`, ...attrs } });
export const routed = (...layout) => kit("Router", { routes, history: "memory" }, kit("ScrollRestoration"), layout);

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

export class Journey {
  constructor(app) {
    this.app = app;
  }

  async go(method, to) {
    await this.app.call("router", method, to);
    await this.app.settle();
  }

  /** How many entries the page has added. */
  pushes() {
    return this.app.evaluate(() => History.prototype.pushState.count);
  }

  /** `depth` is how many presses of Back the app has a use for, or a matcher where that is more than none. */
  async expect(route, position, depth) {
    const look = () =>
      this.app.evaluate(() => [
        document.querySelector("[data-route]")?.dataset.route ?? null,
        Math.round(scrollY),
        history.state?.dioxusHeadroom,
      ]);
    await expect.poll(look, { intervals: [20] }).toEqual([route, position, depth]);
    await expect.poll(async () => (await this.app.ways())[0], { intervals: [20] }).toBe(depth !== 0);
  }

  async back(...expected) {
    expect(await this.app.back()).toBe(true);
    await this.expect(...expected);
  }
}

function countPushes() {
  const original = History.prototype.pushState;
  function pushState(...given) {
    pushState.count++;
    original.apply(this, given);
  }
  History.prototype.pushState = Object.assign(pushState, { original, count: 0 });
}

export const test = base.extend({
  journey: async ({ app, kind }, use) => {
    if (kind === "web") await poseAsWebview(app);
    await app.evaluate(countPushes);
    await use(new Journey(app));
    await app.evaluate(() => void (History.prototype.pushState = History.prototype.pushState.original));
  },
});

export const ENGINES = ["in WebKitGTK @only-phone", "in Chromium @only-web"];
