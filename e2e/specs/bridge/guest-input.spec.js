// What the browser does by itself for selection, focus and snapping, with a bar on the page.

import { expect, test } from "../../support/test.js";
import { bar, block, div, el, html, page, range } from "../../support/tree.js";

const run = async (app, script, argument) => (await app.evaluate(script, argument), app.settle(6));
const focus = (app, selector) => run(app, (target) => document.querySelector(target).focus(), selector);
const at = (top, markup) => html(markup, { style: `position:absolute;top:${top}px` });

test.describe("a hidden bar reserves nothing", () => {
  test("for a selection that is dragged along a line near the top @no-mobile", async ({ app }) => {
    await app.render(
      bar(),
      html(
        range(1, 147, 1)
          .map((n) => `<div>Line ${n} has some words to select</div>`)
          .join(""),
      ),
    );
    await app.scroll(1000);
    await app.drag({ x: 4, y: 50 }, { x: 180, y: 50 });
    const selected = await app.evaluate(() => [`${getSelection()}`, getSelection().removeAllRanges()][0]);
    expect([await app.position(), await app.visible(), selected]).toEqual([
      1000,
      0,
      expect.stringMatching(/^L?ine 50 [a-z ]+$/),
    ]);
  });

  test("for focus and a caret near the top", async ({ app }) => {
    await app.render(page(), at(1025, '<input id="field">'));
    await app.scroll(1000);
    expect(await focus(app, "#field")).toBe(1000);
    for (const key of ["a", "b", "ArrowLeft"]) await app.key(key);
    expect([await app.position(), await app.visible(), await app.evaluate(() => document.activeElement.value)]).toEqual(
      [1000, 0, "ab"],
    );
  });

  test("for snapping", async ({ app }) => {
    await app.stylesheet("html{scroll-snap-type:y proximity} .stop{height:700px;scroll-snap-align:start}");
    await app.render(
      bar(),
      range(0, 4, 1).map((n) => div({ id: `stop${n}`, class: "stop" })),
    );
    await app.jump(1300);
    await app.jump(1440);
    expect([await app.top("#stop2"), await app.visible()]).toEqual([0, 0]);
  });

  test("but a jump that brings it back still lands clear of it", async ({ app }) => {
    await app.render(page(), at(900, '<h2 id="heading">Heading</h2>'), at(2300, '<button id="go">Go</button>'));
    await app.evaluate(() => {
      const jump = () => document.querySelector("#heading").scrollIntoView();
      Object.assign(document.querySelector("#go"), { onclick: jump, onkeydown: jump });
    });
    for (const act of [() => app.click("#go"), () => focus(app, "#go").then(() => app.key("a"))]) {
      await app.jump(2000);
      await act();
      expect([await app.top("#heading"), await app.visible()]).toEqual([60, 60]);
    }
  });
});

test.describe("focus never throws the page", () => {
  const CONTROLS = {
    "a text field": '<input id="control" value="Words">',
    "a text area": '<textarea id="control"></textarea>',
    "editable text": '<div id="control" contenteditable>Words</div>',
    "a button": '<button id="control">Do</button>',
  };
  for (const behavior of ["auto", "smooth"]) {
    test(`with scroll-behavior: ${behavior}, by a shortcut or Shift+Tab`, async ({ app }) => {
      await app.stylesheet(`html{scroll-behavior:${behavior}}`);
      for (const [name, markup] of Object.entries(CONTROLS)) {
        await app.render(page({}, html(markup)), at(1900, '<button id="below">Below</button>'));
        for (const enter of [() => focus(app, "#control"), () => app.key("Shift+Tab")]) {
          await app.jump(1400);
          await focus(app, "#below");
          await app.jump(1500);
          expect(await app.visible(), name).toBe(0);
          await enter();
          expect([await app.settle(8), await app.focused(), await app.visible()], name).toEqual([1500, "control", 60]);
        }
      }
    });
  }
});

test("a jump lands clear of a bar whose search field has focus", async ({ app }) => {
  await app.render(page({}, html('<input id="search">')), at(900, '<h2 id="a">A</h2>'), at(1500, '<h2 id="b">B</h2>'));
  await app.click("#search");
  await app.key("x");
  await run(app, () => document.querySelector("#a").scrollIntoView());
  expect(await app.top("#a")).toBe(60);
  await app.evaluate(() => {
    document.querySelector("#search").onkeydown = (event) => (
      event.preventDefault(),
      document.querySelector("#b").scrollIntoView()
    );
  });
  await app.key("Enter");
  expect(await app.top("#b")).toBe(60);
});

test.describe("the mouse leaves no hold", () => {
  test("when keys then scroll a page that resizes", async ({ app }) => {
    await app.render(page({}, el("button", { id: "button" }, "Do")));
    await app.click("#button");
    await app.key("PageDown");
    await app.style("#content", "height:3500px");
    await app.key("PageDown");
    expect([(await app.position()) > 1000, await app.visible()]).toEqual([true, 0]);
  });

  async function withMenu(app) {
    const menu = '<button id="open" aria-expanded="false">Menu</button><button id="item" hidden>Item</button>';
    await app.render(el("button", { id: "start" }, "Start"), page({}, html(menu)));
    await app.evaluate(() => {
      const [open, item] = ["#open", "#item"].map((id) => document.querySelector(id));
      function show(isOpen) {
        open.setAttribute("aria-expanded", isOpen);
        item.hidden = !isOpen;
        (isOpen ? item : open).focus();
      }
      open.onclick = () => show(true);
      item.onkeydown = ({ key }) => key === "Escape" && show(false);
    });
  }

  test("when Escape closes the app's own menu", async ({ app }) => {
    await withMenu(app);
    await app.click("#open");
    await app.key("Escape");
    expect([await app.focused(), await app.trace([500])]).toEqual(["open", [0]]);
  });

  test("but the same menu worked by keys does", async ({ app }) => {
    await withMenu(app);
    await app.click("#start");
    await focus(app, "#start");
    for (const key of ["Tab", "Enter", "Escape"]) await app.key(key);
    expect([await app.focused(), await app.trace([500])]).toEqual(["open", [60]]);
  });
});

test("a control in the bar that scrolls the page smoothly gets there", async ({ app }) => {
  await app.stylesheet("html{scroll-behavior:smooth}");
  await app.render(page({}, el("button", { id: "up" }, "Top")), block(9));
  await app.evaluate(() => void (document.querySelector("#up").onclick = () => scrollTo(0, 0)));
  await app.jump(1500, 1400);
  await app.click("#up");
  await expect.poll(() => app.settle(6)).toBe(0);
});
