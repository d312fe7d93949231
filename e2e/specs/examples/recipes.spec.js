import { readFileSync } from "node:fs";
import { WebEngine } from "../../support/browser-engines.js";
import { tailwind } from "../../support/frameworks.js";
import { addProbe, addSpies } from "../../support/in-page.js";
import { built, htmlPage, serveSite, START_APP } from "../../support/servers.js";
import { expect, test } from "../../support/test.js";

const source = readFileSync(new URL("../../../examples/recipes/tailwind/src/main.rs", import.meta.url), "utf8");

for (const width of [1200, 390]) {
  test(`the Tailwind recipe works at ${width} px @only-web`, async ({ page }, info) => {
    const html = htmlPage(`<div id="main"></div>${START_APP}`, { css: await tailwind(source) });
    const site = await serveSite(built("web", "dev", "tailwind-recipe"), html);
    const app = new WebEngine(page, site);
    await page.setViewportSize({ width, height: 700 });
    await page.addInitScript(`(${addProbe})(); (${addSpies})()`);
    await page.goto(site.url);
    await page.waitForSelector("[data-edge]");
    expect(await app.trace([0, 600, 500], () => app.visible("[data-edge]"))).toEqual([69, 0, 69]);
    expect([(await app.box("button")).top, await app.visible("nav")]).toEqual([16, width > 768 ? 120 : 0]);
    await page.screenshot({ path: info.outputPath("pinned.png") });
    await app.click("button");
    expect(await app.visible("[data-edge]")).toBe(0);
    await page.screenshot({ path: info.outputPath("modal.png") });
    expect(await app.evaluate(() => [...probe.errors, ...probe.warnings])).toEqual([]);
    site.close();
  });
}
