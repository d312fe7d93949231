// Pages on the real stylesheets of five frameworks.

import { daisyUi, packaged, tailwind } from "../../support/frameworks.js";
import { expect, test } from "../../support/test.js";
import { el, kit, range } from "../../support/tree.js";
import { boxes, withTwin } from "../../support/twin.js";

/** An element with classes, or with attributes. */
const tag = (name, given, ...children) => el(name, typeof given === "string" ? { class: given } : given, ...children);
const link = (classes, text) => tag("a", { class: classes, href: "#" }, text);
const items = (classes) => ["One", "Two", "Three"].map((text) => tag("li", "", link(classes, text)));
const text = range(1, 60, 1).map((n) => tag("p", { style: "position:relative;min-height:60px" }, `Paragraph ${n}`));

// Each has its navbar's classes and content, with a dropdown that may be open; a modal; and the
// columns round a sidebar.
const FRAMEWORKS = {
  "Tailwind 4": {
    css: tailwind,
    navbar: "flex items-center gap-4 p-4 bg-white shadow-lg z-40",
    row: (open) => [
      link("font-bold", "Brand"),
      tag(
        "div",
        "relative ml-auto",
        tag("button", "rounded border px-2", "More"),
        tag(
          "ul",
          { id: "menu", class: `absolute right-0 w-32 bg-white p-2 shadow ${open ? "" : "hidden"}` },
          items(""),
        ),
      ),
    ],
    page: "flex min-h-screen flex-col",
    columns: ["flex gap-4 p-4", "w-24 shrink-0 self-start space-y-2", "flex-1"],
    modal: tag("div", { id: "modal", class: "fixed inset-0 z-50 grid place-items-center bg-black/50" }, "Modal"),
  },
  daisyUI: {
    css: daisyUi,
    navbar: "navbar bg-base-100 shadow-sm",
    row: (open) => [
      tag("div", "flex-1", link("btn btn-ghost text-xl", "Brand")),
      tag(
        "div",
        `dropdown dropdown-end ${open ? "dropdown-open" : ""}`,
        tag("button", "btn", "More"),
        tag("ul", { id: "menu", class: "menu dropdown-content bg-base-100 rounded-box z-1 w-40 shadow" }, items("")),
      ),
    ],
    page: "drawer-content",
    columns: ["grid grid-cols-[6rem_1fr] items-start gap-4 p-4", "menu bg-base-200 w-full", ""],
    modal: tag("div", { id: "modal", class: "modal modal-open" }, tag("div", "modal-box", "Modal")),
  },
  "Bootstrap 5": {
    css: () => packaged("bootstrap/dist/css/bootstrap.css"),
    navbar: "navbar navbar-expand bg-body-tertiary mb-3",
    variants: ["fixed-top", "sticky-top"],
    row: (open) =>
      tag(
        "div",
        "container-fluid",
        link("navbar-brand", "Brand"),
        tag(
          "div",
          "dropdown me-auto",
          tag("button", "btn dropdown-toggle", "More"),
          tag("ul", { id: "menu", class: `dropdown-menu ${open ? "show" : ""}` }, items("dropdown-item")),
        ),
      ),
    page: "",
    columns: ["row g-3 mx-0", "col-3 align-self-start", "col-9"],
    modal: tag(
      "div",
      { id: "modal", class: "modal d-block" },
      tag("div", "modal-dialog", tag("div", "modal-content", "Modal")),
    ),
  },
  Bulma: {
    css: () => packaged("bulma/css/bulma.css"),
    navbar: "navbar is-light",
    variants: ["is-fixed-top"],
    row: (open) =>
      tag(
        "div",
        "navbar-brand",
        link("navbar-item", "Brand"),
        tag(
          "div",
          `dropdown ${open ? "is-active" : ""}`,
          tag("button", "button", "More"),
          tag("div", { id: "menu", class: "dropdown-menu" }, tag("ul", "dropdown-content", items("dropdown-item"))),
        ),
      ),
    page: "",
    columns: ["columns is-mobile m-0 is-align-items-flex-start", "column is-3 menu", "column content"],
    modal: tag(
      "div",
      { id: "modal", class: "modal is-active" },
      tag("div", "modal-background"),
      tag("div", "modal-content box", "Modal"),
    ),
  },
  Pico: {
    css: () => packaged("@picocss/pico/css/pico.css"),
    navbar: "container",
    row: (open) =>
      tag(
        "nav",
        "",
        tag("ul", "", tag("li", "", "Brand")),
        tag(
          "details",
          { class: "dropdown", ...(open && { open: "true" }) },
          tag("summary", "", "More"),
          tag("ul", { id: "menu", dir: "rtl" }, items("")),
        ),
      ),
    page: "",
    columns: ["container", "", ""],
    modal: tag("dialog", { id: "modal", open: "true" }, tag("article", "", "Modal")),
  },
};

const isOnTop = (app, selector, point) =>
  app.evaluate(([target, { x, y }]) => !!document.elementFromPoint(x, y)?.closest(target), [selector, point]);

for (const [name, { css, navbar, variants = [], row, page, columns, modal }] of Object.entries(FRAMEWORKS)) {
  for (const classes of [navbar, ...variants.map((variant) => `${navbar} ${variant}`)]) {
    const attrs = { id: "navbar", class: classes };
    const BARS = {
      // The bar contains its child's margins, so its own box, which paints nothing, may be taller.
      "as the bar's child": (open) => kit("Headroom", { attrs: { "data-unboxed": "" } }, tag("div", attrs, row(open))),
      "on the bar": (open) => kit("Headroom", { attrs }, row(open)),
    };
    for (const [where, bar] of Object.entries(BARS)) {
      const sidebar = kit(
        "Sticky",
        { attrs: { id: "sidebar", class: columns[1] } },
        tag("p", "", "First"),
        tag("p", "", "Last"),
      );
      const room = classes.includes("fixed") ? "padding-top:80px" : "";
      const body = tag("div", { class: columns[0], style: room }, sidebar, tag("main", columns[2], text));
      const tree = ({ open, overlay } = {}) => [tag("div", page, bar(open), body), overlay ?? null];

      test(`${name}: "${classes}" ${where}`, async ({ app }) => {
        await app.stylesheet(await css([tree({ open: true, overlay: modal }), tree()]));
        // WebKitGTK's window has no screenshots that wait for a paint.
        const look = async () => [await boxes(app), app.page && (await app.screenshot())];
        const { plain, own } = await withTwin(app, tree(), look);
        expect(own[0]).toEqual(plain[0]);
        if (app.page) expect(await app.differentPixels(plain[1], own[1])).toBe(0);

        const atRest = await app.box("#navbar");
        expect(await app.trace([700, 600], () => app.visible("#navbar"))).toEqual([0, atRest.height]);
        expect(await app.box("#navbar")).toEqual(atRest);
        expect(await app.top("#sidebar")).toBeGreaterThanOrEqual(atRest.bottom);
        expect(await app.top("#sidebar")).toBeLessThanOrEqual(atRest.bottom + 20);

        await app.render(tree({ open: true }));
        expect(await isOnTop(app, "#menu", await app.centre("#menu"))).toBe(true);
        await app.render(tree({ overlay: modal }));
        expect(await isOnTop(app, "#modal", await app.centre("#navbar"))).toBe(true);
      });
    }
  }
}

for (const [name, { css }] of Object.entries(FRAMEWORKS)) {
  test(`${name}: the parts of an app's frame keep their places @once`, async ({ app }) => {
    const hero = kit("CollapsingHero", { backdrop: tag("div", { id: "picture" }) }, tag("h1", "", "Title"));
    const tree = [
      kit("Headroom", { large_title: hero }, tag("header", { style: "height:60px;padding:0" })),
      kit("PullToRefresh", {}, text, tag("p", { id: "last" }, "Last")),
      kit("TabBar", { mode: "hide", attrs: { id: "tabs" } }, link("", "One"), link("", "Two")),
      kit("BackToTop", { attrs: { id: "up" } }),
    ];
    await app.stylesheet(await css(tree));
    await app.render(tree);
    await app.call("PullToRefresh", "refresh");
    await app.settle();
    expect(await app.box("#picture")).toMatchObject({ top: 0, bottom: 260 });
    expect(await app.box("[data-indicator]")).toMatchObject({ width: 40, bottom: 324 });
    expect(await app.trace([900, 800], () => app.visible("#tabs"))).toEqual([0, 56]);
    const button = await app.box("#up");
    expect([button.width < 70, button.bottom <= 728, (await app.visible("#up")) >= 44]).toEqual([true, true, true]);
    expect(await app.centre("#up svg")).toEqual(await app.centre("#up"));
    await app.jump(99_999);
    expect((await app.box("#last")).bottom).toBeLessThanOrEqual(await app.top("#tabs"));
  });
}
