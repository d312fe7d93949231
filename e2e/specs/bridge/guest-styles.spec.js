// The kit among the app's CSS: whose rules win, and what each can reach.

import { everything } from "../../support/everything.js";
import { tailwind } from "../../support/frameworks.js";
import { fixturePage, fixtureParts } from "../../support/servers.js";
import { expect, test } from "../../support/test.js";
import { bar, block, div, el, html, kit, page, pane } from "../../support/tree.js";
import { boxes, twin, withTwin } from "../../support/twin.js";

const styled = (name, classes, ...children) => kit(name, { attrs: { id: "own", class: classes } }, ...children);
const pair = [block(20, "first"), block(20, "last")];
const content = block(2940, "content");
const computed = (app, selector, name) =>
  app.evaluate(([target, key]) => getComputedStyle(document.querySelector(target))[key], [selector, name]);

async function expectAsPlain(app, tree) {
  const { plain, own } = await withTwin(app, tree);
  expect(own).toEqual(plain);
}

const LOOKS = [
  styled("Headroom", "flex p-4", pair),
  styled("Headroom", "hidden", pair),
  styled("Headroom", "mx-auto grid max-w-40 grid-cols-2 gap-2 py-2", pair),
  styled("Sticky", "h-screen space-y-4", pair),
  styled("Reveal", "flex gap-4 space-x-2", pair),
  styled("FocusRing", "space-y-4", pair),
  div({ class: "flex flex-col gap-4" }, styled("Headroom", "hidden", pair), block(9)),
  div({ class: "grid grid-cols-3" }, styled("Headroom", "col-span-2", pair), block(9)),
  div({ class: "space-y-4" }, styled("Headroom", "p-2", pair), block(9)),
];

test.describe("the app's CSS wins on looks", () => {
  test("in Tailwind's layers", async ({ app }) => {
    await app.stylesheet(await tailwind(LOOKS));
    for (const tree of LOOKS) await expectAsPlain(app, [tree, content]);
  });

  test("at first paint, from the server @only-web", async ({ app, browser }) => {
    const css = await tailwind(LOOKS);
    const served = await browser.newPage();
    await served.route("**/app.js", (route) => route.abort());
    const firstPaint = async (tree) => {
      app.server.html = fixturePage([tree, content]).replace("<style>", `<style>${css}`);
      await served.goto(app.server.url);
      return boxes(served);
    };
    for (const tree of LOOKS) expect(await firstPaint(tree)).toEqual(await firstPaint(twin(tree)));
    await served.close();
  });

  test("in a layer of any name, for every component", async ({ app }) => {
    await app.stylesheet("@layer mine{.mine{display:grid;position:relative;width:111px;height:22px}}");
    for (const name of [
      "Navbar",
      "NavDropdown",
      "SideNav",
      "FloatingMenu",
      "TableOfContents",
      "SectionDots",
      "ScrollProgress",
      "Minimap",
    ]) {
      await app.render(styled(name, "mine"));
      const found = [
        await computed(app, "#own", "display"),
        await computed(app, "#own", "position"),
        await app.box("#own"),
      ];
      expect(found, name).toMatchObject(["grid", "relative", { width: 111, height: 22 }]);
    }
  });

  test("but a reset leaves the spacing of a component's parts", async ({ app }) => {
    await app.stylesheet(await tailwind([]));
    await app.render(kit("TableOfContents"), el("main", "", el("h2", { id: "a" }, "A"), el("h3", { id: "b" }, "B")));
    expect((await app.box('[data-section="b"]')).left).toBe(16);
  });
});

const BROAD = [
  ".app div{margin-bottom:8px}",
  ".app *{padding:3px;border:1px solid;position:relative}",
  "#main .app div:not(#content){display:flex;flex-direction:column;gap:4px;overflow:hidden;min-height:70px}",
  "*{margin:0!important;padding:0!important}",
  ".app>*+*{margin-top:14px;border-top:2px solid} .app>div{max-width:300px;padding:0 5px}",
  ".app{display:grid;grid-template-columns:20px 1fr} .app>*{grid-column:2}",
];
for (const css of BROAD) {
  test(`the page is as with a plain header, and the bar works, under ${css}`, async ({ app }) => {
    await app.stylesheet(css);
    await expectAsPlain(app, div({ class: "app" }, block(10), page()));
    const { height } = await app.box();
    expect(await app.trace([500, 400])).toEqual([0, height]);
  });
}

test("the kit's helpers match none of the app's selectors for children", async ({ app }) => {
  await app.stylesheet(
    ".spaced>:not(:last-child){margin-bottom:9px} .spaced>*+*{padding-top:4px} .spaced>:nth-child(2){width:50px}",
  );
  for (const name of ["Headroom", "Sticky", "Reveal", "FocusRing"])
    await expectAsPlain(app, [styled(name, "spaced", pair), content]);
});

test("a focus ring that appears moves nothing", async ({ app }) => {
  const buttons = ["a", "b"].map((id) => el("button", { id, style: "display:block" }, id));
  await app.stylesheet(".spaced>:not(:last-child){margin-bottom:9px}");
  await app.render(styled("FocusRing", "spaced", buttons), content);
  await app.evaluate(() => document.querySelector("#a").focus());
  await app.key("Tab");
  expect([await app.box("[data-ring]"), await app.top("#content")]).toEqual([
    await app.box("#b"),
    (await app.box("#b")).bottom,
  ]);
});

test.describe("stacking", () => {
  const overlay = (z) => div(`position:fixed;inset:0;z-index:${z}`);
  const BARS = {
    "the bar": (z) => bar({ attrs: { style: `z-index:${z}` } }),
    "its only child": (z) => kit("Headroom", {}, el("header", `height:60px;position:relative;z-index:${z}`)),
  };
  for (const [where, withZ] of Object.entries(BARS)) {
    test(`a z-index on ${where} counts`, async ({ app }) => {
      await app.render(withZ(40), content, null);
      await app.jump(500, 400);
      for (const [own, other, visible] of [
        [40, 50, 0],
        [40, 30, 60],
        [101, 100, 60],
      ]) {
        await app.render(withZ(own), content, overlay(other));
        expect(await app.visible()).toBe(visible);
      }
    });
  }

  test("with none given, the bar is at 100", async ({ app }) => {
    for (const [other, visible] of [
      [99, 60],
      [101, 0],
    ]) {
      await app.render(page(), overlay(other));
      expect(await app.visible()).toBe(visible);
    }
  });

  test("the bar returns over later content from a hero that clips and stacks, which stays under a modal", async ({
    app,
  }) => {
    const tree = (modal) => [
      div({ id: "hero", style: "height:900px;overflow:hidden;isolation:isolate" }, bar()),
      div("position:relative;z-index:2;height:2100px"),
      modal,
    ];
    await app.render(tree(null));
    expect(await app.trace([1500, 1400, 300])).toEqual([0, 60, 60]);
    await app.render(tree(overlay(5)));
    expect(await app.visible("#hero")).toBe(0);
  });
});

test.describe("a header that positions itself", () => {
  const POSITIONS = {
    "position:fixed;top:0;left:0;right:0": 0,
    "position:fixed;width:200px": 0,
    "position:fixed;top:16px;left:50%;width:200px;translate:-50%;transition:all 1s": 16,
    "position:absolute;top:0;left:0;right:0": 0,
  };
  for (const [style, top] of Object.entries(POSITIONS)) {
    const BARS = {
      "the only child": kit("Headroom", {}, el("header", `height:60px;${style}`)),
      "the bar": bar({ attrs: { style } }),
    };
    for (const [where, tree] of Object.entries(BARS)) {
      test(`${where} with ${style} hides and returns, and nothing moves at rest`, async ({ app }) => {
        await expectAsPlain(app, div("padding:0 20px", tree, content));
        const atRest = await app.box();
        expect(await app.trace([500, 400])).toEqual([0, 60]);
        expect(await app.box()).toEqual({ ...atRest, top, bottom: top + 60 });
      });
    }
  }

  test("a sticky bar keeps its gap to the edge", async ({ app }) => {
    await expectAsPlain(app, page({ attrs: { style: "position:sticky;top:16px" } }));
    expect(await app.trace([500, 400], async () => [await app.visible(), await app.top()])).toEqual([
      [0, -60],
      [60, 16],
    ]);
  });

  test("a fixed bottom bar slides down, and adds nothing to scroll", async ({ app }) => {
    await app.render(
      content,
      kit("Headroom", { edge: "bottom" }, el("nav", "position:fixed;inset:auto 0 0;height:56px")),
    );
    expect(await app.trace([0, 500, 400], () => app.top("nav"))).toEqual([744, 800, 744]);
    expect(await app.evaluate(() => document.documentElement.scrollHeight)).toBe(2940);
  });

  test("a transform that keeps a fixed header from being fixed is named", async ({ app }) => {
    await app.render(
      div({ id: "moved", style: "translate:0" }, page({ attrs: { style: "position:fixed;top:0;width:99px" } })),
    );
    expect(await app.warnings()).toEqual([expect.stringContaining("div#moved")]);
  });
});

test.describe("the app rewrites a style", () => {
  const paint = (colour) => `color:${colour}`;
  const inline = (app, selector) => app.evaluate((target) => document.querySelector(target).style.cssText, selector);

  test("of a wrapper whose overflow was freed", async ({ app }) => {
    const tree = (colour, child = bar()) =>
      div({ id: "wrapper", style: `overflow-x:hidden;${paint(colour)}` }, child, content);
    await app.render(tree("red"));
    await app.render(tree("blue"));
    expect(await app.trace([500, 400])).toEqual([0, 60]);
    expect(await inline(app, "#wrapper")).toBe("overflow-x: hidden; color: blue;");
    await app.style("#wrapper", "display:none");
    expect(await computed(app, "#wrapper", "display")).toBe("none");
  });

  test("of a stuck box", async ({ app }) => {
    const tree = (colour) =>
      div("height:3000px", kit("Sticky", { top_offset: 30, attrs: { style: paint(colour) } }, block(50, "box")));
    await app.render(tree("red"));
    await app.jump(500);
    await app.render(tree("blue"));
    expect(await app.top("#box")).toBe(30);
  });

  test("of a pane, whose own scroll padding then counts", async ({ app }) => {
    app.pane = "#pane";
    const tree = (style) => pane(`height:500px;${style}`, bar(), block(900), block(20, "target"), block(900));
    for (const [style, top] of [
      [paint("red"), 60],
      [paint("blue"), 60],
      ["scroll-padding-top:90px", 90],
      ["scroll-padding-top:auto", 60],
    ]) {
      await app.render(tree(style));
      await app.evaluate(() => document.querySelector("#target").scrollIntoView());
      expect(await app.top("#target")).toBe(top);
    }
  });

  test("of the body, under a lock of its own that it drops before the kit's", async ({ app }) => {
    const tree = (locked) => [content, locked ? kit("ScrollLock") : null];
    await app.style("body", "overflow:hidden");
    await app.render(tree(true));
    await app.evaluate(() => document.body.removeAttribute("style"));
    await app.swipe(200);
    expect(await app.position()).toBe(0);
    await app.render(tree(false));
    await app.swipe(200);
    expect([(await app.position()) > 0, await inline(app, "body")]).toEqual([true, ""]);
  });
});

const wide = div("width:3000px;height:9px");
const ITEMS = {
  "a flex item": div("display:flex", div("flex:1;overflow-x:hidden", page(), wide), div("width:100px")),
  "a grid item": div("display:grid;grid-template-columns:1fr 1fr", div("overflow:hidden", page(), wide), div()),
  "a row that may shrink": [
    div(
      "display:flex;flex-direction:column;height:100px",
      div("overflow:hidden", bar(), div("height:20px")),
      div("flex:none;height:20px"),
    ),
    content,
  ],
};
for (const [name, tree] of Object.entries(ITEMS)) {
  test(`freeing the overflow of ${name} changes no box`, async ({ app }) => {
    await expectAsPlain(app, tree);
    expect(await app.trace([500, 400])).toEqual([0, 60]);
  });
}

test("a bar whose size comes from its row follows that row", async ({ app }) => {
  const tree = (height) => [
    div("display:flex", bar({ attrs: { id: "own", style: "width:50%" } }), div(`height:${height}px`)),
    content,
  ];
  await app.render(tree(100));
  await app.resize(600, 800);
  await app.render(tree(70));
  expect(await app.box("#own")).toMatchObject({ height: 70, width: Math.round((await app.box("#content")).width / 2) });
});

test.describe("a hidden bar", () => {
  const RED = [255, 0, 0];
  const HANGERS = {
    "a shadow": page({ attrs: { style: "box-shadow:0 8px 0 red" } }),
    "a badge": page(
      {},
      div({ id: "badge", style: "position:absolute;top:60px;width:50px;height:30px;background:red" }),
    ),
  };
  for (const [name, tree] of Object.entries(HANGERS)) {
    test(`does not paint ${name}`, async ({ app }) => {
      await app.render(tree);
      for (const [position, isPainted] of [
        [500, false],
        [400, true],
        [500, false],
      ]) {
        await app.scroll(position);
        await expect.poll(async () => (await app.countPixels(RED, 120)) > 0).toBe(isPainted);
      }
      expect(await app.evaluate(() => document.elementFromPoint(20, 10).id)).toBe("content");
    });
  }

  test("adds no overflow for a closed drawer, in any frame", async ({ app }) => {
    await app.render(page({}, html('<div style="position:fixed;inset:0 0 0 auto;width:280px;translate:100%"></div>')));
    await app.evaluate(() => {
      const { documentElement: root } = document;
      const spills = (probe.spills = new Set());
      const look = () =>
        probe.spills === spills && spills.add(root.scrollWidth - root.clientWidth) && requestAnimationFrame(look);
      look();
    });
    expect(await app.trace([500, 400, 500])).toEqual([0, 60, 0]);
    expect(await app.evaluate(() => [[...probe.spills], (probe.spills = null)][0])).toEqual([0]);
  });
});

test("two apps on a page each have a bar that works @only-web", async ({ app }) => {
  // The second is a copy, with modules of its own.
  await app.page.route("**/second/**", (route) =>
    route.continue({ url: route.request().url().replace("/second", "") }),
  );
  await app.render(page());
  const tree = kit("Headroom", { edge: "bottom" }, el("nav", "height:56px"));
  await app.evaluate(
    async ([json, markup]) => {
      document.body.insertAdjacentHTML("beforeend", markup.replace('id="main"', 'id="second"'));
      Object.assign(document.documentElement.dataset, { root: "second", tree: json });
      await (await import("/second/app.js")).default();
      await probe.until(() => document.querySelector("#second [data-edge]"));
    },
    [JSON.stringify(tree), fixtureParts(tree).app],
  );
  const read = async () => [await app.visible(), await app.visible("nav")];
  expect(await app.trace([500, 400], read)).toEqual([
    [0, 0],
    [60, 56],
  ]);
});

test("every component works under Trusted Types @only-web", async ({ app }) => {
  app.server.headers = { "content-security-policy": "require-trusted-types-for 'script'" };
  await app.open();
  await app.render(everything);
  expect(await app.trace([500, 400])).toEqual([0, 60]);
  await expect(app.evaluate(() => void (document.createElement("p").innerHTML = "<b>"))).rejects.toThrow(/Trusted/);
});

test("a server-rendered menu follows a breakpoint that changes @only-web", async ({ app }) => {
  app.server.html = fixturePage([kit("Navbar", { breakpoint: 500 })]);
  await app.open();
  for (const [breakpoint, toggle] of [
    [500, 0],
    [2000, 44],
    [600, 0],
  ]) {
    await app.render(kit("Navbar", { breakpoint }));
    expect(await app.visible("[data-toggle]")).toBe(toggle);
  }
});
