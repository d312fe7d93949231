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
const READER = ["/phone", "/phone/photo/198", "/phone/saved", "/phone/search", "/phone/story/7"];
const PAGES = ["/playground", "/guide", "/story", ...READER, "/", ...SAMPLES];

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
  test("starts the app in many browsers at once, on any route @slow", async ({ browser, site }) => {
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
  // The usual checks take each page once, half of the pages each way.
  for (const [width, colorScheme, half, tag] of [
    [1440, "light", "even", ""],
    [390, "dark", "odd", ""],
    [1440, "light", "odd", "@slow"],
    [390, "dark", "even", "@slow"],
  ]) {
    test(`every ${half} page fits ${width} px, and is accessible in ${colorScheme} ${tag}`, async ({ demo }) => {
      test.slow();
      expect(SAMPLES.length).toBeGreaterThan(10);
      await demo.resize(width, 800);
      await demo.page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
      const problems = [];
      for (const path of PAGES.filter((_, index) => half === (index % 2 ? "odd" : "even"))) {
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
    await demo.scroll(500, 480);
    // The frame has a 1 px border.
    expect((await demo.box(".stage .bar")).bottom - (await demo.top(".frame"))).toBe(21);
    await expect(demo.page.locator(".readout dl")).toContainText(/20 px.*pin ← unpin/);
    await demo.page.getByLabel("Edge", { exact: false }).first().selectOption("Bottom");
    await demo.jump(0);
    await expect(demo.page.locator(".readout dl")).toContainText("Resting");
    expect((await demo.box(".stage .bar")).bottom).toBe((await demo.box(".stage")).bottom);
  });

  test("the playground keeps its settings in the address, and the page still", async ({ demo }) => {
    const { page } = demo;
    await page.getByRole("link", { name: "Playground", exact: true }).click();
    await page.getByRole("button", { name: "Theme: Auto" }).click();
    await demo.resize(1000, 500);
    await demo.jump(150);
    await page.getByLabel("Mode").selectOption("Follow and settle");
    await page.getByLabel("Edge", { exact: false }).first().selectOption("Bottom");
    expect(await demo.settle(4)).toBe(150);
    await page.getByLabel("Offset").fill("120");
    await page.getByLabel("Large title").check();
    const code = await page.locator(".code").textContent();
    expect(code).toMatch(/^main .*Edge::Bottom.*FollowAndSettle.*offset: 120.*large_title/s);
    await page.reload();
    await expect(page.locator(".code")).toHaveText(code);
    await expect(page.getByLabel("Mode")).toHaveValue("Follow and settle");
    await expect(page.locator("html")).toHaveCSS("color-scheme", "dark");
    await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await page.getByRole("button", { name: "Copy the code" }).click();
    await expect(page.getByRole("status")).toHaveText("Copied.");
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(code);
  });

  test("a page that is opened directly has its styles, and one that is not there says so", async ({
    demo: { page },
    site,
  }) => {
    await page.goto(`${site.url}/story`);
    await expect(page.locator(".story h2").first()).toHaveCSS("font-family", /system-ui/);
    await expect(page.locator("body")).toHaveCSS("margin", "0px");
    await page.goto(`${site.url}/components/nope`);
    await expect(page.locator("h1")).toHaveText("There is no such page");
  });

  test("the wheel goes on past the end of a sample", async ({ demo }) => {
    await visit(demo, "/components/headroom");
    await demo.evaluate(() => document.querySelector(".stage").scrollTo(0, 1e5));
    await demo.swipe(200, await demo.centre(".stage"));
    await expect.poll(() => demo.position()).toBe(200);
  });

  test("a narrow page has its contents, folded", async ({ demo }) => {
    await demo.resize(390, 800);
    await visit(demo, "/guide");
    await demo.page.locator("summary").click();
    await demo.page.locator("details [data-section=sticky]").first().click();
    await expect.poll(() => demo.settle(6).then(() => demo.top("#sticky"))).toBe(80);
  });

  test("a component's page shows the manual's table of props", async ({ demo }) => {
    await visit(demo, "/components/sticky");
    await expect(demo.page.locator(".props tr", { hasText: /^top_offset/ })).toContainText("StickyOffset::Bars");
    await expect(demo.page.getByText("From the common props").first()).toContainText("scroller");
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
