import { asIos } from "../../support/ios.js";
import { expect, test } from "../../support/test.js";
import { article, bar, block, div, el, html, kit, page, pane } from "../../support/tree.js";

const lock = (props) => kit("ScrollLock", props);
const rootMarkup = (app) =>
  app.evaluate(() => [document.documentElement, document.body].map((element) => element.cloneNode().outerHTML));

/** Whether any of a gesture and two keys moves the page. */
async function moves(app) {
  const before = await app.position();
  await app.swipe(200);
  await app.key("ArrowDown");
  await app.key("PageDown");
  return (await app.settle(6)) !== before;
}

for (const keep_scrollbar of [false, true]) {
  test(`keeps the position, and nothing sees a scroll${keep_scrollbar ? ", with the scrollbar kept" : ""}`, async ({
    app,
  }) => {
    const tree = (locked) => [
      bar({ name: "bar" }),
      kit("use_scroll_spy"),
      article([0, 1000]),
      locked ? lock({ keep_scrollbar }) : null,
    ];
    await app.stylesheet("html{scroll-behavior:smooth}");
    await app.render(tree(false));
    await app.jump(1300, 1200);
    await app.clearLog();
    await app.render(tree(true));
    expect([await moves(app), await app.position(), await app.top()]).toEqual([false, 1200, 0]);
    await app.render(tree(false));
    expect([await app.position(), await app.top()]).toEqual([1200, 0]);
    await app.expectLog(/^(?!view)/, []);
    expect(await moves(app)).toBe(true);
  });
}

const GUTTERS = {
  plain: "",
  "a stable gutter": "html{scrollbar-gutter:stable}",
  "overflow on the body": "body{overflow-x:hidden}",
  "right-to-left text": "html{direction:rtl}",
};
for (const [name, css] of Object.entries(GUTTERS)) {
  test(`nothing shifts sideways: ${name}`, async ({ app, kind }) => {
    const tree = (...locks) => [
      page(),
      div({ id: "fixed", style: "position:fixed;inset:auto 0 0;height:9px" }),
      ...locks,
    ];
    const boxes = () => Promise.all(["header", "#content", "#fixed"].map((selector) => app.box(selector)));
    await app.stylesheet(`body{padding:30px} ${css}`);
    await app.render(tree(null, null));
    const before = await boxes();
    if (kind === "web") expect(before[2].width).toBe(985);
    for (const locks of [
      [lock(), null],
      [lock(), lock()],
      [null, lock()],
      [null, null],
    ]) {
      await app.render(tree(...locks));
      expect(await boxes()).toEqual(before);
    }
  });
}

test("a kept scrollbar shows, and dragging it moves nothing @only-web", async ({ app }) => {
  await app.render(page(), lock({ keep_scrollbar: true }));
  expect(
    await app.evaluate(() => [
      getComputedStyle(document.documentElement).overflowY,
      document.documentElement.clientWidth,
    ]),
  ).toEqual(["visible", 985]);
  await app.page.mouse.move(992, 100);
  await app.page.mouse.down();
  await app.page.mouse.move(992, 400, { steps: 4 });
  await app.page.mouse.up();
  expect(await app.settle(6)).toBe(0);
});

for (const preset of ["html", "body", "html,body", "nothing"]) {
  test(`a shown bar stays stuck with overflow set on ${preset}`, async ({ app }) => {
    const tree = (extra) => [bar(), div("height:2940px", kit("Sticky", {}, el("aside", "height:50px"))), extra];
    await app.stylesheet(`${preset}{overflow-y:auto}`);
    await app.render(tree(null));
    await app.jump(1100, 1000);
    await app.render(tree(lock()));
    expect([await app.top(), await app.top("aside"), await moves(app)]).toEqual([0, 60, false]);
  });
}

test("locks are counted, and styles are restored once", async ({ app }) => {
  const show = (a, b) => app.render(block(3000), kit("use_scroll_lock", { disabled: !a }), b ? lock() : null);
  await app.style("html", "overflow-y:scroll");
  const before = await rootMarkup(app);
  await show(true, false);
  await show(true, true);
  await show(false, true);
  expect(await moves(app)).toBe(false);
  await show(false, false);
  expect([await rootMarkup(app), await moves(app)]).toEqual([before, true]);
});

const PANES = {
  "an app shell's pane": (locked) => [
    div("height:100vh;display:flex", pane("flex:1", block(3000, "content"))),
    locked && lock(),
  ],
  "the pane round it": (locked) => [pane("height:390px", block(3000, "content"), locked && lock()), block(2000)],
  "a named pane": (locked) => [
    pane("height:390px", block(3000, "content")),
    block(2000),
    locked && lock({ scroller: "#pane" }),
  ],
};
for (const [name, tree] of Object.entries(PANES)) {
  test(`locks ${name}`, async ({ app }) => {
    app.pane = "#pane";
    await app.render(tree(null));
    await app.scroll(200);
    const before = await app.box("#content");
    await app.render(tree(true));
    expect([await moves(app), await app.box("#content")]).toEqual([false, before]);
  });
}

test.describe("inside the overlay", () => {
  const overlay = (props) =>
    div(
      "position:fixed;inset:0;background:#0004",
      div({ id: "list", style: "height:500px;overflow:auto;background:#fff" }, lock(props), block(700)),
      html('<input id="range" type="range" value="0" style="width:300px">'),
    );
  const listPosition = (app) => app.evaluate(() => document.querySelector("#list").scrollTop);

  for (const keep_scrollbar of [false, true]) {
    test(`a list scrolls, and past its end or on the backdrop the page stays (${keep_scrollbar})`, async ({ app }) => {
      await app.render(block(3000), overlay({ keep_scrollbar }));
      for (let stroke = 0; stroke < 2; stroke++) await app.swipe(400, { x: 200, y: 450 });
      await expect.poll(() => listPosition(app)).toBe(200);
      await app.swipe(200, { x: 200, y: 750 });
      expect(await app.settle(6)).toBe(0);
    });
  }

  test("a list still scrolls over a page that is too short to", async ({ app }) => {
    await app.render(block(100), overlay());
    await app.swipe(400, { x: 200, y: 450 });
    await expect.poll(() => listPosition(app)).toBe(200);
  });

  test("on iOS, each list has `overscroll-behavior` before any touch, until the last lock goes @touch", async ({
    app,
  }) => {
    const behaviour = () => app.evaluate(() => getComputedStyle(document.querySelector("#late")).overscrollBehaviorY);
    const late = div({ id: "late", style: "position:fixed;top:0;height:99px;overflow:auto" }, block(700));
    await asIos(app, async () => {
      const found = [];
      for (const tree of [
        [lock(), lock(), null],
        [lock(), lock(), late],
        [null, lock(), late],
        [null, null, late],
      ]) {
        await app.render(block(3000), ...tree);
        if (tree[2]) found.push(await behaviour());
      }
      expect(found).toEqual(["contain", "contain", "auto"]);
    });
  });

  /** Engines here hold back a touch's first pixels, and have no handles to drag. So these touches are a script's. */
  const isCancelled = (app, selector, x, y) =>
    app.evaluate(
      ([target, ...moves]) =>
        ["touchstart", "touchmove"].map((type, i) => {
          const [clientX, clientY] = moves.map((move) => 100 + i * move);
          const event = new Event(type, { bubbles: true, cancelable: true });
          return !document
            .querySelector(target)
            .dispatchEvent(Object.assign(event, { touches: [{ clientX, clientY }] }));
        })[1],
      [selector, x, y],
    );

  test("a touch on a list is not judged by its first pixel @touch", async ({ app }) => {
    await app.render(block(3000), overlay());
    const found = [];
    for (const [x, y] of [
      [1, 0],
      [0, 1],
      [0, -30],
      [0, 30],
    ])
      found.push(await isCancelled(app, "#list", x, y));
    expect([...found, await isCancelled(app, "body", 0, 1)]).toEqual([false, false, false, true, true]);
  });

  test("a selection's handles and an app's own slider may be dragged @touch", async ({ app }) => {
    const parts =
      '<p id="words">Ένα <b>δύο</b></p><input id="field" value="τρία"><p role="slider"><i id="thumb"></i></p>';
    await app.render(block(3000), div("position:fixed;inset:0", lock(), html(parts)));
    const look = async () => [await isCancelled(app, "#words", 30, 0), await isCancelled(app, "#field", 30, 0)];
    expect([...(await look()), await isCancelled(app, "#thumb", 30, 0)]).toEqual([true, true, false]);
    await app.evaluate(() => getSelection().selectAllChildren(document.querySelector("#words b")));
    expect(await look()).toEqual([false, true]);
    await app.evaluate(() => document.querySelector("#field").focus());
    await app.evaluate(() => document.querySelector("#field").select());
    expect((await look())[1]).toBe(false);
  });

  test("touch moves are cancelled, which is what holds on iOS, but not a slider's @touch", async ({ app }) => {
    await app.render(block(3000), overlay());
    await app.evaluate(() => addEventListener("touchmove", (event) => (probe.cancelled = event.defaultPrevented)));
    await app.whileStalled(() => app.swipe(200, { x: 200, y: 750 }));
    expect([await app.evaluate(() => probe.cancelled), await app.position()]).toEqual([true, 0]);
    await app.swipe(-150, { x: 10, y: (await app.centre("#range")).y }, true);
    expect(await app.evaluate(() => +document.querySelector("#range").value)).toBeGreaterThan(30);
  });

  test("a pinch still zooms @only-mobile", async ({ app }) => {
    await app.render(block(3000), overlay());
    for (const [type, spread] of [
      ["touchStart", 20],
      ["touchMove", 40],
      ["touchMove", 80],
      ["touchMove", 120],
    ]) {
      await app.cdp.send("Input.dispatchTouchEvent", {
        type,
        touchPoints: [-1, 1].map((side, id) => ({ id, x: 200 + side * spread, y: 650 })),
      });
    }
    await app.lift();
    await expect.poll(() => app.evaluate(() => visualViewport.scale)).toBeGreaterThan(1.2);
  });
});
