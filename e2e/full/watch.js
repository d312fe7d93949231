// Checks an app that has no test hooks, by what it shows.

import { expect } from "@playwright/test";

const BRAND = [0xe8, 0x54, 0x2f];

export async function expectHidingHeader(page, url) {
  await page.goto(url);
  await page.waitForSelector("[data-edge] header", { timeout: 120_000 });
  const bottom = () => page.evaluate(() => Math.round(document.querySelector("header").getBoundingClientRect().bottom));
  await page.mouse.move(300, 300);
  await page.mouse.wheel(0, 600);
  await expect.poll(bottom).toBeLessThanOrEqual(0);
  await page.mouse.wheel(0, -100);
  await expect.poll(bottom).toBeGreaterThanOrEqual(60);
  expect(await page.evaluate(() => scrollY)).toBe(500);
}

/** The header, or its logo, is in the brand's colour. */
export async function expectHidingHeaderInWindow(display, timeout = 30_000) {
  const shown = () => display.countPixels(BRAND, 110) > 100;
  const wheel = (button, notches) => display.xdotool("mousemove", 300, 300, "click", "--repeat", notches, button);
  await expect.poll(shown, { timeout }).toBe(true);
  await wheel(5, 10);
  await expect.poll(shown).toBe(false);
  await wheel(4, 1);
  await expect.poll(shown).toBe(true);
}
