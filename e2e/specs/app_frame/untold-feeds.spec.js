// A feed that tells the kit nothing of its requests loses no page, whatever it shows while it waits.

import { answer, expectAsked, pagesOf, pass, PLACEHOLDERS, ROW_STYLE, shownRows } from "../../support/catalogue.js";
import { expect, test } from "../../support/test.js";
import { block, div, el, kit } from "../../support/tree.js";

const catalogue = (sizes, { name, ...props } = {}, placeholder = null) =>
  kit(
    "Catalogue",
    { pages: { a: pagesOf(sizes, name), b: pagesOf(sizes, (n) => `Kitabu ${n}`) }, ...props },
    placeholder,
  );
const FOURS = [4, 4, 4, 4, 4, 4];
const WORDS = ["яблоко", "груша", "слива", "вишня", "дыня", "арбуз", "инжир", "айва", "хурма", "лимон", "персик"];
const unnumbered = (index) => WORDS[index % WORDS.length] + "!".repeat(index / WORDS.length);
const oneMoment = el("p", { class: "row" }, "One moment");
const CURE = [expect.stringMatching(/can't tell .* `loading`/)];

test.beforeEach(({ app }) => app.stylesheet(ROW_STYLE));

test.describe("a placeholder is no row", () => {
  for (const [index, [name, placeholder]] of Object.entries(PLACEHOLDERS).entries()) {
    test(`${name}${index === 1 || index === 2 ? "" : " @once"}`, async ({ app }) => {
      const words = ["One moment", "Fetching more posts…", "لحظة من فضلك"][index % 3];
      await app.render(catalogue(FOURS, { has_list: index > 3 }, placeholder(words)));
      await answer(app, ["a 0", "a 1", "a 2"]);
      await expectAsked(app, "a 0", "a 1", "a 2");
      expect(await shownRows(app)).toEqual(pagesOf([12])[0]);
    });
  }

  for (const name of ["a row of words", "three blank rows", "a box of blank cards"]) {
    test(`${name}, for a first page that the app fetches, and again in a search @once`, async ({ app }) => {
      const placeholder = PLACEHOLDERS[name]("少々お待ちください");
      const links = ["Eins", "Zwei", "Drei", "Vier"].map((words) => el("a", { href: "#" }, words));
      await app.render(el("nav", {}, links), catalogue([6, 6, 6], { fetches_first: true }, placeholder));
      await answer(app, ["a 0", "a 1"]);
      await app.call("catalogue", "search", "b");
      await answer(app, ["b 0", "b 1"], ["a 0", "a 1"]);
      expect(await shownRows(app)).toEqual(pagesOf([12], (n) => `Kitabu ${n}`)[0]);
    });
  }

  test("nor is a heading or a picture above an empty list a placeholder @only-web @clock", async ({ app }) => {
    await app.page.clock.install();
    await app.render(block(200), el("p", {}, "Habari mpya"), catalogue(FOURS));
    await app.settle(10);
    expect(await app.log(/^ask/)).toEqual(["ask a 0"]);
  });

  test("a slow request outlasts a reader who keeps trying @only-web @clock", async ({ app }) => {
    await app.page.clock.install();
    await app.render(catalogue([4, 4, 4], { name: unnumbered }, oneMoment));
    for (const requests of [["a 0"], ["a 0", "a 1"]]) {
      await expectAsked(app, ...requests);
      await pass(app, 15, { tries: true });
      await expectAsked(app, ...requests);
      await app.call("work", "end");
    }
  });
});

test.describe("rows that change are the same list", () => {
  for (const style of ["future", "untold"]) {
    test(`a request goes on as their words change: ${style}`, async ({ app }) => {
      await app.render(catalogue(FOURS, { style }, oneMoment));
      await app.call("catalogue", "age", ", just now");
      await answer(app, ["a 0"]);
      await expectAsked(app, "a 0", "a 1");
      await app.call("catalogue", "age", ", a minute ago");
      await answer(app, ["a 1", "a 2"], ["a 0"]);
      expect(await shownRows(app)).toEqual(pagesOf([12])[0]);
    });
  }
});

test.describe("a handler that adds its rows at once fills the view", () => {
  for (const [what, size, name, count] of [
    ["four at a time", 4, unnumbered, 12],
    ["two at a time @once", 2, unnumbered, 12],
  ]) {
    test(what, async ({ app }) => {
      await app.render(catalogue(Array(20).fill(size), { style: "at once", name }));
      await expect.poll(async () => (await shownRows(app)).length).toBe(count);
    });
  }

  test("one at a time, after rows that are numbered alike @once", async ({ app }) => {
    await app.render(catalogue([2, ...Array(20).fill(1)], { style: "at once" }));
    await expect.poll(async () => (await shownRows(app)).length).toBe(12);
  });

  for (const [what, size, name] of [
    ["one row", 1, unnumbered],
    ["copies", 4, () => "Lorem ipsum"],
  ]) {
    test(`${what} might be a placeholder, which costs one wait @only-web @clock`, async ({ app }) => {
      await app.page.clock.install();
      await app.render(catalogue(Array(20).fill(size), { style: "at once", name }));
      await expectAsked(app, "a 0");
      await pass(app, 10);
      await expect.poll(async () => (await shownRows(app)).length).toBe(12);
      expect(await app.warnings()).toEqual(CURE);
    });
  }
});

test.describe("an empty page is no dead end", () => {
  for (const style of ["future", "untold"]) {
    test(`a try at scrolling calls again, though nothing scrolls: ${style}`, async ({ app }) => {
      await app.render(catalogue([3, 0, 3], { style }, oneMoment));
      await answer(app, ["a 0", "a 1"]);
      await expectAsked(app, "a 0", "a 1");
      await app.swipe(200);
      await answer(app, ["a 2"], ["a 0", "a 1"]);
      expect(await shownRows(app)).toEqual(pagesOf([6])[0]);
    });
  }

  test("with no placeholder to watch, the try counts after a wait @only-web @clock", async ({ app }) => {
    await app.page.clock.install();
    await app.render(catalogue([3, 0, 3]));
    await answer(app, ["a 0", "a 1"]);
    await pass(app, 12);
    await expectAsked(app, "a 0", "a 1");
    await app.key("End");
    await expectAsked(app, "a 0", "a 1", "a 2");
  });

  test("a list that has ended is called only for tries past its end, ever less often @only-web @clock", async ({
    app,
  }) => {
    await app.page.clock.install();
    await app.render(catalogue([3], { style: "future", never_ends: true, answers: [0] }, oneMoment));
    await expectAsked(app, "a 0", "a 1");
    await app.swipe(-100);
    await pass(app, 5);
    await expectAsked(app, "a 0", "a 1");
    await pass(app, 16, { tries: true });
    const calls = (await app.log(/^ask/)).length - 2;
    expect([calls >= 3, calls <= 5]).toEqual([true, true]);
  });
});

test.describe("the loader does not pull the page along", () => {
  for (const [name, after] of [
    ["alone", null],
    ["with a note after it", el("p", "margin:0", "Ende")],
  ]) {
    test(`in an empty tab of a profile, ${name}`, async ({ app }) => {
      await app.render(block(300), el("section", "height:2000px", "Beiträge"));
      await app.jump(1000);
      await app.stylesheet("#loader { height: 40px }");
      const feed = catalogue(Array(20).fill(12), { style: "future", answers: [20] });
      await app.render(block(300), div("min-height:100vh", feed, after));
      await expectAsked(app, "a 0");
      expect([await app.position(), await app.top("[data-row]")]).toEqual([300, 0]);
    });
  }
});
