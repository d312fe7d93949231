import { test as base, expect } from "@playwright/test";
import { MobileEngine, WebEngine } from "./browser-engines.js";
import { DesktopEngine, startDesktop } from "./desktop-engine.js";
import { built, fixturePage, serveSite, startLiveview } from "./servers.js";

const HOSTS = { web: () => serveSite(built("web", "dev", "fixture")), mobile: startLiveview, desktop: startDesktop };

export { expect };

export const test = base.extend({
  kind: ["web", { option: true, scope: "worker" }],

  host: [
    async ({ kind }, use) => {
      const host = await HOSTS[kind]();
      await use(host);
      await host.close();
    },
    { scope: "worker" },
  ],

  /** The fixture app on this project's platform. An error or an unexpected warning fails the test. */
  app: async ({ kind, host, browser, viewport, isMobile, hasTouch, deviceScaleFactor }, use) => {
    const page = kind === "desktop" ? null : await browser.newPage({ viewport, isMobile, hasTouch, deviceScaleFactor });
    if (kind === "web") Object.assign(host, { html: (host.blank ??= fixturePage()), headers: {} });
    const app = page ? new (kind === "web" ? WebEngine : MobileEngine)(page, host) : new DesktopEngine(host);
    await app.start();
    await use(app);
    const trouble = await app.evaluate(() => [...probe.errors, ...probe.warnings]);
    await page?.close();
    expect(trouble).toEqual([]);
  },
});
