// Bundles each widget, and the two entry points, into one `export const`. That is a module for
// wasm-bindgen and, less its first word, a script for a webview's eval.

import { buildSync } from "esbuild";
import { createHash } from "node:crypto";
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const [page] = process.argv.slice(2);
const NOT_WIDGETS = ["generated", "runtime", "shared", "styles", "webview"];
const TARGETS = ["chrome100", "safari16", "firefox110"];

function bundle(entry) {
  const options = { entryPoints: [entry], bundle: true, minify: true, format: "esm", target: TARGETS, write: false };
  const text = buildSync(options).outputFiles[0].text.trim();
  return text.replace("BUILD_HASH", createHash("sha256").update(text).digest("hex").slice(0, 8));
}

function writeScript(name, entry, wrap) {
  const [, body, exported] = /^(.*)export\{([\w$]+) as default\};$/s.exec(bundle(entry));
  writeFileSync(
    join(page, "generated", `${name}.js`),
    `export const ${name}=(()=>{${body}return ${wrap(exported)}})();\n`,
  );
}

writeScript("web", join(page, "web.ts"), (start) => start);
writeScript("webview", join(page, "webview/index.ts"), (start) => start);
for (const folder of readdirSync(page, { withFileTypes: true })) {
  if (!folder.isDirectory() || NOT_WIDGETS.includes(folder.name)) continue;
  writeScript(folder.name, join(page, folder.name, "index.ts"), (factory) => `()=>${factory}`);
}
for (const file of readdirSync(join(page, "styles"))) {
  writeFileSync(join(page, "generated", file), bundle(join(page, "styles", file)));
}
