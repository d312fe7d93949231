// What the kit costs while it runs, and leaves when it stops.

import { everything } from "../../support/everything.js";
import { expect, test } from "../../support/test.js";
import { article, bar, block, kit, page, range, reader } from "../../support/tree.js";

const markup = (app) =>
  app.evaluate(() => [
    document.documentElement.cloneNode().outerHTML,
    document.body.cloneNode().outerHTML,
    document.querySelectorAll("*").length,
  ]);

test("1,000 mounts and unmounts, or 50 on desktop, leave nothing behind", async ({ app, kind }) => {
  // Each render on desktop waits for a frame. Liveview gives the same adapter the full count.
  const cycles = kind === "desktop" ? 50 : 1000;
  await app.render(null, block(3000));
  const before = [await app.leftovers(), await markup(app)];
  await app.render(bar({ share_height: true, classes: "peek", media: "screen" }), block(3000));
  expect(await app.leftovers()).toMatchObject({ instances: 1, listeners: expect.arrayContaining(["scroll"]) });
  // Each command makes the page start the bar, which otherwise waits for a frame.
  await app.render(kit("Churn", { cycles }, bar({ pin_on_mount: true, mode: "settle" })), block(3000));
  expect(await app.log(/churned/)).toHaveLength(1);
  await app.render(null, block(3000));
  expect([await app.leftovers(), await markup(app)]).toEqual(before);
});

test("200 widgets that mount together take at most 5 evals @no-web", async ({ app }) => {
  await app.render(kit("Reveal"));
  await app.render();
  await app.evaluate(() => (probe.evals = 0));
  await app.render(
    range(1, 200, 1).map(() => kit("Reveal", {}, block(20))),
    bar({ edge: "bottom" }),
  );
  expect(await app.evaluate(() => document.querySelectorAll("[data-state=shown],[data-state=hidden]").length)).toBe(
    200,
  );
  expect(await app.attribute("[data-edge]", "data-edge")).toBe("bottom");
  expect(await app.evaluate(() => probe.evals)).toBeLessThanOrEqual(5);
});

test("a handle can pass from one kind of menu to another", async ({ app }) => {
  for (const name of ["Navbar", "NavDropdown", "SideNav", "Navbar", "NavDropdown"])
    await app.render(kit(name, { label: "More" }, block(30, "item")));
  await app.click("[data-toggle]");
  expect(await app.visible("#item")).toBe(30);
});

test("a command given as the component mounts is obeyed", async ({ app }) => {
  for (let round = 0; round < 5; round++) {
    await app.render(kit("NavDropdown", { label: "More", open_on_mount: true }, block(30, "item")));
    expect(await app.visible("#item")).toBe(30);
    await app.render();
  }
});

test("a quick unmount leaves no listener and no later callback", async ({ app }) => {
  await app.render(null, block(3000));
  const before = await app.leftovers();
  await app.evaluate(
    async (trees) => {
      for (const argument of trees) {
        const input = document.querySelector("#command");
        input.value = JSON.stringify({ call: "render", argument, serial: 0 });
        input.dispatchEvent(new Event("input", { bubbles: true }));
        await new Promise((resolve) => setTimeout(resolve, 20));
      }
    },
    [
      [bar({ name: "bar" }), block(3000)],
      [null, block(3000)],
    ],
  );
  await app.clearLog();
  await app.jump(500, 400);
  await app.expectLog(/./, []);
  expect(await app.leftovers()).toEqual(before);
});

test("steady scrolling causes no render and no callback", async ({ app }) => {
  await app.render(page({ name: "bar" }, reader("state"), reader("direction"), reader("at_top")));
  await app.scroll(300);
  await app.clearLog();
  await app.scroll(...range(400, 900, 100));
  await app.expectLog(/./, []);
});

test("per-frame values cross to Rust only while something reads them @only-mobile", async ({ app }) => {
  const sent = async (...positions) => {
    await app.evaluate(() => (probe.messages = 0));
    await app.jump(...positions);
    return app.evaluate(() => probe.messages);
  };
  const tree = (child) => page({ progress_distance: 2000 }, child);
  await app.render(tree(null));
  await app.jump(300);
  await app.countMessages();
  expect(await sent(340, 380, 420)).toBe(0);
  await app.render(tree(reader("progress")));
  expect(await sent(460, 500, 540)).toBe(3);
  await app.render(tree(null));
  // Rust finds that nothing is reading when the next value comes.
  await app.jump(580);
  await app.catchUp();
  expect(await sent(620, 660, 700)).toBe(0);
});

test("every component removes what it added", async ({ app }) => {
  await app.render(null, block(3000));
  const before = [await app.leftovers(), await markup(app)];
  await app.render([everything, kit("ScrollLock")], block(3000));
  await app.jump(900, 800);
  await app.render(null, block(3000));
  expect([await app.leftovers(), await markup(app)]).toEqual(before);
});

test("any number of components share one scroll listener", async ({ app }) => {
  await app.render(everything);
  expect(
    await app.evaluate(() => probe.listeners.filter(([target, type]) => type === "scroll" && target === window).length),
  ).toBe(1);
});

test("a steady scroll measures nothing and lays nothing out @only-web", async ({ app }) => {
  await app.render(everything);
  await app.jump(1000, 1100);
  await app.evaluate(() => {
    probe.reads = 0;
    for (const [owner, name] of [
      [Element.prototype, "getBoundingClientRect"],
      [Element.prototype, "scrollHeight"],
      [window, "getComputedStyle"],
    ]) {
      const { get, value } = Object.getOwnPropertyDescriptor(owner, name);
      Object.defineProperty(owner, name, {
        get() {
          probe.reads++;
          return get ? get.call(this) : value;
        },
      });
    }
  });
  const before = await app.layouts();
  await app.jump(...range(1120, 1700, 20));
  expect([await app.evaluate(() => probe.reads), await app.layouts()]).toEqual([0, before]);
});

test("no state change shifts the layout @only-web", async ({ app }) => {
  await app.render(everything);
  await app.watchShifts();
  for (const position of [30, 500, 450, 1500, 1400, 1450, 600, 4200, 4000, 0]) await app.jump(position);
  expect(await app.shifts()).toBe(0);
});

test("an idle page has no timer and no frame callback @no-desktop", async ({ app }) => {
  await app.render(everything);
  await app.jump(500, 400);
  await app.settle(20);
  const calls = await app.evaluate(async () => {
    let count = 0;
    for (const name of ["setTimeout", "setInterval", "requestAnimationFrame"]) {
      const real = window[name];
      window[name] = (...given) => (count++, real(...given));
    }
    await probe.settle(null, 40);
    return count;
  });
  expect(calls).toBe(0);
});

test("a table of contents sends Rust nothing as the reader scrolls @only-mobile", async ({ app }) => {
  await app.render(kit("TableOfContents"), article([0, 300, 600, 900]));
  await app.catchUp();
  await app.countMessages();
  await app.jump(500, 800, 1100);
  expect([await app.attribute("[aria-current]", "data-section"), await app.evaluate(() => probe.messages)]).toEqual([
    "s3",
    0,
  ]);
});
