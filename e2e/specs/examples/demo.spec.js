// The showcase, as a visitor meets it.

import { readFileSync } from "node:fs";
import { Agent, get } from "node:http";
import { violations } from "../../support/axe.js";
import { WebEngine } from "../../support/browser-engines.js";
import { addProbe, addSpies } from "../../support/in-page.js";
import { startDemo } from "../../support/servers.js";
import { expect, test as base } from "../../support/test.js";
import { range } from "../../support/tree.js";

const list = readFileSync(new URL("../../../examples/demo/src/samples/mod.rs", import.meta.url), "utf8");
const SAMPLES = [...list.matchAll(/^ +\w+ "([a-z-]+)" "/gm)].map(([, slug]) => `/components/${slug}`);

const test = base.extend({
  site: [
    async ({}, use) => {
      const site = await startDemo();
      await use(site);
      site.close();
    },
    { scope: "worker" },
  ],

  demo: async ({ page, site }, use) => {
    const demo = new WebEngine(page, site);
    await page.addInitScript(`(${addProbe})(); (${addSpies})()`);
    await page.goto(site.url);
    await page.waitForSelector(".site-header[data-edge]");
    await use(demo);
    expect(await demo.evaluate(() => [...probe.errors, ...probe.warnings])).toEqual([]);
  },
});

async function visit(demo, path) {
  await demo.evaluate((to) => {
    history.pushState(null, "", to);
    dispatchEvent(new PopStateEvent("popstate"));
  }, path);
  await demo.settle(4);
}

test.describe("the demo's server @only-web", () => {
  test("starts the app in many browsers at once, on any route", async ({ browser, site }) => {
    test.slow();
    // Each page has a context, and so connections, of its own.
    const pages = await Promise.all(range(1, 8, 1).map(() => browser.newPage()));
    await Promise.all(
      pages.map(async (page, index) => {
        await page.goto(site.url + ["/", "/components/hero"][index % 2]);
        await page.waitForSelector(".site-header[data-edge]");
      }),
    );
    for (const page of pages) await page.close();
  });

  test("answers 200 connections that open together and stay open, and only from the site", async ({ site }) => {
    const agent = new Agent({ keepAlive: true });
    const typeOf = (path) =>
      new Promise((resolve, reject) => {
        get(site.url, { agent, path }, (response) => {
          response.resume().on("end", () => resolve(response.headers["content-type"]));
        }).on("error", reject);
      });
    const types = await Promise.all(range(1, 200, 1).map(() => typeOf("/app.js")));
    expect(new Set(types)).toEqual(new Set(["text/javascript"]));
    expect(await typeOf("/app_bg.wasm")).toBe("application/wasm");
    expect(await typeOf("/../fixture/app.js")).toContain("text/html");
    agent.destroy();
  });
});

test.describe("the showcase @only-web", () => {
  for (const [width, colorScheme] of [
    [1440, "light"],
    [390, "dark"],
  ]) {
    test(`every page fits ${width} px, and is accessible in ${colorScheme}`, async ({ demo }) => {
      test.slow();
      expect(SAMPLES.length).toBeGreaterThan(10);
      await demo.resize(width, 800);
      await demo.page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
      const problems = [];
      for (const path of [
        "/playground",
        "/guide",
        "/story",
        "/phone",
        "/phone/photo/198",
        "/phone/saved",
        "/phone/search",
        "/phone/story/7",
        "/",
        ...SAMPLES,
      ]) {
        await visit(demo, path);
        const spill = await demo.evaluate(
          () => document.documentElement.scrollWidth - document.documentElement.clientWidth,
        );
        problems.push(
          ...[...(await violations(demo.page)), ...(spill > 0 ? ["too wide"] : [])].map(
            (problem) => `${path}: ${problem}`,
          ),
        );
      }
      expect(problems).toEqual([]);
    });
  }

  test("its own header hides and returns", async ({ demo }) => {
    expect(await demo.trace([600, 500], () => demo.visible(".site-header"))).toEqual([0, 64]);
  });

  test("the playground changes the bar, its readout and its code", async ({ demo }) => {
    await demo.page.getByRole("link", { name: "Playground", exact: true }).click();
    await demo.page.getByLabel("Mode").selectOption("Follow");
    await expect(demo.page.locator(".code")).toHaveText(/^Headroom \{\s+mode: BarMode::Follow,\s+header/);
    demo.pane = ".stage";
    await demo.jump(500, 480);
    // The frame has a 1 px border.
    expect((await demo.box(".stage .bar")).bottom - (await demo.top(".frame"))).toBe(21);
    await expect(demo.page.locator(".readout dl")).toContainText(/20 px.*pin ← unpin/);
    await demo.page.getByLabel("Edge", { exact: false }).first().selectOption("Bottom");
    await demo.jump(0);
    await expect(demo.page.locator(".readout dl")).toContainText("Resting");
    expect((await demo.box(".stage .bar")).bottom).toBe((await demo.box(".stage")).bottom);
  });

  test("a component's page shows the manual's table of props", async ({ demo }) => {
    await visit(demo, "/components/sticky");
    await expect(demo.page.locator(".props tr", { hasText: /^top_offset/ })).toContainText("StickyOffset::Bars");
  });

  test("the reader gets past a failure of its slow server, and comes back to the same row", async ({ demo }) => {
    await demo.resize(390, 800);
    await visit(demo, "/phone");
    const [cards, retry] = [".reader-card", "[data-failure] button"].map((selector) => demo.page.locator(selector));
    const reachEnd = () => demo.jump(1e5).then(() => retry.count());
    await expect.poll(reachEnd, { timeout: 30_000 }).toBe(1);
    expect(await demo.warnings()).toEqual([expect.stringMatching(/did not answer/)]);
    await retry.click();
    await expect(cards).toHaveCount(40);
    await demo.scroll(4000);
    await demo.click("nav [href='/phone/saved']");
    await expect.poll(() => demo.settle()).toBe(0);
    await demo.page.goBack();
    await expect.poll(() => demo.settle()).toBe(4000);
  });

  test("the reader keeps a search over a reload", async ({ demo: { page } }) => {
    await page.goto(new URL("/phone/search", page.url()).href);
    await page.getByRole("searchbox").pressSequentially("Märkte & 50%");
    await expect(page.getByText("No story has those words.")).toBeVisible();
    await page.reload();
    await expect(page.getByRole("searchbox")).toHaveValue("Märkte & 50%");
    await expect(page.locator(".phone-tabs [aria-current]")).toHaveText("Search");
  });

  for (const knows of [true, false]) {
    test(`Close and Back stay in the reader, in a browser that ${knows ? "knows" : "hides"} its history`, async ({
      page,
      site,
    }) => {
      if (!knows) await page.addInitScript(() => delete window.navigation);
      for (const [path, name] of [
        ["/phone/photo/198", "Close"],
        ["/phone/story/7", "‹ Back"],
      ]) {
        await page.goto("about:blank");
        await page.goto(new URL(path, site.url).href);
        await page.getByRole("button", { name }).click();
        await expect(page).toHaveURL(/\/phone$/);
      }
    });
  }

  test("the bar over a hero is clear, then solid and in view", async ({ demo }) => {
    await visit(demo, "/components/hero");
    demo.pane = ".stage";
    const look = async () => [await demo.attribute(".stage .bar", "class"), await demo.visible(".stage .bar")];
    for (const [position, expected] of [
      [0, ["bar clear", 56]],
      [200, ["bar clear", 0]],
      [400, ["bar solid", 56]],
    ]) {
      await demo.jump(position);
      await expect.poll(look).toEqual(expected);
    }
  });
});
