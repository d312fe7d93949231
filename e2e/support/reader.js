// Drives the demo's reader, which the fixture runs on a network that tests can see and break.

import { expect, test as base } from "./test.js";
import { kit } from "./tree.js";

export const [PORTRAIT, LANDSCAPE] = [
  [390, 800],
  [800, 390],
];
export const [STORY, PHOTO] = [".reader-card h2 a", ".reader-card > a"];
/** Just under the bar. */
const LINE = 57;
const ROWS = ".reader-card, .reader-story > p, .reader-message";

export class Reader {
  #published = 0;
  /** The requests from before a reload. */
  #earlier = [];

  constructor(app) {
    this.app = app;
  }

  async open() {
    const { app } = this;
    await app.render(kit("ReaderApp", { published: this.#published }));
    await this.#enableStyles(true);
    await this.rest();
  }

  /** Dioxus leaves a `document::Style` in the page, where it would reach the next test. */
  async close() {
    await this.app.render();
    await this.app.evaluate(() => localStorage.removeItem("reader-saved"));
    await this.#enableStyles(false);
    await this.app.warnings().then((all) => expect(all.filter((text) => !/no network/.test(text))).toEqual([]));
  }

  #enableStyles(isEnabled) {
    return this.app.evaluate((on) => {
      for (const style of document.head.querySelectorAll("style"))
        if (/\.(phone-shell|reader-card)/.test(style.textContent)) style.media = on ? "all" : "not all";
    }, isEnabled);
  }

  async reload() {
    this.#earlier.push(...(await this.app.log()), "reload");
    await this.app.page.reload();
    await this.app.ready();
    await this.open();
  }

  /** Waits until no request is under way, and none follows. */
  async rest() {
    const { app } = this;
    const look = async () => {
      await app.catchUp();
      const [position, log] = [await app.settle(4), await app.log(/^(ask|end) /)];
      return { state: `${position} ${log.length} ${await this.route()}`, isIdle: log.length % 2 === 0 };
    };
    let last;
    const isStill = async () => {
      const [before, now] = [last, (last = await look())];
      return now.isIdle && before?.state === now.state;
    };
    await expect.poll(isStill, { intervals: [10], timeout: 30_000 }).toBe(true);
  }

  route() {
    return this.app.attribute("#route", "data-route");
  }

  /** The numbers of the stories that are listed. */
  stories() {
    return this.app.evaluate(() =>
      [...document.querySelectorAll(".reader-card h2 a")].map((link) => +link.pathname.split("/").pop()),
    );
  }

  /** The row under the bar, and where its top is. */
  place() {
    return this.app.evaluate(
      ([line, selector]) => {
        const row = [...document.querySelectorAll(selector)].find((each) => each.getBoundingClientRect().bottom > line);
        const isAtEnd = scrollY + innerHeight >= document.scrollingElement.scrollHeight - 1;
        if (isAtEnd && document.querySelector(".reader-chat")) return { row: "end", top: 0 };
        if (!scrollY || !row) return { row: "top", top: 0 };
        const name = row.id || (row.querySelector("a")?.pathname ?? row.textContent.slice(0, 3));
        return { row: name, top: Math.round(row.getBoundingClientRect().top), width: innerWidth };
      },
      [LINE, ROWS],
    );
  }

  /**
   * How many pixels the page is from a place. At another width, that is how far its row is from being under the bar. The
   * end of the page is as near as it can come to a place beyond that.
   */
  distanceFrom(place) {
    return this.app.evaluate(
      ([line, selector, { row: name, top, width }]) => {
        if (name === "top") return scrollY;
        if (name === "end") return document.scrollingElement.scrollHeight - innerHeight - scrollY;
        const rows = [...document.querySelectorAll(selector)];
        const index = rows.findIndex(
          (row) => (row.id || (row.querySelector("a")?.pathname ?? row.textContent.slice(0, 3))) === name,
        );
        if (index < 0 || !scrollY) return Number.MAX_VALUE;
        const [box, before] = [rows[index], rows[index - 1]].map((row) => row?.getBoundingClientRect());
        const tooHigh = Math.min(0, box.bottom - line);
        const below = width === innerWidth ? box.top - top : tooHigh || Math.max(0, (before?.bottom ?? 0) - line);
        const isAtEnd = scrollY + innerHeight >= document.scrollingElement.scrollHeight - 1;
        return below > 0 && isAtEnd ? 0 : Math.abs(below);
      },
      [LINE, ROWS, place],
    );
  }

  /** Presses the first such element that is clear of the bars. Returns whether there was one. */
  async press(selector) {
    const point = await this.app.evaluate((wanted) => {
      for (const element of document.querySelectorAll(wanted)) {
        const { left, top, width, height } = element.getClientRects()[0];
        const [x, y] = [left + width / 2, top + height / 2].map(Math.round);
        if (element.contains(document.elementFromPoint(x, y))) return { x, y };
      }
    }, selector);
    if (point) await this.app.pressAt(point);
    await this.rest();
    return !!point;
  }

  /** Sends a message in the chat, and does not wait for the reply. */
  async say() {
    await this.app.click(".reader-composer input");
    for (const key of ["a", "Enter"]) await this.app.key(key);
  }

  /** Waits for the last word of the newest reply. */
  heardOut() {
    const sentences = () => [...document.querySelectorAll(".reader-message")].at(-1).textContent.split(".").length - 1;
    return expect.poll(() => this.app.evaluate(sentences), { timeout: 30_000 }).toBe(6);
  }

  tab(path) {
    return this.press(`.phone-tabs [href='${path}']`);
  }

  /** `meanwhile` is done as soon as the route has changed, while its rows may still be on their way. */
  async go(way, meanwhile) {
    const { app } = this;
    const route = await this.route();
    if (way === "back" && app.back) expect(await app.back()).toBe(true);
    else await app.command({ on: "router", call: way });
    await expect.poll(() => this.route(), { intervals: [10] }).not.toBe(route);
    await meanwhile?.();
    await this.rest();
  }

  async readTo(position) {
    const step = async () => {
      await this.app.jump(position);
      await this.rest();
      return this.app.position();
    };
    await expect.poll(step, { intervals: [10], timeout: 30_000 }).toBe(position);
  }

  publish(count) {
    this.#published += count;
    return this.app.call("server", "publish", count);
  }

  /** The `nth` request from now fails. With 0, none does. */
  fail(nth) {
    return this.app.call("server", "fail", nth);
  }

  async requests(pattern = /^ask /) {
    return [...this.#earlier.filter((line) => pattern.test(line)), ...(await this.app.log(pattern))];
  }

  /** The requests that were made while the same one was under way. */
  async doubles() {
    const open = new Set();
    return (await this.requests(/^(ask |end |reload$)/)).filter((line) => {
      if (line === "reload") return open.clear();
      const request = line.slice(4);
      return line.startsWith("end") ? !open.delete(request) : open.has(request) || !open.add(request);
    });
  }
}

export const test = base.extend({
  reader: async ({ app }, use) => {
    const reader = new Reader(app);
    await app.resize(...PORTRAIT);
    await reader.open();
    await use(reader);
    const doubles = await reader.doubles();
    await reader.close();
    expect(doubles).toEqual([]);
  },
});
