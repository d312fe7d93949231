// The profile and the chat of the demo's reader. Each test leaves pictures of its gestures among the test results.

import { test } from "../../support/reader.js";
import { expect } from "../../support/test.js";

test("the profile's tabs keep their places under a strip that stays stuck @touch @own-page", async ({
  reader,
  app,
}, info) => {
  await reader.tab("/phone/me");
  await app.hold({ y: 600, down: -90 });
  await app.picture(info.outputPath("hero.png"));
  await app.lift();
  await reader.rest();
  await reader.readTo(1200);
  await app.hold({ y: 600, down: -200 });
  await app.picture(info.outputPath("stuck.png"));
  await app.lift();
  await reader.rest();
  const place = await reader.place();
  for (const [tab, first] of [
    ["replies", ".reader-card"],
    ["drafts", ".reader-note"],
  ]) {
    await reader.press(`.reader-strip [href$=${tab}]`);
    expect([await app.top(".reader-strip"), await app.top(first)]).toEqual([56, 104]);
  }
  await app.picture(info.outputPath("short.png"));
  await reader.tab("/phone");
  await reader.tab("/phone/me");
  expect([await reader.route(), await app.top(".reader-strip")]).toEqual(["/phone/me/drafts", 56]);
  await reader.press(".reader-strip [href='/phone/me']");
  await expect.poll(() => reader.distanceFrom(place)).toBeLessThanOrEqual(1.5);
});

test("the chat follows a reply until a finger pulls it back, and a button returns @touch @own-page", async ({
  reader,
  app,
}, info) => {
  await reader.tab("/phone/chat");
  expect([await reader.place(), await reader.requests(/^ask messages/)]).toEqual([
    { row: "end", top: 0 },
    ["ask messages before 121"],
  ]);
  await reader.say();
  await app.hold({ y: 300, down: 150 });
  const place = await reader.place();
  await reader.heardOut();
  await app.picture(info.outputPath("held.png"));
  await app.lift();
  expect(await reader.distanceFrom(place)).toBeLessThanOrEqual(1.5);
  expect(await reader.press(".reader-new")).toBe(true);
  await app.picture(info.outputPath("end.png"));
  const ends = [(await app.box("#message-122")).bottom, await app.top(".reader-composer")];
  expect([Math.abs(ends[1] - ends[0] - 8) <= 1, (await app.box(".reader-composer")).bottom]).toEqual([
    true,
    await app.top(".phone-tabs"),
  ]);
});
