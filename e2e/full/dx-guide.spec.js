// Follows the guide from an empty folder, with its own commands and code.

import { expect, test } from "@playwright/test";
import { execFileSync, execSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { serveBuild, shareBuildCache } from "./new-app.js";

const blocks = (language) =>
  [...readFileSync("docs/guide.md", "utf8").matchAll(/^```(\S+)\n([^]*?)^```/gm)]
    .filter(([, found]) => found === language)
    .map(([, , text]) => text);

let folder, site;

test.beforeAll(async () => {
  test.setTimeout(20 * 60_000);
  folder = mkdtempSync(join(tmpdir(), "guide-"));
  const commands = blocks("sh")[0].replace("KIT_URL", pathToFileURL(resolve(".")).href);
  execSync(`set -e\n${commands}`, { cwd: folder, stdio: "inherit" });
  const app = join(folder, "my-site");
  shareBuildCache(app);
  for (const source of blocks("rust,no_run")) {
    writeFileSync(join(app, "src/main.rs"), source);
    execFileSync("dx", ["build", "--web"], { cwd: app, stdio: "inherit" });
  }
  site = await serveBuild("my-site");
});

test.afterAll(() => {
  site?.close();
  rmSync(folder, { recursive: true });
});

test("the guide's app has a header, a feed, tabs and a chat that do what it says", async ({ page }) => {
  const topOf = async (locator) => Math.round((await locator.boundingBox()).y);
  // A locator's own click would first scroll the page, by a way that no reader has.
  const press = async (locator) => {
    const { x, y, width, height } = await locator.boundingBox();
    await page.mouse.click(x + width / 2, y + height / 2);
  };
  const [bar, row] = [page.locator("[data-edge]"), page.getByText("News 60", { exact: true })];
  await page.goto(site.url);
  await page.getByText("News 1", { exact: true }).hover();
  await expect(async () => {
    await page.mouse.wheel(0, 300);
    await expect(row).toBeInViewport({ timeout: 300 });
  }).toPass();
  await expect(bar).not.toBeInViewport();
  await page.mouse.wheel(0, -20);
  await expect.poll(() => topOf(bar)).toBe(0);
  const place = await topOf(row);

  await press(page.getByRole("button", { name: "Sport" }));
  await expect(page.getByText("Sport 1", { exact: true })).toBeInViewport();
  await press(page.getByRole("button", { name: "News" }));
  await expect.poll(() => topOf(row)).toBe(place);

  await press(page.getByRole("link", { name: "Chat" }));
  await expect(page.getByText("Message 50")).toBeInViewport({ ratio: 1 });
  await press(page.getByRole("button", { name: "Add a message" }));
  await expect(page.getByText("Message 51")).toBeInViewport({ ratio: 1 });
  await page.goBack();
  await expect.poll(() => topOf(row)).toBe(place);
});
