// Drives the demo's reader, which the fixture runs on a network that tests can see and break.

import { expect } from "@playwright/test";
import { kit } from "./tree.js";

export const [PORTRAIT, LANDSCAPE] = [
  [390, 800],
  [800, 390],
];
/** Just under the bar. */
const LINE = 57;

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
    this.#earlier.push(...(await this.app.log()));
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

  /** The row under the bar, and how far through it the reader is. */
  place() {
    return this.app.evaluate((line) => {
      const rows = [...document.querySelectorAll(".reader-card, .reader-story > p")];
      const rowAt = (y) => rows.find((each) => each.getBoundingClientRect().bottom > y);
      const nameOf = (each) => each?.querySelector("a")?.pathname ?? each?.textContent.slice(0, 3);
      const row = rowAt(line);
      if (!scrollY || !row) return { row: "top", top: 0 };
      const { top } = row.getBoundingClientRect();
      const isAtEnd = scrollY + innerHeight >= document.scrollingElement.scrollHeight - 1;
      return {
        row: nameOf(row),
        // A sliver of a row may round away, so its neighbour is the same place.
        near: [line - 2, line + 2].map((y) => nameOf(rowAt(y))),
        top: Math.round(top),
        width: innerWidth,
        isAtEnd,
      };
    }, LINE);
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

  tab(path) {
    return this.press(`.phone-tabs [href='${path}'], .phone-tabs [href^='${path}/for']`);
  }

  async go(way) {
    const { app } = this;
    if (way === "back" && app.back) {
      const route = await this.route();
      expect(await app.back()).toBe(true);
      await expect.poll(() => this.route(), { intervals: [10] }).not.toBe(route);
    } else await app.call("router", way);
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
    return (await this.requests(/^(ask|end) /)).filter((line) => {
      const request = line.slice(4);
      return line.startsWith("end") ? !open.delete(request) : open.has(request) || !open.add(request);
    });
  }
}
