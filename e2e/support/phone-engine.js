import { DesktopEngine } from "./desktop-engine.js";
import { strokeOf, withFinger } from "./finger.js";

/** How long each touch is said to come after the last, in milliseconds. A finger that has rested does not fling. */
const [QUICKLY, SLOWLY] = [10, 400];

/** The desktop window at a phone's size, with a finger and the system's Back. `fixture/src/phone.rs` supplies those. */
export class PhoneEngine extends withFinger(DesktopEngine) {
  width = 390;
  #point;

  async start(options) {
    this.app.touches ??= { finger: 0, time: 0, isDown: false };
    // A test that failed may have left its finger down.
    if (this.app.touches.isDown) await this.#send("touchEnd", { x: 0, y: 0 }, SLOWLY);
    await super.start(options);
  }

  /** Not through Dioxus, which may be stopped. */
  evaluate(script, argument) {
    return super.evaluate(script, argument, { phone: "evaluate" });
  }

  #send(type, point, delay) {
    const { touches } = this.app;
    if (type === "touchStart") touches.finger++;
    Object.assign(touches, { time: touches.time + delay, isDown: type !== "touchEnd" });
    return this.request({ phone: type, ...touches, ...(this.#point = point) });
  }

  async touch(type, point) {
    await this.#send(type, point, SLOWLY);
    // It goes to the page, back to the window as unhandled, and to the page again as a scroll.
    await this.evaluate(() => probe.frame().then(probe.frame));
  }

  /** A stroke that is shorter than this is a tap, so a script covers such a distance. */
  async travel(position) {
    const SLOP = 8;
    if (Math.abs(position - (await this.position())) > SLOP) await super.travel(position, SLOP);
    await this.jump(position);
  }

  lift() {
    return this.touch("touchEnd", this.#point);
  }

  /** Lifts a finger that is moving fast, and does not wait for the page to stop. */
  async fling(from, distance) {
    for (const { type, ...point } of strokeOf(from, distance)) {
      await this.#send(type, point, QUICKLY);
      await this.evaluate(() => probe.frame());
    }
  }

  async pressAt(point) {
    await this.touch("touchStart", point);
    await this.lift();
  }

  /** Presses the system's Back. Returns false if that would leave the app. */
  back() {
    return this.request({ phone: "back" });
  }

  /** Whether the webview could go back, and forward. */
  ways() {
    return this.request({ phone: "ways" });
  }

  /** Runs `action` while Dioxus's event loop is stopped, as iOS stops it during a scroll. */
  async whileStalled(action) {
    await this.request({ phone: "stall" });
    try {
      await action();
    } finally {
      await this.request({ phone: "resume" });
    }
  }
}
