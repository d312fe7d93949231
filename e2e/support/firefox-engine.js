import { WebEngine } from "./browser-engines.js";
import { onPath } from "./chromium.js";
import { addProbe, addSpies } from "./in-page.js";

/** Playwright drives only its own build of Firefox. Puppeteer drives the system's. */
export async function launchFirefox() {
  const { launch } = await import("puppeteer-core");
  const extraPrefsFirefox = { "widget.gtk.overlay-scrollbars.enabled": false, "general.smoothScroll": false };
  const defaultViewport = { width: 1000, height: 800 };
  return launch({
    browser: "firefox",
    executablePath: onPath("firefox-esr", "firefox"),
    defaultViewport,
    extraPrefsFirefox,
  });
}

/** The real wasm build in Firefox, with a wheel and keys. */
export class FirefoxEngine extends WebEngine {
  async start() {
    await this.page.evaluateOnNewDocument(`(${addProbe})(); (${addSpies})()`);
    await this.open();
  }

  /** Firefox scrolls less than one view for each wheel event. */
  async wheel(distance) {
    for (let left = distance; left;) {
      const deltaY = Math.sign(left) * Math.min(Math.abs(left), this.pane ? 250 : 600);
      await this.page.mouse.wheel({ deltaY });
      await this.settle();
      left -= deltaY;
    }
  }

  async key(name) {
    const keys = name.split("+");
    for (const key of keys) await this.page.keyboard.down(key);
    for (const key of keys.toReversed()) await this.page.keyboard.up(key);
    await this.settle(4);
  }

  async resize(width, height) {
    await this.page.setViewport({ width: width ?? 1000, height });
    await this.settle();
  }
}
