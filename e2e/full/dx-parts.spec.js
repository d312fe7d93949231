// A new app outside the checkout takes the styled parts with the real dx.

import { expect, test } from "@playwright/test";
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { violations } from "../support/axe.js";
import { serveBuild, shareBuildCache } from "./new-app.js";
import { expectHidingHeader } from "./watch.js";

const CHECKOUT = resolve(".");
let folder, site;

test.beforeAll(async () => {
  test.setTimeout(20 * 60_000);
  folder = mkdtempSync(join(tmpdir(), "parts-"));
  const run = (program, ...words) => execFileSync(program, words, { cwd: folder, stdio: "inherit" });
  run("cargo", "init", "--name", "parts", "--vcs", "none");
  shareBuildCache(folder);
  run("cargo", "add", "dioxus@0.7", "--features", "router");
  run("cargo", "add", "dioxus-headroom", "--path", join(CHECKOUT, "packages/dioxus-headroom"));
  for (const part of ["site_header", "docs_layout", "phone_shell"])
    run("dx", "components", "add", part, "--path", CHECKOUT);
  copyFileSync("e2e/full/parts-app/main.rs", join(folder, "src/main.rs"));
  run("dx", "build", "--web");
  site = await serveBuild("parts");
});

test.afterAll(() => {
  site?.close();
  rmSync(folder, { recursive: true });
});

/** dx's own page has no `lang`, and its overlay for rebuilds is no part of the app. */
const problems = async (page) => (await violations(page)).filter((problem) => !/^html-has-lang|dx-toast/.test(problem));

test("the site header hides and returns, and its dropdown opens", async ({ page }) => {
  await expectHidingHeader(page, site.url);
  await page.getByRole("button", { name: "More" }).click();
  await expect(page.getByRole("link", { name: "Phone" })).toBeInViewport({ ratio: 1 });
  expect(await problems(page)).toEqual([]);
});

test("the documentation layout has three columns, and a drawer on a phone", async ({ page }) => {
  await page.goto(site.url);
  await page.getByRole("link", { name: "Part 4" }).click();
  await expect
    .poll(async () => Math.round((await page.getByRole("heading", { name: "Part 4" }).boundingBox()).y))
    .toBe(80);
  const [pages, main, contents] = await Promise.all(
    [".docs-pages", "main", ".docs-contents"].map((part) => page.locator(part).boundingBox()),
  );
  expect([pages.x + pages.width < main.x, main.x + main.width < contents.x, Math.round(contents.y)]).toEqual([
    true,
    true,
    64,
  ]);
  await page.setViewportSize({ width: 390, height: 800 });
  await page.getByRole("button", { name: "All pages" }).click();
  await expect(page.getByRole("link", { name: "Introduction" })).toBeInViewport({ ratio: 1 });
});

test("the phone shell refreshes, collapses and shrinks its tabs, in the dark too", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await page.emulateMedia({ colorScheme: "dark" });
  await page.goto(`${site.url}/phone`);
  await page.getByRole("button", { name: "Refresh" }).click();
  await expect(page.locator("main p")).toHaveCount(61);
  await page.mouse.move(200, 400);
  await page.mouse.wheel(0, 500);
  await expect.poll(() => page.locator(".phone-tabs").boundingBox()).toMatchObject({ x: 0, y: 764, height: 36 });
  await expect(page.locator(".phone-bar strong")).toHaveCSS("opacity", "1");
  expect(await problems(page)).toEqual([]);
});
