// Bundles each widget, and the two entry points, into one `export const`. That is a module for
// wasm-bindgen and, less its first word, a script for a webview's eval.

import { buildSync } from "esbuild";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";

const [source] = process.argv.slice(2);
const BROWSER_GLOBALS = ["document", "history", "location", "navigation", "navigator", "screen", "scroll", "window"];
const TARGETS = ["chrome100", "safari16", "firefox110"];

function bundle(entry) {
  const options = { entryPoints: [entry], bundle: true, minify: true, format: "esm", target: TARGETS, write: false };
  const text = buildSync(options).outputFiles[0].text.trim();
  return text.replace("BUILD_HASH", createHash("sha256").update(text).digest("hex").slice(0, 8));
}

/** In the kit's CSS, `safe-area(top)` is the device's inset, or the app's variable if that is larger. */
const withSafeAreas = (css) =>
  css.replace(/(?<!-)safe-area\((\w+)\)/g, "max(env(safe-area-inset-$1,0px),var(--headroom-safe-area-$1,0px))");

function writeScript(name, entry, wrap) {
  if (BROWSER_GLOBALS.includes(name)) throw new Error(`a widget called ${name} would hide the global of that name`);
  const [, body, exported] = /^(.*)export\{([\w$]+) as default\};$/s.exec(bundle(entry));
  writeFileSync(
    join(source, "generated", `${name}.js`),
    `export const ${name}=(()=>{${body}return ${wrap(exported)}})();\n`,
  );
}

writeScript("web", join(source, "bridge/page/web.ts"), (start) => start);
writeScript("webview", join(source, "bridge/page/webview/index.ts"), (start) => start);
for (const folder of readdirSync(source, { recursive: true })) {
  const name = basename(folder);
  const [script, style] = [join(source, folder, "page/index.ts"), join(source, folder, "style.css")];
  if (existsSync(script)) writeScript(name, script, (factory) => `()=>${factory}`);
  if (existsSync(style)) writeFileSync(join(source, "generated", `${name}.css`), withSafeAreas(bundle(style)));
}
