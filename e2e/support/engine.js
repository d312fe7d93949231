import { expect } from "@playwright/test";

/** What a test can do on any platform. Subclasses supply `evaluate` and the real input. */
export class Engine {
  /** The selector of the element that scrolls, or null for the window. */
  pane = null;
  isWebKit = false;

  async ready() {
    await this.evaluate(() => probe.until(() => document.querySelector("#receipt[data-done]")));
  }

  /** Undoes what the last test did to a page that tests share. */
  async reset(width) {
    await this.call("", "render", null);
    await this.command({ call: "begin_test" });
    const resized = await this.evaluate((usual) => {
      document.querySelectorAll(".test").forEach((sheet) => sheet.remove());
      for (const element of [document.documentElement, document.body]) element.removeAttribute("style");
      history.replaceState(null, "", location.protocol === "http:" ? "/" : location.pathname);
      probe.warnings.length = probe.errors.length = 0;
      return innerWidth !== usual || innerHeight !== 800;
    }, width);
    if (resized) await this.resize(width, 800);
  }

  /** Calls a method of a named handle, and waits for all its effects. */
  call(on, call, argument) {
    return this.evaluate((given) => probe.command(given).then(probe.catchUp), { on, call, argument });
  }

  /** Returns once Rust has nothing left to do, with the number of changes that were watched. */
  command(command) {
    return this.evaluate((given) => probe.command(given), command);
  }

  /** Waits until Rust and the page script have no more to say to each other. */
  catchUp() {
    return this.evaluate(() => probe.catchUp());
  }

  async render(...tree) {
    await this.call("", "render", tree);
    await this.settle();
  }

  settle(frames) {
    return this.evaluate(([pane, count]) => probe.settle(pane, count ?? 2), [this.pane, frames]);
  }

  position() {
    return this.evaluate((pane) => probe.scroller(pane).scrollTop, this.pane);
  }

  /** Scrolls by script, a frame for each position. */
  async jump(...positions) {
    await this.evaluate(
      async ([pane, tops]) => {
        for (const top of tops) {
          const scroller = probe.scroller(pane);
          const before = scroller.scrollTop;
          scroller.scrollTo({ top, behavior: "instant" });
          // WebKit may take more than a frame to say so, and would merge this step with the next.
          if (scroller.scrollTop !== before) {
            await new Promise((heard) => addEventListener("scroll", heard, { once: true, capture: true }));
          }
          await probe.frame();
        }
      },
      [this.pane, positions],
    );
    await this.settle();
  }

  /** No engine here overscrolls, so this reports the positions that Safari would. */
  async bounce(...positions) {
    await this.evaluate(async (values) => {
      for (const name of ["scrollY", "pageYOffset"])
        (probe.real ??= {})[name] = Object.getOwnPropertyDescriptor(window, name);
      for (const value of values) {
        for (const name in probe.real) Object.defineProperty(window, name, { value, configurable: true });
        dispatchEvent(new Event("scroll"));
        await probe.settle();
      }
      Object.defineProperties(window, probe.real);
    }, positions);
  }

  /** Scrolls with the platform's real input, to exactly each position. */
  async scroll(...positions) {
    for (const position of positions) {
      await this.travel(position);
      await expect.poll(() => this.settle(), `scrolling to ${position}`).toBe(position);
    }
  }

  /** Scrolls to each position, and gives what `read` finds there. */
  async trace(positions, read = () => this.visible()) {
    const found = [];
    for (const position of positions) {
      await this.scroll(position);
      found.push(await read());
    }
    return found;
  }

  box(selector = "header") {
    return this.evaluate((target) => probe.box(target), selector);
  }

  async top(selector) {
    return (await this.box(selector)).top;
  }

  visible(selector = "header") {
    return this.evaluate((target) => probe.visible(target), selector);
  }

  attribute(selector, name) {
    return this.evaluate(([target, key]) => document.querySelector(target)?.getAttribute(key), [selector, name]);
  }

  async style(selector, css) {
    await this.evaluate(
      ([target, text]) => void (document.querySelector(target).style.cssText += text),
      [selector, css],
    );
    await this.settle();
  }

  async stylesheet(css) {
    await this.evaluate((text) => {
      document.head.append(Object.assign(document.createElement("style"), { className: "test", textContent: text }));
    }, css);
  }

  focused() {
    return this.evaluate(() => document.activeElement.id || document.activeElement.textContent.slice(0, 40));
  }

  /** The log's lines that match. */
  async log(pattern = /./) {
    const text = await this.evaluate(() => document.querySelector("#log").textContent);
    return text.split("\n").filter((line) => line && pattern.test(line));
  }

  /** Waits for exactly these lines, then lets Rust catch up to see that no more follow. */
  async expectLog(pattern, lines) {
    await expect.poll(() => this.log(pattern)).toEqual(lines);
    await this.catchUp();
    expect(await this.log(pattern)).toEqual(lines);
  }

  async latest(name) {
    return (await this.log(new RegExp(`^${name} `))).at(-1)?.slice(name.length + 1);
  }

  /** Catches up first, so that no earlier line arrives afterwards. */
  async clearLog() {
    await this.catchUp();
    await this.command({ call: "clear_log" });
  }

  /** Takes the warnings so far. Any that a test leaves untaken fail it. */
  warnings() {
    return this.evaluate(() => probe.warnings.splice(0));
  }

  leftovers() {
    return this.evaluate(() => probe.leftovers());
  }

  async centre(selector) {
    const { left, right, top, bottom } = await this.box(selector);
    return { x: Math.round((left + right) / 2), y: Math.round((top + bottom) / 2) };
  }

  async click(selector) {
    await this.pressAt(await this.centre(selector));
    await this.settle();
  }

  /** The part of the scroller to put a pointer or finger on. */
  area() {
    return this.evaluate((pane) => {
      const { left, right, top, bottom } = pane
        ? probe.box(pane)
        : { left: 0, right: innerWidth, top: 0, bottom: innerHeight };
      return {
        x: Math.round((left + right) / 2),
        top: Math.max(top, 0) + 110,
        bottom: Math.min(bottom, innerHeight) - 70,
      };
    }, this.pane);
  }
}
