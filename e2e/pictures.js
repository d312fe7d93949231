// Takes the manual's pictures from the demo. Usage: cargo xtask pictures

import { chromium } from "@playwright/test";
import { MobileEngine, WebEngine } from "./support/browser-engines.js";
import { launchOptions } from "./support/chromium.js";
import { addProbe } from "./support/in-page.js";
import { startDemo } from "./support/servers.js";

const site = await startDemo();
const browser = await chromium.launch(launchOptions);

/** Returns a screenshot, in base64, of a page after `act`. */
async function shoot(path, act, { width, height, colorScheme }) {
  const isMobile = width < 500;
  const page = await browser.newPage({ viewport: { width, height }, isMobile, hasTouch: isMobile, colorScheme });
  const app = new (isMobile ? MobileEngine : WebEngine)(page, site);
  app.cdp = await page.context().newCDPSession(page);
  await page.addInitScript(addProbe);
  await page.goto(site.url + path);
  await page.waitForSelector("[data-edge]");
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

const phone = (colorScheme) => ({ width: 360, height: 640, colorScheme });
const desk = { width: 1200, height: 640, colorScheme: "light" };

try {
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
