import { expect } from "@playwright/test";
import { readdirSync, readFileSync } from "node:fs";
import { Engine } from "./engine.js";
import { strokeOf, withFinger } from "./finger.js";
import { addProbe, addSpies } from "./in-page.js";

/** The real wasm build in Chromium, with a wheel and keys. */
export class WebEngine extends Engine {
  constructor(page, server) {
    super();
    Object.assign(this, { page, server });
  }

  async start() {
    this.cdp = await this.page.context().newCDPSession(this.page);
    await this.page.addInitScript(`(${addProbe})(); (${addSpies})()`);
    await this.open();
  }

  async open(path = "/") {
    await this.page.goto(this.server.url + path);
    await this.ready();
  }

  evaluate(script, argument) {
    return this.page.evaluate(script, argument);
  }

  async travel(position) {
    const distance = position - (await this.position());
    if (distance) await this.swipe(distance);
  }

  /** One gesture of about `distance`, which need not move anything. */
  async swipe(distance, at, sideways = false) {
    const { x, top, bottom } = await this.area();
    await this.hover(at ?? { x, y: (top + bottom) / 2 });
    await (sideways ? this.page.mouse.wheel(distance, 0) : this.wheel(distance));
    await this.settle(4);
  }

  wheel(distance) {
    return this.page.mouse.wheel(0, distance);
  }

  watchShifts() {
    return this.evaluate(() => {
      probe.shifts = 0;
      const add = (list) => list.getEntries().forEach((shift) => (probe.shifts += shift.value));
      new PerformanceObserver(add).observe({ type: "layout-shift" });
    });
  }

  shifts() {
    return this.evaluate(() => probe.frame().then(() => probe.shifts));
  }

  /** How many times the page has been laid out since the first call. */
  async layouts() {
    await this.cdp.send("Performance.enable");
    const { metrics } = await this.cdp.send("Performance.getMetrics");
    return metrics.find(({ name }) => name === "LayoutCount").value;
  }

  hover({ x, y }) {
    return this.page.mouse.move(x, y);
  }

  pressAt({ x, y }) {
    return this.page.mouse.click(x, y);
  }

  /** Drags with the mouse, and rests at the end for long enough that the browser would scroll. */
  async drag(from, to) {
    await this.hover(from);
    await this.page.mouse.down();
    await this.page.mouse.move(to.x, to.y, { steps: 8 });
    await this.settle(12);
    await this.page.mouse.up();
  }

  async screenshot() {
    return Buffer.from(await this.page.screenshot()).toString("base64");
  }

  picture(path) {
    return this.page.screenshot({ path });
  }

  /** Counts a colour in the window's top rows. */
  async countPixels(colour, rows) {
    return this.evaluate(
      async ([shot, wanted, height]) => {
        const { data, width } = await probe.decode(shot);
        let count = 0;
        for (let at = 0; at < width * height * 4; at += 4) count += wanted.every((part, i) => data[at + i] === part);
        return count;
      },
      [await this.screenshot(), colour, rows],
    );
  }

  /** Counts the colour channels that differ by more than the rounding between one layer and two. */
  differentPixels(...shots) {
    return this.evaluate(async (both) => {
      const ROUNDING = 8;
      const [a, b] = (await Promise.all(both.map(probe.decode))).map(({ data }) => data);
      return a.filter((level, i) => Math.abs(level - b[i]) > ROUNDING).length;
    }, shots);
  }

  async key(name) {
    await this.page.keyboard.press(name);
    await this.settle(4);
  }

  async resize(width, height) {
    await this.page.setViewportSize({ width: width ?? this.page.viewportSize().width, height });
    await this.settle();
  }
}

/** The webview adapter, over liveview, in Chromium at phone size, with a finger. */
export class MobileEngine extends withFinger(WebEngine) {
  async touch(type, point) {
    await this.cdp.send("Input.dispatchTouchEvent", { type, touchPoints: point ? [point] : [] });
    await this.evaluate(() => probe.frame());
  }

  async lift() {
    // A finger that has rested does not fling.
    await this.cdp.send("Input.dispatchTouchEvent", {
      type: "touchEnd",
      touchPoints: [],
      timestamp: Date.now() / 1000 + 0.2,
    });
  }

  /** Lifts a finger that is moving fast, and does not wait for the page to stop. */
  async fling(from, distance) {
    const start = Date.now() / 1000;
    for (const [step, { type, ...point }] of strokeOf(from, distance).entries()) {
      const touchPoints = type === "touchEnd" ? [] : [point];
      await this.cdp.send("Input.dispatchTouchEvent", { type, touchPoints, timestamp: start + step * 0.01 });
    }
  }

  pressAt({ x, y }) {
    return this.page.touchscreen.tap(x, y);
  }

  /** Returns a function that gives how many messages the page has sent to Rust since. */
  async countMessages() {
    await this.evaluate(() => {
      probe.messages = 0;
      const { send } = WebSocket.prototype;
      WebSocket.prototype.send = function (message) {
        if (message !== "__ping__") probe.messages++;
        send.call(this, message);
      };
    });
    return () => this.evaluate(() => probe.messages);
  }

  /** Runs `action` while the app's Rust process is stopped, as iOS stops it during a scroll. */
  async whileStalled(action) {
    this.server.process.kill("SIGSTOP");
    try {
      // The signal takes effect later, and thread by thread.
      const threads = `/proc/${this.server.process.pid}/task`;
      const isStopped = (thread) => /^State:\s+T/m.test(readFileSync(`${threads}/${thread}/status`, "utf8"));
      await expect.poll(() => readdirSync(threads).every(isStopped)).toBe(true);
      await action();
    } finally {
      this.server.process.kill("SIGCONT");
    }
  }
}
