// Which headings a contents list finds, what it calls them, and whether its links reach them.

import { expect, test } from "../../support/test.js";
import { bar, block, el, html, kit } from "../../support/tree.js";

const toc = (props) => kit("TableOfContents", { ...props, attrs: { style: "position:fixed;top:100px;right:20px" } });
const main = (markup) => el("main", "", html(markup), block(2000));
const entries = (app) =>
  app.evaluate(() =>
    [...document.querySelectorAll("a[data-section]")].map((a) => `${a.dataset.section}: ${a.textContent}`),
  );
const expectEntries = (app, expected) => expect.poll(() => entries(app)).toEqual(expected);
const GAP = '<div style="height:900px"></div>';

test("an entry says what a reader sees", async ({ app }) => {
  const CLIPPED = "position:absolute;width:1px;height:1px;overflow:hidden";
  const HEADINGS = {
    '<a href="#ID" aria-hidden="true">#</a>Install': "Install",
    'Install<a class="headerlink" href="#ID" title="Link">¶</a>': "Install",
    '<a href="/page#ID">§</a>Install <a href="#ID">permalink</a>': "Install",
    '<a href="#ID">Install</a>': "Install",
    'See <a href="#other">other</a> in C#': "See other in C#",
    [`A<span hidden>b</span><span style="${CLIPPED}">c</span><i style="opacity:0">d</i><style>i{}</style><button>Copy</button>`]:
      "A",
    [`Sum <span style="${CLIPPED}"><math><annotation>x^2</annotation></math></span><span aria-hidden="true">x²</span>`]:
      "Sum x²",
    ...Object.fromEntries(
      [`${CLIPPED};clip:rect(1px,1px,1px,1px)`, "position:absolute;clip:rect(1px,1px,1px,1px)", ""].map((style) => [
        `About <span><span style="${style}"><math><semantics><mi>π</mi><annotation>\\pi</annotation></semantics></math></span><span aria-hidden="true">π</span></span>`,
        "About π",
      ]),
    ),
    'Drawn <span><svg aria-hidden="true"></svg><math><mi>x</mi><mn>2</mn></math></span>': "Drawn x2",
    'Clipped<span style="clip-path:inset(50%)">away</span>': "Clipped",
    "One<br>two <code>&lt;b&gt;</code>": "One two <b>",
    '<img alt="Logo">': "Logo",
  };
  await app.render(
    toc(),
    main(
      Object.keys(HEADINGS)
        .map((inner, i) => `<h2 id="h${i}">${inner.replaceAll("ID", `h${i}`)}</h2>`)
        .join(""),
    ),
  );
  await expectEntries(
    app,
    Object.values(HEADINGS).map((title, i) => `h${i}: ${title}`),
  );
});

const WRITTEN = {
  "on its section": [
    (id, title) => `<section id="${id}"><span id="x${id}"></span><h2>${title}</h2>${GAP}</section>`,
    "b",
  ],
  "on an anchor in it": [
    (id, title) => `<h2><a href="#${id}" aria-hidden="true" id="${id}"></a>${title}</h2>${GAP}`,
    "b",
  ],
  "on an anchor before it": [(id, title) => `<a name="${id}"></a><h2>${title}</h2>${GAP}`, "b"],
  nowhere: [(_, title) => `<h2>${title}</h2>${GAP}`, "größe--2"],
};
for (const [where, [write, id]] of Object.entries(WRITTEN)) {
  test(`a heading whose id is ${where} is listed and linked`, async ({ app }) => {
    await app.render(bar(), toc(), main(write("a", "A") + write("b", "Größe & 2")));
    await expectEntries(app, ["a: A", `${id}: Größe & 2`]);
    await app.click("nav li:last-child a");
    await expect.poll(() => app.settle(6)).toBe(920);
    expect([await app.attribute("[aria-current]", "data-section"), await app.focused()]).toEqual([
      id,
      expect.stringMatching(/^[Gg]röße/),
    ]);
  });
}

test("ids are made only where asked for or needed, never clash, and go with the list", async ({ app }) => {
  const content = main('<p id="same"></p><h2 id="own">Own</h2><h2>Same</h2><h3>Same</h3><nav><h2>Menu</h2></nav>');
  await app.render(toc(), content);
  await expectEntries(app, ["own: Own"]);
  await app.render(toc({ all_headings: true }), content);
  await expectEntries(app, ["own: Own", "same-1: Same", "same-2: Same"]);
  await app.render(null, content);
  expect(await app.evaluate(() => document.querySelectorAll("main [id]").length)).toBe(2);
});

test("the list follows what shows, however that changes", async ({ app }) => {
  await app.stylesheet("#tick:not(:checked) + div, .off {display:none} .unseen {visibility:hidden}");
  const parts = [
    '<h2 id="a">A</h2><details><summary>More</summary><h2 id="b">B</h2></details>',
    '<input id="tick" type="checkbox"><div><h2 id="c">C</h2></div>',
    '<div id="tab" class="off"><h2 id="d">D</h2></div><div id="ghost" class="unseen"><h2 id="e">E</h2></div>',
  ];
  await app.render(toc(), el("main", "height:3000px", html(parts.join(""), { style: "height:500px" })));
  const ids = async () => (await entries(app)).map((entry) => entry[0]).join("");
  const STEPS = [
    [() => {}, "a"],
    [() => (document.querySelector("details").open = true), "ab"],
    [() => (document.querySelector("#tick").checked = true), "abc"],
    [() => (document.querySelector("#tab").className = ""), "abcd"],
    [() => (document.querySelector("#ghost").className = ""), "abcde"],
    [() => document.querySelector("summary").click(), "acde"],
  ];
  for (const [change, expected] of STEPS) {
    await app.evaluate(change);
    await expect.poll(ids).toBe(expected);
  }
});

test("a link lands on a heading that is still fading in", async ({ app }) => {
  const slow = { attrs: { style: "--reveal-duration:1500ms;--reveal-easing:linear" } };
  await app.render(
    bar(),
    toc(),
    el("main", "", block(1500), kit("Reveal", slow, el("h2", { id: "a" }, "A")), block(2000)),
  );
  await app.click("nav a");
  await app.settle(12);
  expect(await app.top("#a")).toBe(60);
});

test("a link holds its heading while pictures above it load", async ({ app }) => {
  await app.stylesheet("*{overflow-anchor:none}");
  await app.render(bar(), toc(), main(`<img id="late" style="display:block">${GAP}<h2 id="a">A</h2>`));
  await app.evaluate(() =>
    Object.defineProperty(document.querySelector("#late"), "complete", { value: false, configurable: true }),
  );
  await app.click("nav a");
  await expect.poll(() => app.settle(8)).toBe(900);
  await app.evaluate(() => {
    const picture = document.querySelector("#late");
    delete picture.complete;
    picture.src = 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="9" height="300"/>';
  });
  await expect.poll(() => app.settle(6)).toBe(1200);
  expect(await app.top("#a")).toBe(60);
});

test("content that can't reach its line is revealed as near as it gets", async ({ app }) => {
  const reveal = (id, margin) => kit("Reveal", { margin, attrs: { id } }, block(40));
  const states = () =>
    app.evaluate(() => ["first", "middle", "last"].map((id) => getComputedStyle(document.getElementById(id)).opacity));
  await app.render(reveal("first", -300), block(1500), reveal("middle", -900), block(1380), reveal("last", -300));
  expect(await states()).toEqual(["1", "0", "0"]);
  await app.jump(1560, 2150);
  expect(await states()).toEqual(["1", "1", "0"]);
  await app.jump(2200);
  await expect.poll(states).toEqual(["1", "1", "1"]);
});

test("content that comes and goes before a busy page hears of it stays revealed, unless it repeats @only-web", async ({
  app,
}) => {
  await app.evaluate(() => {
    probe.busy = [];
    window.IntersectionObserver = class extends IntersectionObserver {
      constructor(hear, area) {
        const held = [];
        probe.busy.push(() => held.length && hear(held.splice(0), this));
        super((entries) => (probe.isBusy ? held.push(...entries) : hear(entries, this)), area);
      }
    };
  });
  const reveal = (id, repeat) => kit("Reveal", { repeat, attrs: { id } }, block(40));
  await app.render(block(1500), reveal("once", false), reveal("again", true), block(3000));
  await app.evaluate(() => (probe.isBusy = true));
  await app.jump(1200);
  await app.jump(3000);
  await app.evaluate(() => probe.busy.forEach((deliver) => deliver()));
  expect([await app.attribute("#once", "data-state"), await app.attribute("#again", "data-state")]).toEqual([
    "shown",
    "hidden",
  ]);
});
