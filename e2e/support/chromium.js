import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const findOnPath = (names) =>
  names.flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name))).find(existsSync);

export function onPath(...names) {
  const found = findOnPath(names);
  if (!found) throw new Error(`${names[0]} is not on PATH`);
  return found;
}

const DISABLED_FEATURES = [
  // Chromium 156 preloads these for each window, which takes a quarter of the time of a test with a page of its own.
  "WebUIOmniboxPopup",
  "WebUIOmniboxAimPopup",
  // This list replaces Playwright's own, so it repeats those that matter here. Most would use the network.
  "AvoidUnnecessaryBeforeUnloadCheckSync",
  "DestroyProfileOnBrowserClose",
  "PaintHolding",
  "AimEnabled",
  "HttpsFirstBalancedModeAutoEnable",
  "HttpsUpgrades",
  "LensOverlay",
  "MediaRouter",
  "NetworkTimeServiceQuerying",
  "OptimizationHints",
  "PreconnectToSearch",
];

export const launchOptions = {
  executablePath: process.env.CHROMIUM ?? onPath("chromium", "chromium-browser"),
  // Real scrollbars, and a real back/forward cache.
  ignoreDefaultArgs: ["--hide-scrollbars", "--disable-back-forward-cache"],
  args: ["--disable-gpu", "--disable-quic", `--disable-features=${DISABLED_FEATURES.join()}`],
};

/**
 * For tests, which open hundreds of pages. The headless shell is the same engine with no browser window to build for
 * each. And pages that share a process share the compiled app, which would spoil a benchmark.
 */
export const quickLaunchOptions = {
  ...launchOptions,
  executablePath: process.env.CHROMIUM ?? findOnPath(["chromium-headless-shell"]) ?? launchOptions.executablePath,
  args: [...launchOptions.args, "--process-per-site", "--enable-bfcache"],
};
