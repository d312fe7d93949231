import { chromium } from "@playwright/test";
import { WebEngine } from "./browser-engines.js";
import { quickLaunchOptions } from "./chromium.js";

/** Chromium on a screen with a real scale factor. An emulated one lays the page out as at 100%. */
class ScaledEngine extends WebEngine {
  async resize(width, height) {
    const { windowId, bounds } = await this.cdp.send("Browser.getWindowForTarget");
    const inner = await this.evaluate(() => [innerWidth, innerHeight]);
    // Measured once, so that the same size always rounds the same way.
    this.frame ??= [bounds.width - inner[0], bounds.height - inner[1]];
    const wanted = { left: 0, top: 0, width: width + this.frame[0], height: height + this.frame[1] };
    await this.cdp.send("Browser.setWindowBounds", { windowId, bounds: wanted });
    await this.evaluate(
      ([w, h]) => probe.until(() => Math.abs(innerWidth - w) + Math.abs(innerHeight - h) < 6),
      [width, height],
    );
    await this.settle();
  }
}

/** Runs `test` on the fixture at a scale factor. */
export async function atScale(scale, site, test) {
  const args = [...quickLaunchOptions.args, `--force-device-scale-factor=${scale}`, "--screen-info={4000x4000}"];
  const browser = await chromium.launch({ ...quickLaunchOptions, args });
  try {
    const options = { viewport: null, deviceScaleFactor: undefined, isMobile: undefined };
    const app = new ScaledEngine(await browser.newPage(options), site.reset());
    await app.start();
    // A first size rounds otherwise than the later ones.
    for (const width of [800, 1000]) await app.resize(width, 800);
    await test(app);
  } finally {
    await browser.close();
  }
}
