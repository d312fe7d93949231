import { expect, test } from "../../support/test.js";
import { bar, block, el, html, kit, pane, section } from "../../support/tree.js";

const navigator = (props) => kit("use_scroll_navigator", props);
const parts = ["a", "b", "c", "d"].map((id) => section(id, 1000));

async function go(app, method, argument) {
  await app.clearLog();
  await app.call("navigator", method, argument);
  await expect.poll(() => app.log(/^trip after/)).toHaveLength(1);
  return app.settle();
}

test("goes to an index, an id and a position, and to the next and previous", async ({ app }) => {
  await app.render(bar(), navigator(), parts, block(900, "other"));
  expect([await go(app, "index", 2), await app.focused(), await app.visible("#c h2")]).toEqual([2000, "c", 20]);
  await app.expectLog(/^trip/, ["trip before c", "trip after c"]);
  expect([await go(app, "previous"), await go(app, "next"), await go(app, "next")]).toEqual([1000, 2000, 3000]);
  expect([await go(app, "id", "other"), await go(app, "position", 123), await go(app, "position", 1e9)]).toEqual([
    4000, 123, 4160,
  ]);
});

test("works in a pane, and honours a scroll margin", async ({ app }) => {
  app.pane = "#pane";
  await app.stylesheet("section{scroll-margin-top:15px}");
  await app.render(navigator(), block(100), pane("height:500px", bar(), parts));
  await go(app, "id", "b");
  expect(await app.top("#b")).toBe(175);
});

for (const duration of [400, 3000]) {
  // The page's clock is the test's, so a busy machine changes nothing.
  test(`takes a duration of ${duration} ms @only-web`, async ({ app }) => {
    await app.render(navigator({ duration }), parts);
    await app.evaluate(() => {
      probe.now = 0;
      performance.now = () => probe.now;
    });
    await app.call("navigator", "id", "d");
    for (const part of [0.25, 0.5, 0.99]) {
      await app.evaluate((now) => (probe.now = now), duration * part);
      expect([await app.settle(), await app.log(/^trip after/)]).toEqual([3000 * part, []]);
    }
    await app.evaluate((now) => (probe.now = now), duration);
    await app.expectLog(/^trip after/, ["trip after d"]);
    expect(await app.position()).toBe(3000);
  });
}

test("takes an easing", async ({ app }) => {
  await app.render(navigator({ duration: 1500, ease_in: true }), parts);
  await app.evaluate(() => {
    const seen = (probe.seen = []);
    const note = () => (
      seen.push([performance.now(), scrollY]),
      scrollY === 3000 && removeEventListener("scroll", note)
    );
    addEventListener("scroll", note);
  });
  await go(app, "id", "d");
  const seen = await app.evaluate(() => probe.seen);
  const [[start], [end]] = [seen[0], seen.at(-1)];
  // Easing in, it is behind a steady pace all the way.
  const middle = seen.filter(([time]) => time > start + (end - start) * 0.2 && time < start + (end - start) * 0.7);
  expect(middle.length).toBeGreaterThan(0);
  for (const [time, position] of middle) expect(position).toBeLessThan((3000 * (time - start)) / (end - start));
});

const INPUTS = {
  "a gesture": (app) => app.swipe(-92),
  "a key": (app) => app.key("a"),
  "a press": (app) => app.pressAt({ x: 200, y: 300 }),
};
for (const [name, input] of Object.entries(INPUTS)) {
  test(`${name} interrupts it`, async ({ app }) => {
    await app.render(navigator({ duration: 60_000 }), parts);
    await app.call("navigator", "id", "d");
    await expect.poll(() => app.position()).toBeGreaterThan(5);
    await input(app);
    await app.expectLog(/^trip/, ["trip before d", "trip interrupted d"]);
    expect(await app.settle(10)).toBeLessThan(900);
    expect(await app.latest("active")).toBe("a");
  });
}

test("a key interrupts native smooth scrolling @only-web", async ({ app }) => {
  await app.render(navigator(), section("a", 90_000), section("b", 1000));
  await app.evaluate(() =>
    addEventListener("scroll", () => dispatchEvent(new KeyboardEvent("keydown")), { once: true }),
  );
  await app.call("navigator", "id", "b");
  await app.expectLog(/^trip/, ["trip before b", "trip interrupted b"]);
  expect(await app.settle(10)).toBeLessThan(80_000);
});

test("jumps at once under reduced motion @no-desktop", async ({ app }) => {
  await app.page.emulateMedia({ reducedMotion: "reduce" });
  await app.render(navigator({ duration: 60_000 }), parts);
  expect(await go(app, "id", "c")).toBe(2000);
});

test("a bad target is an error or a warning", async ({ app }) => {
  await app.render(navigator(), parts);
  await expect.poll(() => app.latest("active")).toBe("a");
  for (const [method, argument] of [["index", 4], ["id", ""], ["position", "NaN"], ["id", '"]x'], ["previous"]])
    await app.call("navigator", method, argument);
  await app.expectLog(/^(error|trip)/, ["error IndexOutOfRange", "error EmptyId", "error InvalidPosition"]);
  expect([await app.warnings(), await app.position()]).toEqual([[expect.stringContaining('"]x')], 0]);
});

test.describe("a full-page story", () => {
  const story = (props) => [
    navigator(props),
    kit("SectionDots"),
    el("main", "", section("a", 800), section("tall", 2000), section("c", 800)),
    block(300, "footer"),
  ];

  test("keys page through it, and through a tall section", async ({ app }) => {
    await app.render(story({ keyboard_paging: true, snap: true, duration: 50 }));
    for (const [key, position] of [
      ["PageDown", 800],
      ["ArrowDown", 1600],
      ["Space", 2000],
      ["PageDown", 2800],
      ["PageUp", 2000],
    ]) {
      await app.key(key);
      await expect.poll(() => app.settle(6)).toBe(position);
    }
  });

  test("keys in a field are left alone", async ({ app }) => {
    await app.render(navigator({ keyboard_paging: true }), html('<input id="field">'), parts);
    await app.click("#field");
    await app.key("Space");
    expect([await app.position(), await app.evaluate(() => document.activeElement.value)]).toEqual([0, " "]);
  });

  test("it snaps, but traps nobody in a tall section or short of the footer", async ({ app }) => {
    await app.render(story({ snap: true }));
    // WebKit snaps at each notch of the wheel.
    await app.swipe(app.isWebKit ? 92 : 560);
    await expect.poll(() => app.settle(10)).toBe(800);
    await app.swipe(300);
    const within = await app.settle(10);
    expect([within > 900, within < 2000]).toEqual([true, true]);
    for (let strokes = 0; strokes < 6 && (await app.settle(10)) >= 400; strokes++) await app.swipe(-370);
    // WebKit does not snap a wheel movement that began in the tall section, but it does the next.
    if (app.isWebKit) await app.swipe(-92);
    await expect.poll(() => app.settle(10)).toBe(0);
    await app.jump(9999);
    expect(await app.visible("#footer")).toBe(300);
  });

  test("dots show and set the section", async ({ app }) => {
    await app.render(story({ snap: true }));
    await expect.poll(() => app.attribute("nav [aria-current]", "aria-label")).toBe("a");
    await app.click('[data-section="c"]');
    await expect.poll(() => app.settle(6)).toBe(2800);
    expect(await app.attribute("nav [aria-current]", "aria-label")).toBe("c");
  });
});
