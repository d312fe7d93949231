// A header with no props.

import { expect, test } from "../../support/test.js";
import { bar, block, div, el, html, page, pane, range } from "../../support/tree.js";

/** Starts recording the bar's lower edge in every frame. Returns a function that ends it. */
async function film(app) {
  await app.evaluate(() => {
    const frames = (window.filmed = []);
    const shoot = () => {
      if (window.filmed !== frames || !document.querySelector("header")) return;
      frames.push({ position: scrollY, bottom: probe.box("header").bottom });
      requestAnimationFrame(shoot);
    };
    shoot();
  });
  return () => app.evaluate(() => [window.filmed, (window.filmed = null)][0]);
}

test("hides on the way down and returns on the way up", async ({ app }) => {
  await app.render(page());
  expect(await app.top("#content")).toBe(60);
  expect(await app.trace([250, 500, 450, 400, 450, 500, 0])).toEqual([0, 0, 60, 60, 0, 0, 60]);
  expect(await app.top("#content")).toBe(60);
});

test("answers to a gesture alone", async ({ app }) => {
  await app.render(page());
  await app.swipe(400);
  expect(await app.visible()).toBe(0);
  await app.swipe(-90);
  expect([await app.visible(), (await app.position()) > 100]).toEqual([60, true]);
});

test("answers to keys", async ({ app }) => {
  await app.render(page());
  await app.key("End");
  await expect.poll(() => app.settle()).toBe(2200);
  expect(await app.visible()).toBe(0);
  await app.key("PageUp");
  await expect.poll(() => app.visible()).toBe(60);
});

test("slides for 200 ms, starting in the scroll's own frame", async ({ app }) => {
  await app.render(page());
  await app.scroll(500);
  const inFrame = await app.evaluate(
    () =>
      new Promise((resolve) => {
        // Added last, so it runs just after the kit's listener.
        const report = () =>
          resolve(document.getAnimations().map((animation) => animation.effect.getTiming().duration));
        addEventListener("scroll", report, { once: true });
        scrollTo(0, 400);
      }),
  );
  expect(inFrame).toEqual([200]);
});

test("returns for a slow reader", async ({ app }) => {
  await app.render(page());
  await app.scroll(500);
  await app.jump(...range(498, 460, -2));
  expect(await app.visible()).toBe(60);
});

test("ignores jitter @once", async ({ app }) => {
  await app.render(page());
  expect(await app.trace([500, 498, 500, 497])).toEqual([0, 0, 0, 0]);
});

test("ignores a rubber band", async ({ app }) => {
  await app.render(page());
  await app.scroll(2100, 2200);
  await app.bounce(2240, 2220, 2200);
  expect(await app.visible()).toBe(0);
});

test("is at rest after a fling to the top", async ({ app }) => {
  await app.render(page());
  await app.jump(0, 400, 0);
  expect([await app.top(), await app.attribute("[data-state]", "data-state")]).toEqual([0, "resting"]);
});

test("first leaves with the content, and never flashes back", async ({ app }) => {
  await app.render(page());
  const stop = await film(app);
  await app.scroll(30, 60, 61, 80);
  const frames = await stop();
  expect(frames.at(-1).position).toBe(80);
  for (const { position, bottom } of frames) expect(bottom).toBeCloseTo(Math.max(0, 60 - position), -0.3);
});

test("shows and holds for keyboard focus, without moving the page", async ({ app }) => {
  const link = (id, style = "") => el("a", { id, href: `#${id}`, style }, id);
  await app.render(page({}, link("inside", "line-height:40px")), link("below", "position:absolute;top:1100px"));
  await app.scroll(800);
  await app.evaluate(() => document.querySelector("#below").focus());
  await app.key("Shift+Tab");
  expect([await app.focused(), await app.position(), await app.visible()]).toEqual(["inside", 800, 60]);
  expect(await app.trace([900])).toEqual([60]);
  await app.key("Tab");
  expect(await app.trace([1000])).toEqual([0]);
});

test("typing in the bar does not move the page", async ({ app }) => {
  await app.render(page({}, html('<input id="search">')));
  await app.scroll(800, 700);
  await app.click("#search");
  for (const letter of "abc") await app.key(letter);
  expect([await app.evaluate(() => document.activeElement.value), await app.position()]).toEqual(["abc", 700]);
});

for (const [where, inBar] of [
  ["the page", false],
  ["the bar", true],
]) {
  test(`does not cover the target of a link in ${where}`, async ({ app }) => {
    const link = el("a", { id: "link", href: "#heading" }, "Go");
    await app.render(
      bar({}, inBar ? link : null),
      block(1000),
      el("h2", { id: "heading" }, "Heading"),
      block(1220),
      inBar ? null : link,
      block(680),
    );
    await app.scroll(2000, inBar ? 1950 : 2000);
    await app.click("#link");
    await expect.poll(() => app.top("#heading")).toBe(60);
    expect(await app.visible("#heading")).toBe(20);
  });
}

test("follows its own height", async ({ app }) => {
  await app.render(page());
  await app.style("header", "height:96px");
  expect(await app.top("#content")).toBe(96);
  expect(await app.trace([500, 400, 500], () => app.top())).toEqual([-96, 0, -96]);
  await app.style("header", "height:120px");
  expect(await app.visible()).toBe(0);
});

test("rests below a banner", async ({ app }) => {
  await app.render(block(100), page());
  expect(await app.trace([0, 50, 400, 300, 50], () => app.top())).toEqual([100, 50, -60, 0, 50]);
});

test("shows when the page becomes too short to scroll", async ({ app }) => {
  await app.render(page());
  await app.scroll(500);
  await app.style("#content", "height:300px");
  expect([await app.position(), await app.visible()]).toEqual([0, 60]);
});

test("stays hidden when the viewport grows", async ({ app }) => {
  await app.render(page());
  await app.scroll(2200);
  await app.resize(null, 856);
  expect([await app.position(), await app.visible()]).toEqual([2144, 0]);
});

for (const forced of [false, true]) {
  // WebKitGTK has no scroll anchoring.
  test(`stays shown when layout moves the page${forced ? ", measured at once" : ""} @no-desktop`, async ({ app }) => {
    await app.render(
      bar(),
      block(100, "above"),
      range(1, 28, 1).map(() => block(100)),
    );
    await app.scroll(1400, 1300);
    await app.evaluate((measure) => {
      document.querySelector("#above").style.height = "400px";
      return measure && scrollY;
    }, forced);
    expect([await app.settle(), await app.visible()]).toEqual([1600, 60]);
  });
}

test("is shown, with no animation, when it mounts on a scrolled page", async ({ app }) => {
  await app.render(null, block(2940));
  await app.jump(1200);
  await app.evaluate(() => {
    probe.hasSlid = false;
    const look = async () => {
      probe.hasSlid ||= document.getAnimations().some(({ playState }) => playState === "running");
      if (!probe.isDone) probe.frame().then(look);
    };
    probe.isDone = false;
    look();
  });
  await app.render(bar(), block(2940));
  expect([await app.visible(), await app.attribute("[data-state]", "data-at-top")]).toEqual([60, "false"]);
  await app.evaluate(() => void (probe.isDone = true));
  expect(await app.evaluate(() => probe.hasSlid)).toBe(false);
});

test("lets a fixed child cover the viewport", async ({ app }) => {
  await app.render(page({}, div({ id: "menu", style: "position:fixed;inset:0;pointer-events:none" })));
  const boxes = await app.trace([0, 500, 400], () => app.box("#menu"));
  for (const box of [boxes[0], boxes[2]]) expect(box).toMatchObject({ top: 0, height: 800 });
});

// WebKitGTK takes this setting from the desktop, and has no way to emulate it.
test("changes at once under reduced motion @no-desktop @no-firefox", async ({ app }) => {
  await app.page.emulateMedia({ reducedMotion: "reduce" });
  await app.render(page());
  const stop = await film(app);
  await app.jump(500, 400, 400, 400, 500);
  expect(new Set((await stop()).map((frame) => frame.bottom))).toEqual(new Set([60, 0]));
});

test("finds a new scroller when the layout changes", async ({ app }) => {
  await app.render(div({ id: "pane" }, page()));
  expect(await app.trace([300, 200, 0])).toEqual([0, 60, 60]);
  await app.style("#pane", "height:400px;overflow:auto");
  app.pane = "#pane";
  expect(await app.trace([300, 200])).toEqual([0, 60]);
});

test("follows a pane whose content arrives late", async ({ app }) => {
  app.pane = "#pane";
  await app.render(pane("height:400px;overflow-x:hidden", bar(), block(10)), block(2000));
  await app.render(pane("height:400px;overflow-x:hidden", bar(), block(2000)), block(2000));
  expect(await app.trace([300, 200])).toEqual([0, 60]);
});
