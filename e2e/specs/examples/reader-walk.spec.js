// A seeded walk through the demo's reader. `WALKS=100 cargo xtask e2e reader-walk` takes that many in each engine.

import { seeded } from "../../support/peers.js";
import { LANDSCAPE, PHOTO, PORTRAIT, STORY, test } from "../../support/reader.js";
import { expect } from "../../support/test.js";
import { range } from "../../support/tree.js";

const TOP = { row: "top", top: 0 };
const END = { row: "end", top: 0 };
const [CHAT, PROFILE] = ["/phone/chat", "/phone/me"];
const TRY_AGAIN = ".reader-story [role=alert] button";

/** Keeps its own history, with the place that the reader left each entry at. */
class Walk {
  entries = [{ route: "/phone" }];
  index = 0;
  /** The last entry that had each route. */
  latest = new Map([["/phone", this.entries[0]]]);
  size = PORTRAIT;
  returns = 0;
  taken = [];

  constructor(reader, random) {
    Object.assign(this, { reader, random, app: reader.app });
  }

  get entry() {
    return this.entries[this.index];
  }

  pick(choices) {
    return choices[Math.floor(this.random() * choices.length)];
  }

  /** A failed call is made again after a pause, so the page has that long. */
  expectAt(place) {
    const distance = () => this.reader.distanceFrom(place);
    return expect.poll(distance, { message: JSON.stringify(place), intervals: [20] }).toBeLessThanOrEqual(1.5);
  }

  turn() {
    return this.app.resize(...(this.size = this.size === PORTRAIT ? LANDSCAPE : PORTRAIT));
  }

  /** Makes a step that may leave the page. `wanted` gives the place that it must end at. */
  async travel(act, wanted, mayStop = false) {
    const { reader, app } = this;
    const here = await reader.place();
    if (!this.entry.isUnreached) this.entry.place = here;
    await act();
    const route = await reader.route();
    const place = wanted(route, here);
    expect(route).toBe(this.entry.route);
    this.latest.set(route, this.entry);
    if (!place) return;
    // Only a feed is tried again for the reader. A story that failed is there for their next return.
    const hasFailed = await app.evaluate((button) => !!document.querySelector(button), TRY_AGAIN);
    if (hasFailed) await app.key("a");
    const hasStopped = hasFailed || (mayStop && (await reader.distanceFrom(place)) > 1.5);
    Object.assign(this.entry, { place, isUnreached: hasStopped && place.row !== "top" });
    if (hasStopped) return;
    // What the reader said is gone after a reload.
    if (+place.row.split("message-")[1] > 120 && (await reader.distanceFrom(place)) === Number.MAX_VALUE) return;
    this.returns += place.row === "top" ? 0 : 1;
    await this.expectAt(place);
  }

  push(act, wanted) {
    return this.travel(act, (route, here) => {
      if (route === this.entry.route) return undefined;
      const place = wanted(route, here);
      this.entries.splice(++this.index, Infinity, { route });
      return place;
    });
  }

  async traverse(way, step) {
    const { reader, app } = this;
    if (!this.entries[this.index + step]) return;
    const MISHAPS = {
      nothing() {},
      key: () => app.key("a"),
      turn: () => this.turn(),
      reload: () => app.page && reader.reload(),
      failure() {},
    };
    const mishap = this.pick(["nothing", ...Object.keys(MISHAPS)]);
    this.taken.push(`  with ${mishap}`);
    if (mishap === "failure") await this.steps.fail();
    await this.travel(
      () => reader.go(way, MISHAPS[mishap]),
      (route, here) => {
        const isOverFeed = /photo/.test(route) && this.entry.route === "/phone";
        this.index += step;
        return isOverFeed && here.row !== "top" ? here : this.entry.place;
      },
      mishap === "key",
    );
  }

  steps = {
    scroll: async () => {
      const { app } = this;
      if (/photo/.test(this.entry.route)) return app.swipe(300);
      for (const move of [
        () => app.swipe(this.pick([300, 300, 300, -200])),
        (from) => app.jump(from + Math.round(this.random() * 1500)),
      ]) {
        const from = await app.position();
        await move(from);
        if ((await app.position()) !== from) this.entry.isUnreached = false;
      }
    },
    open: () =>
      this.push(
        () => this.reader.press(STORY),
        () => TOP,
      ),
    photo: () =>
      this.push(
        () => this.reader.press(PHOTO),
        (_, here) => here,
      ),
    tab: () => {
      const path = this.pick(["/phone", "/phone/search", "/phone/saved", CHAT, PROFILE]);
      this.taken.push(`  to ${path}`);
      if (path !== this.entry.route)
        return this.push(
          () => this.reader.tab(path),
          (route) => this.latest.get(route)?.place ?? (route === CHAT ? END : TOP),
        );
    },
    // To another of the profile's tabs, and straight back.
    panel: async () => {
      const { reader, app } = this;
      const { route, isUnreached } = this.entry;
      if (!route.startsWith(PROFILE) || isUnreached || (await app.position()) < 400) return;
      const here = await reader.place();
      const choose = (path, place) =>
        this.push(
          () => reader.press(`.reader-strip [href='${path}']`),
          () => place,
        );
      await choose(this.pick([PROFILE, `${PROFILE}/replies`, `${PROFILE}/drafts`].filter((path) => path !== route)));
      expect(await app.top(".reader-strip")).toBe(56);
      await choose(route, here);
    },
    say: async () => {
      if (this.entry.route !== CHAT) return;
      await this.reader.fail(0);
      await this.reader.say();
      await this.reader.heardOut();
      await this.expectAt(END);
      this.entry.isUnreached = false;
    },
    back: () => this.traverse("back", -1),
    forward: () => this.traverse("forward", 1),
    reload: () =>
      this.app.page &&
      this.travel(
        () => this.reader.reload(),
        () => this.entry.place,
      ),
    turn: async () => {
      const here = await this.reader.place();
      await this.turn();
      await this.expectAt(here);
    },
    publish: () => this.reader.publish(2),
    fail: () => this.reader.fail(this.pick([1, 2, 3])),
  };
}

const ODDS = {
  scroll: 8,
  open: 3,
  photo: 2,
  tab: 5,
  panel: 3,
  say: 1,
  back: 5,
  forward: 2,
  reload: 1,
  turn: 1,
  publish: 1,
  fail: 1,
};
const BAG = Object.entries(ODDS).flatMap(([name, times]) => Array(times).fill(name));

for (const seed of range(1, +(process.env.WALKS ?? 1), 1)) {
  test(`random walk ${seed}: each return is to the same row in the same place @own-page`, async ({ reader }) => {
    test.slow();
    const walk = new Walk(reader, seeded(seed));
    for (let count = 0; count < 30 || walk.returns < 4; count++) {
      const name = walk.pick(BAG);
      walk.taken.push(`${name} at ${walk.entry.route} ${await reader.app.position()}`);
      try {
        await walk.steps[name]();
        await reader.rest();
      } catch (error) {
        walk.taken.push(`ended at ${await reader.route()} ${await reader.app.position()}`);
        throw new Error(`${walk.taken.join("\n")}\n${error.message}`, { cause: error });
      }
    }
  });
}
