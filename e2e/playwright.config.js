import { defineConfig } from "@playwright/test";
import { launchOptions, quickLaunchOptions } from "./support/chromium.js";

// A test runs on the web, mobile and desktop unless a tag narrows it. `@no-desktop` and the like mark what an engine
// cannot express; CONTRIBUTING.md lists those. `@touch` needs a finger. `@once` marks what neither the engine nor
// the adapter could change, which runs on the web alone.
function project(name, use, engines = [name]) {
  const never = [`@only-(?!${name})`, ...engines.map((engine) => `@no-${engine}`)];
  if (name !== "web") never.push("@once");
  if (!engines.includes("mobile")) never.push("@touch");
  return { name, use: { kind: name, ...use }, grepInvert: new RegExp(never.join("|")) };
}

/** The phone has the desktop's engine and adapter, so these run there, by touch, and not on the desktop as well. */
const BY_TOUCH = /\/(pull|tab-bar|scroll-lock|menus|reader|reader-walk)\.spec/;

const PHONE_SIZED = { viewport: { width: 390, height: 800 }, isMobile: true, hasTouch: true };

/** These try layouts and stylesheets, which mobile does not run at all. It has the web's engine and the desktop's adapter. */
const NO_TOUCH = /\/(header-layouts|guest-layouts|guest-frameworks|guest-styles)\.spec/;

const USUAL = [
  { ...project("web", { viewport: { width: 1000, height: 800 } }), workers: 4 },
  { ...project("mobile", PHONE_SIZED), workers: 3, testIgnore: NO_TOUCH },
  { ...project("desktop"), testIgnore: BY_TOUCH },
  { ...project("phone", {}, ["desktop", "mobile"]), grep: [BY_TOUCH, /\/header\.spec|@touch|@only-phone/] },
];

/** A pattern for the files of the specs with these names. */
const specs = (names) => `/(${names.replaceAll(" ", "|")})\\.spec`;

/** The tests of these specs that the web runs too. */
const repeatsOf = (names) => new RegExp(`^(?!.*@(only-|no-web|touch)).*${specs(names)}`);

/** What each engine leaves to `cargo xtask test --full`. Another engine, seed or component covers it meanwhile. */
const DEFERRED = {
  web: [/@slow( |$)/],
  mobile: [
    new RegExp(`^(?!.*(@touch|@only-mobile|${specs("header history handles lifecycle pull")}))`),
    new RegExp(specs("reader reader-screens")),
  ],
  desktop: [
    /@slow/,
    repeatsOf("header-twin header-layouts header-options guest-\\w+"),
    repeatsOf("chat feeds feed-walk places screen-recipes tabs"),
    repeatsOf("floating-menu headings navigator reading reveals"),
  ],
  phone: [repeatsOf("reader reader-walk scroll-lock tab-bar")],
};

const SLOW = [
  ...USUAL.map((usual) => ({ ...usual, name: `${usual.name}-slow`, grep: DEFERRED[usual.name] })),
  { name: "full", testDir: "full", workers: 3, use: { launchOptions } },
  {
    ...project("firefox"),
    workers: 3,
    testMatch:
      /\/(header|header-twin|header-layouts|header-options|guest-styles|guest-scrollers|guest-layouts|containing-block|sticky|scroll-lock)\.spec/,
  },
  {
    ...project("webkit", {}, ["desktop"]),
    testMatch: /\/(header|header-twin|header-layouts|header-options|sticky|contents|menus|floating-menu)\.spec/,
  },
];

export default defineConfig({
  testDir: "specs",
  outputDir: `${process.env.BUILD_DIR}/test-results`,
  fullyParallel: true,
  // A test spends half of its time waiting for frames, so five fit on two cores.
  workers: 5,
  retries: 0,
  forbidOnly: !!process.env.CI,
  timeout: 90_000,
  expect: { timeout: 8_000 },
  reporter: [["list"], ["./support/summary.js"]],
  use: { launchOptions: quickLaunchOptions },
  projects: [
    ...USUAL.map((usual) => ({ ...usual, grepInvert: [usual.grepInvert, ...DEFERRED[usual.name]] })),
    ...(process.env.FULL ? SLOW : []),
  ],
});
