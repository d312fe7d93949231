// What the tests share that build an app with dx.

import { appendFileSync, copyFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { serveSite } from "../support/servers.js";

/** Gives the app this workspace's versions and profile, so that the build cache and this wasm-bindgen serve. */
export function shareBuildCache(folder) {
  copyFileSync("Cargo.lock", join(folder, "Cargo.lock"));
  appendFileSync(join(folder, "Cargo.toml"), "\n[profile.dev]\ndebug = false\n");
}

export function serveBuild(name, profile = "debug") {
  const built = join(process.env.CARGO_TARGET_DIR, "dx", name, profile, "web/public");
  return serveSite(built, readFileSync(join(built, "index.html")));
}
