// The attributes and CSS variables that users' stylesheets rely on. A name that leaves
// api/styling.txt breaks them.

import { readFileSync } from "node:fs";
import { expect, test } from "../../support/test.js";
import { everything } from "../../support/everything.js";
import { el, kit } from "../../support/tree.js";

const read = (path) => readFileSync(new URL(`../../../${path}`, import.meta.url), "utf8");
const isPublic = (name) => !/^(data-hr-|--hr-|data-dioxus|data-node|data-done|data-tree)/.test(name);

test("the attributes and variables match their snapshot, and are all in the manual @only-web", async ({ app }) => {
  await app.evaluate(() => {
    probe.names = new Set();
    const { getPropertyValue } = CSSStyleDeclaration.prototype;
    CSSStyleDeclaration.prototype.getPropertyValue = function (name) {
      if (name.startsWith("--")) probe.names.add(name);
      return getPropertyValue.call(this, name);
    };
  });
  const items = [{ href: "#a", label: "A", submenu: [{ href: "#b", label: "B" }] }];
  const tree = (locked) => [
    kit(
      "Headroom",
      { share_height: true, large_title: kit("CollapsingHero", {}, el("h1", {}, "Title")) },
      kit("NavDropdown", { label: "More", no_hold: true }),
    ),
    kit("Headroom", { share_height: true, edge: "bottom" }),
    everything,
    kit("Sticky", { edge: "bottom" }, el("aside", "height:9px")),
    kit("FloatingMenu", { items, breakpoint: 9000 }),
    kit("TabBar", { mode: "shrink", action: "+" }),
    kit("BackToTop"),
    kit("PullToRefresh", {}, kit("Feed", { edge: "bottom", waits: true })),
    kit("use_headroom", { element: true, mode: "follow" }),
    locked ? kit("ScrollLock") : null,
  ];
  const collect = () =>
    app.evaluate(() => {
      for (const { attributes } of document.querySelectorAll("*")) {
        for (const { name, value } of attributes) {
          if (name === "style") for (const variable of value.match(/--[a-z-]+/g) ?? []) probe.names.add(variable);
          if (name.startsWith("data-"))
            probe.names.add(/^data-(state|edge|direction)$/.test(name) ? `${name}="${value}"` : name);
        }
      }
      return [...probe.names];
    });
  await app.render(tree(false));
  for (const position of [0, 1500, 1400, 9999]) {
    await app.jump(position);
    await collect();
  }
  await app.render(tree(true));
  await app.call("FloatingMenu", "open");
  await app.call("PullToRefresh", "refresh");
  await collect();
  const inRules = await app.evaluate(() =>
    [...document.styleSheets].flatMap(({ cssRules }) => [...cssRules].map(({ cssText }) => cssText)),
  );
  await app.render(kit("Feed", { waits: true }));
  await app.call("work", "fail");
  expect(await app.warnings()).toEqual([expect.stringMatching(/`on_load` failed/)]);

  const names = [...new Set([...(await collect()), ...inRules.join().match(/--[a-z-]+/g)])].filter(isPublic).sort();
  expect(names).toEqual(read("api/styling.txt").trim().split("\n"));
  const manual = read("docs/styling.md");
  expect(names.flatMap((name) => name.match(/[a-z-]+/g)).filter((word) => !manual.includes(`\`${word}\``))).toEqual([]);
});
