import { spawn } from "node:child_process";
import { EventEmitter, once } from "node:events";
import { createInterface } from "node:readline";
import { startDisplay } from "./display.js";
import { Engine } from "./engine.js";
import { addProbe, addSpies } from "./in-page.js";
import { FIXTURE } from "./servers.js";

/** The most that one notch of the wheel scrolls WebKitGTK at the sizes used here. */
const NOTCH = 92;
/** X's button numbers. The opposite way is the next. */
const [WHEEL_UP, WHEEL_LEFT] = [4, 6];
const KEYS = {
  Enter: "Return",
  PageDown: "Next",
  PageUp: "Prior",
  Space: "space",
  ArrowDown: "Down",
  ArrowUp: "Up",
  ArrowLeft: "Left",
};

/** Opens the fixture's own window or, given a `url`, a bare WebKit window on that page. */
export async function startDesktop(url) {
  const display = await startDisplay();
  const child = spawn(FIXTURE, url ? ["browser", url] : ["desktop"], {
    env: display.env,
    stdio: ["pipe", "pipe", process.env.DEBUG ? "inherit" : "ignore"],
  });
  const app = Object.assign(new EventEmitter(), { display, child, requests: 0, windows: [] });
  child.on(
    "exit",
    (code, signal) => child.killed || app.emit("error", new Error(`the fixture ended: ${code ?? signal}`)),
  );
  createInterface({ input: child.stdout }).on("line", (line) => {
    if (line[0] !== "{") return process.env.DEBUG && console.log(line);
    const { id, reply } = JSON.parse(line);
    app.emit(id ? `reply ${id}` : "opened", reply);
  });
  app.close = async () => {
    if (child.kill()) await once(child, "exit");
    await display.close();
  };
  await once(app, "opened");
  return app;
}

/** A real WebKitGTK window, with a wheel and keys through X. */
export class DesktopEngine extends Engine {
  isWebKit = true;
  width = 1000;

  constructor(app, index = 0) {
    super();
    Object.assign(this, { app, index, xdotool: app.display.xdotool });
  }

  /** `keepsHistory` is for a new window that is to use the history that Dioxus gave it. */
  async start({ keepsHistory } = {}) {
    if (!this.app.windows[this.index]) {
      await this.evaluate(addProbe);
      await this.evaluate(addSpies);
      this.app.windows[this.index] = await this.xdotool(
        "search",
        "--sync",
        "--onlyvisible",
        "--name",
        `^fixture-${this.index}$`,
      );
      await this.ready();
    }
    this.window = this.app.windows[this.index];
    await this.xdotool(
      "windowraise",
      this.window,
      "windowfocus",
      this.window,
      "mousemove",
      "--window",
      this.window,
      this.width / 2,
      400,
    );
    await (keepsHistory ? this.resize(this.width, 800) : this.reset(this.width));
  }

  evaluate(script, argument, request) {
    const run = `(async () => (${script})(${JSON.stringify(argument)}))()`;
    return this.request({
      ...request,
      script: `${run}.then((value) => ({ value }), (error) => ({ error: String(error) }))`,
    });
  }

  async request(request) {
    const id = ++this.app.requests;
    this.app.child.stdin.write(`${JSON.stringify({ id, window: this.index, ...request })}\n`);
    const [{ value, error }] = await once(this.app, `reply ${id}`);
    if (error) throw new Error(error);
    return value;
  }

  /** A wheel moves in notches, so a script covers what is left of the distance. */
  async travel(position) {
    const distance = position - (await this.position());
    const notches = Math.trunc(distance / NOTCH);
    if (notches) await this.swipe(notches * NOTCH);
    await this.jump(position);
  }

  async swipe(distance, at, sideways = false) {
    const { x, top, bottom } = await this.area();
    const notches = Math.max(1, Math.round(Math.abs(distance) / NOTCH));
    await this.hover(at ?? { x, y: Math.round((top + bottom) / 2) });
    await this.input(
      "wheel",
      "click",
      "--repeat",
      notches,
      "--delay",
      8,
      (sideways ? WHEEL_LEFT : WHEEL_UP) + (distance > 0),
    );
    await this.settle(8);
  }

  /** Sends input through X, and waits until the page has it. */
  async input(type, ...words) {
    await this.evaluate((name) => {
      probe.heard = false;
      addEventListener(name, () => (probe.heard = true), { once: true, capture: true, passive: true });
    }, type);
    await this.xdotool(...words);
    await this.evaluate(() => probe.until(() => probe.heard));
  }

  hover({ x, y }) {
    return this.xdotool("mousemove", "--window", this.window, x, y);
  }

  async pressAt(point) {
    await this.hover(point);
    // A press into a frame reaches this page only as the loss of its focus.
    const isFrame = await this.evaluate(({ x, y }) => document.elementFromPoint(x, y)?.localName === "iframe", point);
    await this.input(isFrame ? "blur" : "pointerup", "click", 1);
  }

  async drag(from, to) {
    await this.hover(from);
    await this.input("mousedown", "mousedown", 1);
    for (const x of [(from.x + to.x) / 2, to.x])
      await this.input("mousemove", "mousemove", "--window", this.window, x, to.y);
    await this.settle(12);
    await this.input("mouseup", "mouseup", 1);
  }

  /** Saves the window as a PNG. */
  async picture(path) {
    await this.evaluate(() => probe.frame().then(probe.frame));
    this.app.display.savePicture(path, ...(await this.evaluate(() => [innerWidth, innerHeight])));
  }

  countPixels(colour, rows) {
    return this.app.display.countPixels(colour, rows);
  }

  async key(name) {
    await this.input("keyup", "key", KEYS[name] ?? name);
    await this.settle(8);
  }

  async resize(width, height) {
    await this.xdotool("windowsize", this.window, width ?? this.width, height);
    await this.evaluate(
      ([w, h]) => probe.until(() => innerWidth === w && innerHeight === h),
      [width ?? this.width, height],
    );
    await this.settle();
  }
}
