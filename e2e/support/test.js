import { test as base, expect } from "@playwright/test";
import { MobileEngine, WebEngine } from "./browser-engines.js";
import { DesktopEngine, startDesktop } from "./desktop-engine.js";
import { FirefoxEngine, launchFirefox } from "./firefox-engine.js";
import { PhoneEngine } from "./phone-engine.js";
import { built, fixturePage, serveSite, startLiveview } from "./servers.js";

async function startSite() {
  const site = await serveSite(built("web", "dev", "fixture"));
  const html = fixturePage();
  return Object.assign(site, { reset: () => Object.assign(site, { html, headers: {} }) });
}

async function startFirefox() {
  const [site, firefox] = await Promise.all([startSite(), launchFirefox()]);
  return { site, firefox, close: () => firefox.close().finally(site.close) };
}

async function startWebKit() {
  const site = (await startSite()).reset();
  const window = await startDesktop(site.url);
  return { window, close: () => window.close().finally(site.close) };
}

/** For each kind: what a worker starts once, and how a test gets its engine from that. */
const PLATFORMS = {
  web: [startSite, async (site, newPage) => new WebEngine(await newPage(), site.reset())],
  mobile: [startLiveview, async (server, newPage) => new MobileEngine(await newPage(), server)],
  desktop: [startDesktop, (app) => new DesktopEngine(app)],
  phone: [startDesktop, (app) => new PhoneEngine(app)],
  webkit: [startWebKit, ({ window }) => new DesktopEngine(window)],
  firefox: [startFirefox, async ({ site, firefox }) => new FirefoxEngine(await firefox.newPage(), site.reset())],
};

/** A test with no other tags leaves the page as it found it, or as `reset` can put right. */
const SHARING_TAGS = ["@once", "@touch", "@no-mobile", "@slow", "@slow-on-desktop"];

/** A page that stays open keeps the process, and with it the compiled app, for the pages that follow. */
async function warmContext(browser, { url }, options) {
  const context = await browser.newContext(options);
  await (await context.newPage()).goto(url);
  return context;
}

/** A context costs more than a page, so pages share one. A fake clock would reach them all. */
async function openPage(browser, host, options, hasOwnContext) {
  if (hasOwnContext) return browser.newPage(options);
  host.contexts ??= {};
  return (await (host.contexts[JSON.stringify(options)] ??= warmContext(browser, host, options))).newPage();
}

export { expect };

export const test = base.extend({
  kind: ["web", { option: true, scope: "worker" }],

  host: [
    async ({ kind }, use) => {
      const host = await PLATFORMS[kind][0]();
      await use(host);
      await host.close();
    },
    { scope: "worker" },
  ],

  /** The fixture app on this project's platform. An error or an unexpected warning fails the test. */
  app: async ({ kind, host, browser, viewport, isMobile, hasTouch, deviceScaleFactor }, use, { tags }) => {
    // Starting the app takes longer than most tests. Those that run everywhere share a page, as they
    // must share the desktop window; the others may change it in any way, and get their own.
    const shares = tags.every((tag) => SHARING_TAGS.includes(tag)) && /web|mobile/.test(kind);
    // The kit remembers each route's place for as long as the page lives, and a tab would return to another test's.
    const ownWindow = /desktop|phone/.test(kind) && tags.includes("@own-page") && (await startDesktop());
    let app = shares && host.shared;
    if (app) {
      app.pane = null;
      await app.reset(viewport.width);
    } else {
      const options = { viewport, isMobile, hasTouch, deviceScaleFactor };
      app = await PLATFORMS[kind][1](ownWindow || host, () =>
        openPage(browser, host, options, shares || tags.includes("@clock")),
      );
      await app.start();
      if (shares) host.shared = app;
    }
    await use(app);
    const trouble = await app.evaluate(() => [...probe.errors, ...probe.warnings]);
    if (!shares) await (ownWindow || app.page)?.close();
    expect(trouble).toEqual([]);
  },
});
