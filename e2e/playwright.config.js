import { defineConfig } from "@playwright/test";
import { launchOptions } from "./support/chromium.js";

// A test runs on every engine unless a tag narrows it. `@no-desktop` and the like mark what an
// engine cannot express; docs/platforms.md lists those. `@once` marks what neither the engine nor
// the adapter could change, which runs on the web alone.
const project = (name, use, engine = name) => ({
  name,
  use: { kind: name, ...use },
  grepInvert: new RegExp(`@no-${engine}|@only-(?!${name})${name === "web" ? "" : "|@once"}`),
});

const SLOW = [
  { name: "full", testDir: "full" },
  {
    ...project("firefox"),
    testMatch:
      /\/(header|header-twin|header-layouts|header-options|guest-styles|guest-scrollers|guest-layouts|containing-block|sticky|scroll-lock)\.spec/,
  },
  {
    ...project("webkit", {}, "desktop"),
    testMatch: /\/(header|header-twin|header-layouts|header-options|sticky|contents|menus|floating-menu)\.spec/,
  },
];

export default defineConfig({
  testDir: "specs",
  outputDir: `${process.env.BUILD_DIR}/test-results`,
  fullyParallel: true,
  workers: 3,
  retries: 0,
  forbidOnly: !!process.env.CI,
  timeout: 90_000,
  expect: { timeout: 8_000 },
  reporter: [["list"], ["./support/summary.js"]],
  use: { launchOptions },
  projects: [
    project("web", { viewport: { width: 1000, height: 800 } }),
    {
      ...project("mobile", { viewport: { width: 390, height: 800 }, isMobile: true, hasTouch: true }),
      // These try layouts and stylesheets, and mobile has the web's engine and the desktop's adapter.
      testIgnore: /\/(header-layouts|guest-layouts|guest-frameworks|guest-styles)\.spec/,
    },
    project("desktop"),
    ...(process.env.FULL ? SLOW : []),
  ],
});
