// Whole journeys through the demo's reader.

import { LANDSCAPE, PHOTO, STORY, test } from "../../support/reader.js";
import { expect } from "../../support/test.js";
import { range } from "../../support/tree.js";

const REFRESH = "[aria-label=Refresh]";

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

test("pull from the hero, read by touch, and leave a photo and a story by Back @touch @own-page", async ({
  app,
  reader,
}) => {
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
