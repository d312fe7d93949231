// Takes the manual's pictures from the demo. Usage: cargo xtask pictures

import { chromium } from "@playwright/test";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { MobileEngine, WebEngine } from "./support/browser-engines.js";
import { launchOptions } from "./support/chromium.js";
import { addProbe } from "./support/in-page.js";
import { startDemo } from "./support/servers.js";

const site = await startDemo();
const browser = await chromium.launch(launchOptions);

async function open(path, { width, height, colorScheme }) {
  const isMobile = width < 500;
  const page = await browser.newPage({ viewport: { width, height }, isMobile, hasTouch: isMobile, colorScheme });
  const app = new (isMobile ? MobileEngine : WebEngine)(page, site);
  app.cdp = await page.context().newCDPSession(page);
  await page.addInitScript(addProbe);
  await page.goto(site.url + path);
  await page.waitForSelector(path === "/phone" ? ".reader-card" : "[data-edge]");
  return app;
}

/** Returns a screenshot, in base64, of a page after `act`. */
async function shoot(path, act, screen) {
  const app = await open(path, screen);
  await act(app);
  await app.settle(6);
  return app.screenshot();
}

async function save(name, ...shots) {
  const page = await browser.newPage({ viewport: { width: 2000, height: 900 } });
  const pictures = shots.map((shot) => `<img src="data:image/png;base64,${shot}" style="border:1px solid #8888">`);
  await page.setContent(`<div style="display:inline-flex;gap:16px">${pictures.join("")}</div>`);
  await page.locator("div").screenshot({ path: `assets/pictures/${name}.png`, omitBackground: true });
}

async function pull(app) {
  await app.touch("touchStart", { x: 180, y: 300 });
  for (const y of [340, 400, 460]) await app.touch("touchMove", { x: 180, y });
}

/** The README's moving picture: the site's header leaves and returns, and the reader app comes back to its row. */
async function film() {
  const folder = mkdtempSync(join(tmpdir(), "headroom-"));
  const apps = [await open("/guide", { width: 560, height: 520 }), await open("/phone", { width: 320, height: 520 })];
  const [guide, reader] = apps;
  const frames = [];
  async function frame(hundredths = 6) {
    const paths = apps.map((_, side) => join(folder, `${frames.length}-${side}.png`));
    await Promise.all(apps.map((app, side) => app.page.screenshot({ path: paths[side] })));
    frames.push([
      "(",
      ...paths,
      "-bordercolor",
      "#ccc",
      "-border",
      "1",
      "+append",
      "+repage",
      "-set",
      "delay",
      hundredths,
      ")",
    ]);
  }
  async function glide(step, count) {
    for (let done = 0; done < count; done++) {
      await Promise.all(
        apps.map((app) => app.evaluate((by) => (scrollBy({ top: by, behavior: "instant" }), probe.frame()), step)),
      );
      await frame();
    }
    await guide.settle();
    await frame(70);
  }
  await reader.jump(1e5);
  await reader.page.locator(".reader-card").nth(15).waitFor();
  await reader.jump(0);
  // A screenshot takes longer than a frame of the film lasts.
  for (const app of apps) await app.cdp.send("Animation.setPlaybackRate", { playbackRate: 0.3 });
  await frame(70);
  await glide(80, 14);
  await glide(-30, 5);
  await reader.evaluate(() =>
    [...document.querySelectorAll("h2 a")].find((a) => a.getBoundingClientRect().top > 60).click(),
  );
  await reader.page.getByText("1. ").first().waitFor();
  await frame(130);
  await reader.page.goBack();
  await reader.evaluate(() => probe.until(() => scrollY > 0).then(() => probe.settle()));
  await frame(200);
  execFileSync("convert", [
    ...frames.flat().map(String),
    "+dither",
    "-colors",
    "64",
    "-loop",
    "0",
    "-layers",
    "optimize",
    "assets/demo.gif",
  ]);
  rmSync(folder, { recursive: true });
}

const phone = (colorScheme) => ({ width: 360, height: 640, colorScheme });
const desk = { width: 1200, height: 640, colorScheme: "light" };

try {
  await film();
  await save(
    "phone-shell",
    await shoot("/phone", pull, phone("light")),
    await shoot("/phone", (app) => app.touch("touchStart", { x: 9, y: 400 }).then(() => app.jump(60)), phone("light")),
    await shoot("/phone", (app) => app.jump(300, 500), phone("dark")),
  );
  await save("docs-layout", await shoot("/guide", (app) => app.jump(1300, 1200), desk));
  await save(
    "site-header",
    await shoot("/playground", (app) => app.click("[data-panel] [data-toggle]"), { ...desk, width: 840, height: 420 }),
    await shoot("/playground", (app) => app.click("nav > [data-toggle]"), { ...phone("dark"), height: 420 }),
  );
} finally {
  await browser.close();
  site.close();
}
