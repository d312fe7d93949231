// Whole journeys through the demo's reader.

import { LANDSCAPE, PORTRAIT, Reader } from "../../support/reader.js";
import { expect, test as base } from "../../support/test.js";
import { seeded } from "../../support/peers.js";
import { range } from "../../support/tree.js";

const test = base.extend({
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

const [STORY, PHOTO, REFRESH] = [".reader-card h2 a", ".reader-card > a", "[aria-label=Refresh]"];

test("read, open a story, look at a photo, visit a tab and turn: the row stays @own-page", async ({ app, reader }) => {
  await app.evaluate(() => void (document.querySelector(".reader-topics").scrollLeft = 120));
  await reader.readTo(4000);
  const place = await reader.place();
  await reader.press(STORY);
  expect([await reader.route(), await app.position()]).toEqual([expect.stringMatching(/story/), 0]);
  await reader.publish(3);
  await reader.press(".reader-story button");
  expect(await reader.place()).toEqual(place);
  expect(await app.evaluate(() => document.querySelector(".reader-topics").scrollLeft)).toBe(120);

  const requests = await reader.requests();
  await reader.press(PHOTO);
  expect([await app.visible(".reader-overlay"), await reader.place()]).toEqual([800, place]);
  await reader.press(".reader-overlay button");
  expect([await reader.route(), await reader.place(), await reader.requests()]).toEqual(["/phone", place, requests]);

  await reader.tab("/phone/saved");
  await app.resize(...LANDSCAPE);
  await reader.tab("/phone");
  expect((await reader.place()).row).toBe(place.row);
});

test("search, read on, and come back with no request @own-page", async ({ app, reader }) => {
  await reader.tab("/phone/search");
  await reader.press(".reader-search");
  for (const letter of "mark") await app.key(letter);
  await reader.rest();
  await reader.readTo(1500);
  const headlines = await app.evaluate(() =>
    [...document.querySelectorAll(".reader-card h2")].map((each) => each.textContent),
  );
  expect(headlines.filter((headline) => !headline.startsWith("Market"))).toEqual([]);
  const [place, requests] = [await reader.place(), await reader.requests(/^ask stories/)];
  await reader.press(STORY);
  await reader.go("back");
  expect([await reader.place(), await reader.requests(/^ask stories/)]).toEqual([place, requests]);
});

test("a page that fails can be tried again, and a refresh starts afresh @own-page", async ({ app, reader }) => {
  const rows = () => reader.stories();
  await reader.fail(1);
  await app.jump(1e5);
  await reader.rest();
  await app.jump(1e5);
  expect(await reader.press("[data-failure] button")).toBe(true);
  expect(await rows()).toEqual(range(185, 200, 1).reverse());
  await app.jump(0);
  await reader.press(REFRESH);
  expect(await rows()).toEqual(range(195, 202, 1).reverse());
});

test("a refresh keeps the rows until new ones come, and says when it fails @own-page", async ({ app, reader }) => {
  const before = await reader.stories();
  await app.evaluate(() => {
    probe.fewest = Infinity;
    const count = () => (probe.fewest = Math.min(probe.fewest, document.querySelectorAll(".reader-card").length));
    new MutationObserver(count).observe(document.querySelector(".phone-shell"), { subtree: true, childList: true });
  });
  await reader.fail(1);
  await reader.press(REFRESH);
  const note = await app.evaluate(() => getComputedStyle(document.querySelector("[data-failure]")).visibility);
  expect([await reader.stories(), note, (await app.top("[data-failure]")) > 56]).toEqual([before, "visible", true]);
  await reader.press(REFRESH);
  expect([(await reader.stories())[0], await app.evaluate(() => probe.fewest)]).toEqual([202, 8]);
});

test("a topic narrows the feed, and a search can be refreshed @own-page", async ({ app, reader }) => {
  const topics = async () => [...new Set((await reader.stories()).map((id) => id % 7))];
  await reader.press(".reader-topics [href$=orchard]");
  expect(await topics()).toEqual([1]);
  await reader.tab("/phone/search");
  await reader.press(".reader-search");
  for (const letter of "mark") await app.key(letter);
  await reader.rest();
  expect([await topics(), (await reader.stories())[0]]).toEqual([[3], 199]);
  await reader.press(REFRESH);
  expect([await topics(), (await reader.stories())[0]]).toEqual([[3], 206]);
  await reader.press(".phone-tabs a");
  expect(await topics()).toEqual([1]);
});

test("a double tap unsaves no second story, and a new start keeps what is saved @own-page", async ({ app, reader }) => {
  const saved = () => app.evaluate(() => document.querySelectorAll("[aria-pressed=true]").length);
  await reader.tab("/phone/saved");
  const [before, star] = [await reader.stories(), await app.centre(".reader-card button")];
  for (const count of [12, 13, 12]) {
    await app.pressAt(star);
    await expect.poll(saved).toBe(count);
  }
  expect(await reader.stories()).toEqual(before);
  await app.render();
  await reader.open();
  await reader.tab("/phone/saved");
  expect(await reader.stories()).toEqual(before.slice(1));
});

test("pull from the hero, read by touch, and leave a photo and a story by Back @touch", async ({ app, reader }) => {
  await app.whileStalled(async () => {
    await app.hold({ y: 120, down: 220 });
    expect((await app.box("[data-indicator]")).top).toBeGreaterThan((await app.box(".phone-hero")).bottom);
    await app.lift();
  });
  await reader.rest();
  expect(await reader.requests(/^ask refresh/)).toHaveLength(1);
  for (let stroke = 0; stroke < 3; stroke++) {
    await app.swipe(450);
    await reader.rest();
  }
  const place = await reader.place();
  expect([await app.attribute(".phone-tabs", "data-state"), place.row]).toEqual([
    "compact",
    expect.stringMatching(/story/),
  ]);
  for (const link of [PHOTO, STORY]) {
    expect(await reader.press(link)).toBe(true);
    if (link === PHOTO) await app.swipe(-300);
    await reader.go("back");
    expect([await reader.route(), await reader.place()]).toEqual(["/phone", place]);
  }
  expect(await reader.requests(/^ask refresh/)).toHaveLength(1);
});

/** Keeps its own history, with the place that the reader left each entry at. */
class Walk {
  entries = [{ route: "/phone" }];
  index = 0;
  /** The last entry that had each route. */
  latest = new Map([["/phone", this.entries[0]]]);
  size = PORTRAIT;
  returns = 0;

  constructor(reader, random) {
    Object.assign(this, { reader, random, app: reader.app });
  }

  get entry() {
    return this.entries[this.index];
  }

  /** Makes a step that may leave the page. `wanted` gives the place that it should end at, if it is a return. */
  async travel(act, wanted) {
    const { reader } = this;
    const failures = (await reader.requests(/^fail/)).length;
    const here = await reader.place();
    // A page whose request failed does not have the reader's place, nor one to come back to.
    this.entry.place =
      this.entry.hasFailed && (here.row === "top" || /story/.test(this.entry.route)) ? undefined : here;
    await act();
    const [route, now] = [await reader.route(), await reader.place()];
    const place = wanted(route, here);
    this.latest.set(route, this.entry);
    expect(route).toBe(this.entry.route);
    this.entry.hasFailed = (await reader.requests(/^fail/)).length > failures;
    if (!place || this.entry.hasFailed || (now.isAtEnd && now.width !== place.width)) return;
    this.returns++;
    expect([place.row, ...(place.near ?? [])]).toContain(now.row);
    if (now.row === place.row && now.width === place.width)
      expect(Math.abs(now.top - place.top)).toBeLessThanOrEqual(1);
  }

  push(act, wanted) {
    return this.travel(act, (route, here) => {
      if (route === this.entry.route) return undefined;
      const place = wanted(route, here);
      this.entries.splice(++this.index, Infinity, { route, place });
      return place;
    });
  }

  traverse(way, step) {
    if (!this.entries[this.index + step]) return;
    return this.travel(
      () => this.reader.go(way),
      (route, here) => {
        const isOverFeed = /photo/.test(route) && this.entry.route === "/phone";
        this.index += step;
        return isOverFeed && here.row !== "top" ? here : this.entry.place;
      },
    );
  }

  steps = {
    scroll: async () => {
      await this.app.swipe([300, -200][+(this.random() < 0.25)]);
      if (/photo/.test(this.entry.route)) return;
      await this.app.jump((await this.app.position()) + Math.round(this.random() * 1500));
    },
    open: () =>
      this.push(
        () => this.reader.press(STORY),
        () => ({ row: "top", top: 0 }),
      ),
    photo: () =>
      this.push(
        () => this.reader.press(PHOTO),
        (_, here) => here,
      ),
    tab: () => {
      const path = ["/phone", "/phone/search", "/phone/saved"][Math.floor(this.random() * 3)];
      if (path !== this.entry.route)
        return this.push(
          () => this.reader.tab(path),
          (route) => this.latest.get(route)?.place,
        );
    },
    back: () => this.traverse("back", -1),
    forward: () => this.traverse("forward", 1),
    reload: () =>
      this.app.page &&
      this.travel(
        () => this.reader.reload(),
        (_, here) => here,
      ),
    turn: () => this.app.resize(...(this.size = this.size === PORTRAIT ? LANDSCAPE : PORTRAIT)),
    publish: () => this.reader.publish(2),
    fail: () => this.reader.fail(1 + Math.floor(this.random() * 3)),
  };
}

const ODDS = { scroll: 7, open: 3, photo: 2, tab: 3, back: 5, forward: 2, reload: 1, turn: 1, publish: 1, fail: 1 };
const BAG = Object.entries(ODDS).flatMap(([name, times]) => Array(times).fill(name));

// `WALKS=100 cargo xtask e2e reader.spec` takes that many.
for (const seed of range(1, +(process.env.WALKS ?? 1), 1)) {
  test(`random walk ${seed}: each return is to the same row in the same place @own-page`, async ({ reader }) => {
    test.slow();
    const walk = new Walk(reader, seeded(seed));
    const taken = [];
    for (let count = 0; count < 30 || walk.returns < 5; count++) {
      const name = BAG[Math.floor(walk.random() * BAG.length)];
      taken.push(`${name} at ${walk.entry.route} ${await reader.app.position()}`);
      try {
        await walk.steps[name]();
        await reader.rest();
      } catch (error) {
        throw new Error(`${taken.join("\n")}\n${error.message}`, { cause: error });
      }
    }
  });
}
