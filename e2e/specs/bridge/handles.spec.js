// The page sends no value that nothing reads. Whatever starts to read one must still get the truth.

import { expect, test } from "../../support/test.js";
import { block, div, header, kit } from "../../support/tree.js";

test("a child that first reads a bar's handle in a click gets the true state", async ({ app }) => {
  await app.render(kit("Headroom", {}, header(kit("Asker"))), block(3000));
  await app.scroll(700, 600);
  await app.click("#ask");
  await app.expectLog(/^asked/, ["asked Some(Pinned) None"]);
});

test("so does a child of a sticky box, by the keyboard", async ({ app }) => {
  await app.render(block(100), div("height:3000px", kit("Sticky", {}, kit("Asker"))));
  await app.evaluate(() => document.querySelector("#ask").focus());
  await app.jump(700);
  await app.key("Enter");
  await app.expectLog(/^asked/, ["asked None Some(true)"]);
});

test("a child that mounts later and reads it ends with the true state", async ({ app }) => {
  const tree = (child) => [kit("Headroom", {}, header(child)), block(3000)];
  await app.render(tree(null));
  await app.jump(700);
  await app.render(tree(kit("Reader", { reads: "state" })));
  await expect.poll(() => app.latest("state")).toBe("Unpinned");
});

test.describe("a value that only handlers read", () => {
  const page = [kit("use_scroll", { reads: "in_handlers" }), block(3000)];

  test("is true in a click, and renders nothing", async ({ app }) => {
    await app.render(page);
    await app.clearLog();
    await app.scroll(1000);
    await app.click("#onward");
    await expect.poll(() => app.position()).toBe(1500);
    await app.evaluate(() => {
      scrollTo(0, 200);
      document.querySelector("#onward").click();
    });
    await expect.poll(() => app.position()).toBe(700);
    await app.expectLog(/^rendered/, []);
  });

  test("is true for a key", async ({ app }) => {
    await app.render(page);
    await app.evaluate(() => document.querySelector("#field").focus());
    await app.jump(1100);
    await app.key("a");
    await app.expectLog(/^read/, ["read 1100 0.5"]);
  });

  test("is true for a key, in the last of many handles", async ({ app }) => {
    await app.render(...Array(40).fill(page[0]), page[1]);
    await app.evaluate(() => [...document.querySelectorAll("#field")].at(-1).focus());
    // The key races the values, so one round would prove little.
    for (let round = 0; round < 10; round++) {
      const position = round % 2 ? 550 : 1100;
      await app.clearLog();
      await app.jump(position);
      await app.key("a");
      await app.expectLog(/^read/, [`read ${position} ${position / 2200}`]);
    }
  });

  test("is true again after reading it has thrown @only-mobile", async ({ app }) => {
    await app.render(page);
    const errors = await app.evaluate(() => {
      const scrollY = Object.getOwnPropertyDescriptor(window, "scrollY");
      Object.defineProperty(window, "scrollY", {
        get() {
          throw new Error("broken");
        },
      });
      document.querySelector("#onward").click();
      Object.defineProperty(window, "scrollY", scrollY);
      document.querySelector("#field").focus();
      return probe.errors.splice(0);
    });
    expect(errors).toEqual([expect.stringContaining("broken")]);
    await app.jump(1100);
    await app.key("a");
    await app.expectLog(/^read/, ["read 1100 0.5"]);
  });

  test("is true in another component's callback", async ({ app }) => {
    await app.render(page);
    await app.jump(2200);
    await app.expectLog(/^read/, ["read 2200 1"]);
  });

  test("stays true in a task", async ({ app }) => {
    await app.render(page);
    await app.click("#watch");
    await app.jump(550);
    await expect.poll(() => app.latest("read")).toBe("550 0.25");
  });

  test("costs no message until then, under a finger too @only-mobile", async ({ app }) => {
    await app.render(page);
    const messages = await app.countMessages();
    await app.scroll(600, 300);
    await app.settle(20);
    expect(await messages()).toBe(0);
  });
});
