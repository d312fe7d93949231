// The bar beside its twin: the same page with a plain sticky `div` in the place of the `Headroom`.

import { fixtureParts, htmlPage } from "../../support/servers.js";
import { expect, test } from "../../support/test.js";
import { bar, block, div, el, header, html, kit, page, range } from "../../support/tree.js";
import { STICKY_TWIN, withTwin } from "../../support/twin.js";

const content = block(2940, "content");
const own = (style, props) => bar({ ...props, attrs: { id: "bar", class: "top", style } });
const toggle = (app, selector, name) =>
  app
    .evaluate(([target, token]) => void document.querySelector(target).classList.toggle(token), [selector, name])
    .then(() => app.settle());

async function expectAsTwin(app, tree, read) {
  await app.stylesheet(STICKY_TWIN);
  const found = await withTwin(app, tree, read);
  expect(found.own).toEqual(found.plain);
  return found.own;
}

test.describe("it is one element", () => {
  const outline = (app) =>
    app.evaluate(() => {
      const names = (parent) => [...parent.children].map((child) => [child.localName, ...names(child)]);
      return JSON.stringify(names(document.querySelector("#page")));
    });

  test("in every state", async ({ app }) => {
    await app.render(div({ id: "page" }, page()));
    expect(new Set(await app.trace([0, 700, 600], () => outline(app)))).toEqual(
      new Set(['[["div",["header"]],["div"]]']),
    );
  });

  test("and a wrapper or a title adds only itself @once", async ({ app }) => {
    await app.render(div({ id: "page" }, bar({ wrapper_style: "margin:0" })));
    expect(await outline(app)).toBe('[["div",["div",["header"]]]]');
    await app.render(null, div({ id: "page" }, bar({ large_title: el("h1", {}, "Inbox") })));
    expect(await outline(app)).toBe('[["div",["div",["header"]],["div",["h1"]]]]');
  });
});

const SELECTORS = {
  "a sibling": ".top + #content{margin-top:24px}",
  "a position among siblings": "#page > :first-child{padding:9px} #page > :nth-child(2){margin-left:7px}",
  "a child": "#page > .top > header{height:44px!important} .top > :only-child{margin-left:5px}",
  inheritance: "#page{padding:0 11px;border:2px solid} .top{padding:inherit;border:inherit}",
  subgrid:
    "#page{display:grid;grid-template-columns:90px 1fr} #content{grid-column:2} header{grid-column:2}" +
    ".top{grid-column:1/-1;display:grid;grid-template-columns:subgrid}",
};
for (const [name, css] of Object.entries(SELECTORS)) {
  test(`a rule by ${name} works as on a div, at rest and afloat`, async ({ app }) => {
    await app.stylesheet(css);
    await expectAsTwin(app, div({ id: "page" }, own(), content), async () => {
      const read = async () => [await app.box(), await app.box("#content")];
      const atRest = await read();
      await app.scroll(700, 600);
      return [atRest, await read()];
    });
  });
}

test("it blends with the page", async ({ app }) => {
  await app.render(
    div(
      "background:red",
      kit("Headroom", { attrs: { style: "mix-blend-mode:difference;background:#fff" } }, block(60)),
      content,
    ),
  );
  for (const positions of [[0], [700, 600]]) {
    await app.scroll(...positions);
    await expect.poll(() => app.countPixels([0, 255, 255], 60)).toBeGreaterThan(60 * 350);
  }
});

test.describe("a margin is not its height", () => {
  test("over a hero", async ({ app }) => {
    await app.render(own("margin-bottom:-60px"), block(1500, "hero"), block(1500, "target"));
    expect(await app.top("#hero")).toBe(0);
    expect(await app.trace([700, 600])).toEqual([0, 60]);
    await app.evaluate(() => document.querySelector("#target").scrollIntoView());
    expect(await app.top("#target")).toBe(60);
  });

  test("above a sticky box", async ({ app }) => {
    await app.render(own("margin-bottom:48px"), div("height:2900px", kit("Sticky", {}, block(50, "box"))));
    expect(await app.trace([700, 600], () => app.top("#box"))).toEqual([0, 60]);
  });
});

test("its width follows, after an entrance animation", async ({ app }) => {
  await app.stylesheet("@keyframes enter{from{opacity:0;transform:translateY(-8px)}} .top{animation:enter 150ms}");
  const tree = div(
    "display:flex",
    el("aside", { id: "side", style: "flex:none;width:40px" }),
    div("flex:1", own(), content),
  );
  await expectAsTwin(app, tree, async () => {
    await app.scroll(700, 600);
    await app.style("#side", "width:160px");
    return [await app.box(), await app.evaluate(() => document.documentElement.scrollWidth)];
  });
});

for (const [where, place] of Object.entries({ "a long parent": (it) => it, "a short one": (it) => div("", it) })) {
  test(`its height may change while it floats, in ${where}`, async ({ app }) => {
    const rows = range(0, 29, 1).map((n) => div({ id: `row${n}`, style: "height:100px" }, "Words"));
    const tree = (banner) => [place(kit("Headroom", {}, banner && block(40), header())), rows];
    await app.render(tree(true));
    await app.scroll(900, 800);
    const before = await app.top("#row10");
    await app.render(tree(null));
    expect([await app.top("#row10"), await app.top(), await app.visible()]).toEqual([before, 0, 60]);
  });
}

test("it prints on the same pages @only-web", async ({ app }) => {
  const pages = await expectAsTwin(app, page(), async () => {
    await app.scroll(500, 400);
    const pdf = await app.page.pdf({ height: "1000px", width: "800px" });
    return pdf.toString("latin1").match(/\/Type \/Page\b/g).length;
  });
  expect(pages).toBe(3);
});

for (const style of ["will-change:translate", "will-change:scale", "container-type:inline-size", "filter:opacity(1)"]) {
  test(`it returns in a wrapper with ${style}`, async ({ app }) => {
    await app.render(div(style, page()));
    expect(await app.trace([700, 600])).toEqual([0, 60]);
  });
}

test("a fixed header that comes late hides and returns", async ({ app }) => {
  const tree = (child) => [kit("Headroom", {}, child), content];
  await app.render(tree(null));
  await app.render(tree(el("header", "position:fixed;inset:0 0 auto;height:60px")));
  expect(await app.trace([700, 600])).toEqual([0, 60]);
});

for (const [how, attrs] of Object.entries({ "says that it is open": { "aria-expanded": "true" }, "does not": {} })) {
  test(`scrolling reaches the end of a bar taller than the view, whose menu ${how}`, async ({ app }) => {
    const menu = div({ ...attrs, style: "padding-top:440px" }, block(40, "last"));
    const tree = (isOpen) => [kit("Headroom", {}, header(), isOpen ? menu : null), content];
    await app.resize(800, 390);
    await app.render(tree(false));
    await app.jump(700, 600);
    await app.render(tree(true));
    await app.jump((await app.position()) + 160);
    expect(await app.visible("#last")).toBe(40);
    await app.render(tree(false));
    expect(await app.visible()).toBe(60);
  });
}

for (const locked of ["body", "#main"]) {
  test(`it stays under another library's lock on ${locked}, and is the same afterwards`, async ({ app }) => {
    const lock = (style) =>
      app
        .evaluate(
          ([target, text]) => {
            document.querySelector(target).style.cssText = text;
            if (!text) scrollTo(0, 600);
          },
          [locked, style],
        )
        .then(() => app.settle());
    const read = async () => [await app.top(), await app.visible(), await app.attribute("#bar", "data-state")];
    await app.render(own(), content);
    await app.scroll(700, 600);
    await lock("position:fixed;top:-600px;width:100%");
    const whileLocked = await read();
    await lock("");
    expect([whileLocked, await read()]).toEqual([
      [0, 60, "pinned"],
      [0, 60, "pinned"],
    ]);
    expect(await app.trace([700, 600])).toEqual([0, 60]);
  });
}

test("so does a bottom bar", async ({ app }) => {
  await app.render(content, bar({ edge: "bottom" }));
  await app.scroll(700, 600);
  await app.style("body", "position:fixed;top:-600px;width:100%");
  expect([await app.top(), await app.visible()]).toEqual([740, 60]);
});

test("a hidden fixed bar leaves no shadow in view, and prints in its place @only-web", async ({ app }) => {
  await app.render(own("position:fixed;inset:0 0 auto;box-shadow:0 0 0 40px red"), content);
  await app.scroll(700);
  expect((await app.box()).bottom).toBeLessThan(-40);
  await app.page.emulateMedia({ media: "print" });
  expect(await app.top()).toBe(0);
});

test("it follows the tab that a transform has brought into view", async ({ app }) => {
  const tab = (id) => div({ id, style: "flex:0 0 100%;overflow-y:auto" }, block(3000));
  await app.render(
    div(
      "height:100vh;display:flex;flex-direction:column;overflow:hidden",
      bar(),
      div({ id: "track", style: "display:flex;flex:1;min-height:0" }, tab("first"), tab("second")),
    ),
  );
  await app.style("#track", "transform:translateX(-100%)");
  app.pane = "#second";
  expect(await app.trace([300, 200])).toEqual([0, 60]);
});

test("paging to a snap point leaves no strip of the section before", async ({ app, kind }) => {
  await app.stylesheet("html{scroll-snap-type:y mandatory} .stop{height:100vh;scroll-snap-align:start}");
  const stops = range(0, 3, 1).map((n) => div({ id: `stop${n}`, class: "stop" }));
  await app.render(bar(), stops);
  await app.pressAt({ x: 200, y: 400 });
  // A section is taller than the view that the bar leaves, so Firefox first pages to the end of the first one.
  for (const stop of kind === "firefox" ? [0, 1] : [1, 2]) {
    await app.key("PageDown");
    await expect.poll(async () => [await app.top(`#stop${stop}`), await app.visible()]).toEqual([0, 0]);
  }
});

for (const mode of ["open", "closed"]) {
  test(`typing in a web component's ${mode} shadow root never moves the page`, async ({ app }) => {
    await app.render(
      bar({ attrs: { style: "max-width:300px;margin:auto" } }, html('<span id="host"></span>')),
      content,
    );
    await app.evaluate((kind) => {
      const shadow = document.querySelector("#host").attachShadow({ mode: kind });
      shadow.append((probe.field = document.createElement("input")));
    }, mode);
    await app.scroll(1600, 1500);
    await app.click("#host");
    for (const key of ["a", "b", "ArrowLeft"]) await app.key(key);
    expect([await app.position(), await app.evaluate(() => probe.field.value)]).toEqual([1500, "ab"]);
  });
}

test.describe("nothing copied goes stale", () => {
  test("on a wrapper whose overflow was freed", async ({ app }) => {
    await app.stylesheet(".away #wrapper{display:none}");
    await app.render(div({ id: "wrapper", style: "overflow-x:hidden" }, page()));
    await toggle(app, "body", "away");
    const { height } = await app.box("#wrapper");
    await toggle(app, "body", "away");
    expect([height, await app.trace([700, 600])]).toEqual([0, [0, 60]]);
  });

  const THEMES = {
    "a class": (app) => toggle(app, "html", "dark"),
    "an attribute": (app) =>
      app.evaluate(() => void document.documentElement.toggleAttribute("data-dark")).then(() => app.settle()),
  };
  for (const [how, change] of Object.entries(THEMES)) {
    test(`in an open menu, when ${how} turns the page dark`, async ({ app }) => {
      await app.stylesheet("a{color:inherit} :is(.dark,[data-dark]) body{background:#111;color:#fff}");
      const links = el("a", { href: "#one" }, "One");
      for (const menu of [kit("Navbar", { breakpoint: 2000 }, links), kit("NavDropdown", { label: "More" }, links)]) {
        await app.render(menu, content);
        await app.click("[data-toggle]");
        await change(app);
        const colours = await app.evaluate(() => {
          const { backgroundColor } = getComputedStyle(document.querySelector("[data-panel]"));
          return [getComputedStyle(document.querySelector("[data-panel] a")).color, backgroundColor];
        });
        await change(app);
        expect(colours, menu.is).toEqual(["rgb(255, 255, 255)", "rgb(17, 17, 17)"]);
        await app.render();
      }
    });
  }
});

test("an app in a shadow root gets one warning that says so @only-web", async ({ app }) => {
  const { root, app: markup, scripts } = fixtureParts(page());
  const shadow = `<div id="main"><template shadowrootmode="open">${markup}</template></div>`;
  app.server.html = htmlPage(shadow + scripts, { root });
  await app.page.goto(app.server.url);
  await expect.poll(() => app.evaluate(() => probe.warnings.length)).toBe(1);
  await app.jump(700);
  expect(await app.warnings()).toEqual([expect.stringContaining("shadow root")]);
});

test("what shows progress or a place is visible in forced colours @only-web", async ({ app }) => {
  await app.page.emulateMedia({ forcedColors: "active" });
  await app.stylesheet("[data-fill]{background:teal}");
  const parts = ["a", "b"].map((id) => div("height:1500px", el("h2", { id }, id)));
  await app.render(
    kit("ScrollProgress", { attrs: { style: "position:fixed;inset:0 0 auto" } }),
    kit("SectionDots"),
    el("main", "", parts),
  );
  await app.jump(1100);
  const area = await app.box("[data-fill]");
  const blank = await app.countPixels([255, 255, 255], area.bottom);
  expect(blank).toBeLessThan(600 * area.height);
  const dots = await Promise.all(
    ["a", "b"].map((id) =>
      app.page
        .locator(`a[href="#${id}"]`)
        .screenshot()
        .then((shot) => shot.toString("base64")),
    ),
  );
  expect(await app.differentPixels(...dots)).toBeGreaterThan(50);
});

test.describe("the slide", () => {
  /** The header's box in each frame, from a jump until all is still. `back` is a jump to make a third of the way. */
  const film = (app, to, back) =>
    app.evaluate(
      async ([first, second]) => {
        const frames = [];
        scrollTo(0, first);
        for (let still = 0; still < 6;) {
          await probe.frame();
          const { top, left } = document.querySelector("header").getBoundingClientRect();
          const isSliding = document.getAnimations().some(({ playState }) => playState === "running");
          still = top === frames.at(-1)?.top && !isSliding ? still + 1 : 0;
          frames.push({ top, left });
          if (second && top < -20 && scrollY === first) scrollTo(0, second);
        }
        return frames;
      },
      [to, back],
    );
  const SLOW = "--headroom-duration:calc(2 * 400ms);--headroom-easing:linear";
  const BARS = {
    "a plain bar": own(SLOW),
    "a bar that `translate` centres": own(`${SLOW};width:200px;margin-left:50%;translate:-50%`),
    "a bar with `transition: all`": own(`${SLOW};transition:all 5s`),
    "a bar with a fixed child": bar({ attrs: { style: SLOW } }, div("position:fixed;inset:auto 0 0;height:9px")),
    "a fixed bar": own(`${SLOW};position:fixed;inset:0 0 auto`),
  };
  for (const [name, tree] of Object.entries(BARS)) {
    test(`of ${name} turns back from where it is, with no jump`, async ({ app }) => {
      await app.render(tree, content);
      await app.jump(700, 600);
      const { left } = await app.box();
      const frames = await film(app, 900, 800);
      const tops = frames.map(({ top }) => top);
      const turn = tops.indexOf(Math.min(...tops));
      expect(tops.slice(0, turn + 1)).toEqual(tops.slice(0, turn + 1).sort((a, b) => b - a));
      expect(tops.slice(turn)).toEqual(tops.slice(turn).sort((a, b) => a - b));
      expect([tops[turn] > -60, new Set(tops.slice(turn)).size > 3, tops.at(-1)]).toEqual([true, true, 0]);
      expect([...new Set(frames.map((frame) => Math.round(frame.left)))]).toEqual([left]);
    });
  }
});
