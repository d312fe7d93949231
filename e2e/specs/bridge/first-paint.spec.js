// The `style` element that a component brings for the first paint.

import { expect, test } from "../../support/test.js";
import { bar, block, el, kit } from "../../support/tree.js";

test("Dioxus itself takes it out, and the component is styled all the while", async ({ app }) => {
  await app.evaluate(() => {
    probe.seen = new Set();
    probe.styles = new MutationObserver((records) => {
      const element = document.querySelector("[data-hr-bar]");
      if (element) probe.seen.add(getComputedStyle(element).position);
      // A node that a script had moved would have a parent again.
      for (const node of records.flatMap(({ removedNodes }) => [...removedNodes]))
        if (node.localName === "style" && node.hidden) probe.seen.add(node.parentNode ? "moved" : "removed");
    });
    probe.styles.observe(document, { subtree: true, childList: true });
  });
  await app.render(bar(), block(3000));
  const found = await app.evaluate(() => {
    probe.styles.disconnect();
    return [[...probe.seen], [...document.querySelector("[data-hr-bar]").children].map(({ localName }) => localName)];
  });
  expect(found).toEqual([["sticky", "removed"], ["header"]]);
});

test("menus with different breakpoints each keep their own, also as those change", async ({ app }) => {
  const menus = (...breakpoints) =>
    breakpoints.map((breakpoint, i) =>
      kit("Navbar", { breakpoint, attrs: { id: `m${i}` } }, el("a", { href: "#a" }, "A")),
    );
  const folded = () =>
    app.evaluate(() => [...document.querySelectorAll("[data-toggle]")].map(({ offsetWidth }) => offsetWidth > 0));
  for (const breakpoints of [
    [100, 9000],
    [9000, 100],
    [99999, 0],
    [100, 100],
  ]) {
    await app.render(menus(...breakpoints));
    expect(await folded()).toEqual(breakpoints.map((width) => width > 1000));
    expect(await app.evaluate(() => document.querySelectorAll("nav > style").length)).toBe(0);
  }
});
