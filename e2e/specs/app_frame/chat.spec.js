// A chat stays at its end for as long as the reader wants that.

import { watchFrames } from "../../support/frames.js";
import { leaveViewport } from "../../support/keyboard.js";
import { go, NO_ANCHORING, site, topRow } from "../../support/places.js";
import { atScale } from "../../support/scaled-engine.js";
import { expect, test } from "../../support/test.js";
import { bar, block, div, html, kit, pane } from "../../support/tree.js";

const chat = (props, style) => kit("Chat", { loads: true, ...props, attrs: style && { id: "pane", style } });
const field = html('<input id="field" style="height:30px">');
const composer = (is = "Sticky") =>
  kit(is, { edge: "bottom", attrs: { id: "composer", style: "height:60px;flex:none;background:#cde" } }, field);
const shell = (list, is) => div("display:flex;flex-direction:column;height:100vh", list, composer(is));
const FILLS = "flex:1;min-height:0;overflow-y:auto;";
const REVERSED = "display:flex;flex-direction:column-reverse";

/** Each has a composer of 60 px at the bottom of the window. */
const LAYOUTS = {
  "the window": (props, is) => [chat(props), composer(is)],
  "a pane": (props, is) => shell(pane(FILLS, chat(props)), is),
  "a pane that it is itself": (props, is) => shell(chat(props, FILLS), is),
  "a reversed pane": (props, is) => shell(chat({ ...props, reversed: true }, FILLS + REVERSED), is),
};

/** How far the end of the messages is below the composer's top. `null` while they don't show. */
function overhang() {
  const reply = document.querySelector("#reply");
  if (!reply || getComputedStyle(reply.closest("[data-hr-follow_end]")).clipPath !== "none") return null;
  return (
    Math.round(reply.getBoundingClientRect().bottom - document.querySelector("#composer").getBoundingClientRect().top) +
    0
  );
}

const tell = (app, method, count) => app.call("chat", method, count).then(() => app.settle());
const expectState = (app, state) => expect.poll(() => app.latest("follows")).toBe(state);
// Each word waits for a render, so a stream's length depends on the machine. Only the test's own limit applies.
const streamed = (app) => expect.poll(() => app.log(/^streamed/), { timeout: 0 }).toHaveLength(1);

async function open(app, name, tree = LAYOUTS[name]()) {
  await app.render(tree);
  app.pane = name === "the window" ? null : "#pane";
}

for (const name of Object.keys(LAYOUTS)) {
  test.describe(`in ${name}`, () => {
    test("every frame shows the end, from the first and through each kind of growth", async ({ app }) => {
      const frames = await watchFrames(app, overhang);
      await open(app, name);
      await tell(app, "add", 2);
      await tell(app, "stream", 12);
      await streamed(app);
      for (const method of ["roll", "drop"]) await tell(app, method, 3);
      await app.style("[data-row='Row 131']", "height:260px");
      await app.style("#composer", "height:140px");
      await app.resize(null, 700);
      await app.resize(null, 800);
      expect(new Set((await frames()).filter((each) => each !== null))).toEqual(new Set([0]));
      expect(await app.log(/^(load|follows)/)).toEqual(["follows true false"]);
    });

    for (const [anchoring, css] of [
      ["with", ""],
      ["without", NO_ANCHORING],
    ]) {
      test(`${anchoring} anchoring, it lets go in mid-stream, holds the text, and takes hold again ${css && "@once"}`, async ({
        app,
      }) => {
        await app.stylesheet(css);
        await open(app, name);
        await app.command({ on: "chat", call: "stream", argument: 60 });
        await app.swipe(-200);
        await expectState(app, "false true");
        const row = await topRow(app);
        await streamed(app);
        for (const [method, count] of [
          ["add", 1],
          ["drop", -4],
          ["roll", 2],
        ])
          await tell(app, method, count);
        expect(await topRow(app)).toBe(row);
        await app.jump(99_999);
        await expectState(app, "true false");
        await tell(app, "add", 1);
        expect(await app.evaluate(overhang)).toBe(0);
      });
    }

    test("one pixel up or a selection lets go, older messages are not new, and the handle goes back", async ({
      app,
    }) => {
      await open(app, name);
      await app.jump((await app.position()) - 1);
      await tell(app, "drop", -3);
      await expectState(app, "false false");
      await tell(app, "add", 1);
      expect([await app.evaluate(overhang), await app.latest("follows")]).toEqual([101, "false true"]);
      await tell(app, "scroll_to_end");
      expect([await app.evaluate(overhang), await app.latest("follows")]).toEqual([0, "true false"]);
      await app.evaluate(() => getSelection().selectAllChildren(document.querySelector("[data-row='Row 128']")));
      await expectState(app, "false false");
      await tell(app, "add", 2);
      expect(await app.evaluate(overhang)).toBe(200);
      await app.evaluate(() => getSelection().removeAllRanges());
    });

    test("Back returns to the reader's message among older ones, or to the newest", async ({ app }) => {
      const tree = (end) => site(LAYOUTS[name]({ end }));
      await open(app, name, tree(130));
      for (let loaded = 1; loaded <= 2; loaded++) {
        await app.jump(-99_999);
        await expect.poll(() => app.log(/^load/)).toHaveLength(loaded);
        await expect.poll(() => app.attribute("#loader", "data-state")).toBe("idle");
        await app.catchUp();
      }
      await app.settle(6);
      const row = await topRow(app);
      expect(row).toBe("Row 90 at 0");
      async function leaveAndReturn(end) {
        await go(app, "push", "/post");
        await app.render(tree(end));
        await go(app, "back");
      }
      await leaveAndReturn(133);
      await expect.poll(() => topRow(app)).toBe(row);
      await expectState(app, "false false");
      await tell(app, "scroll_to_end");
      await app.clearLog();
      await leaveAndReturn(139);
      expect([await app.evaluate(overhang), await app.log(/^load/)]).toEqual([0, []]);
    });

    for (const is of ["Sticky", "Headroom"]) {
      test(`a ${is} with the focused field stays above the keyboard, and the end above that @touch`, async ({
        app,
      }) => {
        await open(app, name, LAYOUTS[name]({}, is));
        await app.click("#field");
        try {
          for (const [viewport, bottom] of [
            [{ height: 500 }, 500],
            [{ height: 250, scale: 2, offsetTop: 100 }, 350],
            [{}, 800],
          ]) {
            await leaveViewport(app, viewport);
            expect([(await app.box("#composer")).bottom, await app.evaluate(overhang)]).toEqual([bottom, 0]);
          }
        } finally {
          await leaveViewport(app, {});
        }
      });
    }
  });
}

test("a bar stays as it is through a stream, from an empty chat on", async ({ app }) => {
  await app.render(bar(), chat({ first: 0, end: 7 }), composer());
  const frames = await watchFrames(app, () => document.querySelector("header").getBoundingClientRect().top);
  await tell(app, "stream", 25);
  await streamed(app);
  expect([new Set(await frames()), await app.evaluate(overhang)]).toEqual([new Set([0]), 0]);
  await app.jump(100, 200, 9999);
  await tell(app, "add", 3);
  expect([await app.visible(), await app.evaluate(overhang)]).toEqual([0, 0]);
});

test("a short chat loads until the view is full, and a long footer is not its end", async ({ app }) => {
  await app.render(div({}, chat({ first: 30, end: 32 }), composer()), block(1500));
  await expect.poll(() => app.log(/^load/)).toEqual(["load 30"]);
  await expect.poll(() => app.position()).toBe(460);
  expect(await app.evaluate(overhang)).toBe(0);
});

test("a reload returns to the reader's message, or to the newest @only-web", async ({ app }) => {
  async function reload(end) {
    await app.page.reload();
    await app.ready();
    await app.render(site(LAYOUTS["the window"]({ end }), { history: "" }));
  }
  await reload(130);
  await reload(135);
  expect(await app.evaluate(overhang)).toBe(0);
  await app.scroll(1250);
  await app.settle(6);
  await reload(140);
  expect([await topRow(app), await app.latest("follows")]).toEqual(["Row 112 at -50", "false false"]);
});

test("a finger lets go and takes hold while Rust is stopped @touch", async ({ app }) => {
  await open(app, "the window");
  const grow = () =>
    app.evaluate(
      () => void (document.querySelector("#reply").style.paddingTop = `${(probe.grown = (probe.grown ?? 0) + 50)}px`),
    );
  await app.whileStalled(async () => {
    await app.swipe(-100);
    const before = await app.position();
    await grow();
    expect(await app.settle()).toBe(before);
    await app.swipe(400);
    await grow();
    await app.settle();
    expect(await app.evaluate(overhang)).toBe(0);
  });
});

test("at a real scale, a stream of fractions never lets go, and the reader can reach the end @once", async ({
  host,
}) => {
  await atScale(1.25, host, async (app) => {
    await app.stylesheet("#reply>div{height:20.3px} #composer{margin-top:.4px}");
    for (const name of ["a pane", "a reversed pane"]) {
      await app.render();
      await app.clearLog();
      await open(app, name);
      await tell(app, "stream", 20);
      await streamed(app);
      expect(await app.log(/^follows/)).toEqual(["follows true false"]);
      expect(Math.abs(await app.evaluate(overhang))).toBeLessThanOrEqual(2);
      await app.swipe(-100);
      await expectState(app, "false false");
      await app.swipe(300);
      await expectState(app, "true false");
    }
  });
});

test("it leaves nothing behind", async ({ app }) => {
  await app.render(block(10));
  const before = await app.leftovers();
  await open(app, "the window");
  await app.jump(500);
  await app.render(block(10));
  expect([await app.leftovers(), await app.attribute("html", "data-hr-css")]).toEqual([before, null]);
});
