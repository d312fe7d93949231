import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

export function onPath(...names) {
  const candidates = names.flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)));
  const found = candidates.find((path) => existsSync(path));
  if (!found) throw new Error(`${names[0]} is not on PATH`);
  return found;
}

export const launchOptions = {
  executablePath: process.env.CHROMIUM ?? onPath("chromium", "chromium-browser"),
  // Real scrollbars, and a real back/forward cache.
  ignoreDefaultArgs: ["--hide-scrollbars", "--disable-back-forward-cache"],
  args: ["--disable-gpu", "--disable-quic"],
};
