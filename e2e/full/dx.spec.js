// dx, run from the repository's root as a user would.

import { expect, test } from "@playwright/test";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { startDisplay } from "../support/display.js";
import { serveBuild } from "./new-app.js";
import { expectHidingHeader, expectHidingHeaderInWindow } from "./watch.js";

const BUILD_TIME = 20 * 60_000;
test.setTimeout(BUILD_TIME);

const build = (...flags) => execFileSync("dx", ["build", ...flags], { stdio: "inherit" });

async function whileServing(platform, env, check) {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await once(probe.close(), "close");
  const flags = ["--addr", "127.0.0.1", "--port", port, "--open", "false", "--interactive", "false"];
  // In a group of its own, so that the app that it starts ends with it.
  const dx = spawn("dx", ["serve", platform, ...flags], {
    env,
    detached: true,
    stdio: ["ignore", "inherit", "inherit"],
  });
  await check(`http://127.0.0.1:${port}`).finally(() => process.kill(-dx.pid, "SIGKILL"));
}

test("dx builds and serves for the web", async ({ page }) => {
  build("--web");
  await whileServing("--web", process.env, async (url) => {
    const served = () =>
      fetch(url).then(
        (response) => response.text(),
        () => "",
      );
    await expect.poll(served, { timeout: BUILD_TIME }).toContain('id="main"');
    await expectHidingHeader(page, url);
  });
});

test("dx builds a release for the web", async ({ page }) => {
  build("--web", "--release");
  const site = await serveBuild("demo", "release");
  await expectHidingHeader(page, site.url).finally(site.close);
});

test("dx builds and serves for desktop", async () => {
  build("--desktop");
  const display = await startDisplay();
  await whileServing("--desktop", display.env, () => expectHidingHeaderInWindow(display, BUILD_TIME)).finally(
    display.close,
  );
});
