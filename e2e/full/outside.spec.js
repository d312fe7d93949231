import { test } from "@playwright/test";
import { spawn } from "node:child_process";
import { join } from "node:path";
import { startDisplay } from "../support/display.js";
import { htmlPage, serveSite, START_APP } from "../support/servers.js";
import { expectHidingHeader, expectHidingHeaderInWindow } from "./watch.js";

for (const source of ["packaged", "git"]) {
  test(`an outside app works on the web: ${source}`, async ({ page }) => {
    const site = await serveSite(
      join(process.env.OUTSIDE, source, "site"),
      htmlPage(`<div id="main"></div>${START_APP}`),
    );
    await expectHidingHeader(page, site.url).finally(site.close);
  });

  test(`an outside app works on desktop: ${source}`, async () => {
    const display = await startDisplay();
    const app = spawn(join(process.env.OUTSIDE, source, "window"), { env: display.env, stdio: "ignore" });
    await expectHidingHeaderInWindow(display).finally(() => {
      app.kill();
      return display.close();
    });
  });
}
