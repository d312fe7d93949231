import { buildSync } from "esbuild";
import { execFile } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { promisify } from "node:util";
import { gzipSync } from "node:zlib";
import { built } from "../support/servers.js";

/** Text that only other components have. */
const OTHERS = [
  "stuck-top",
  "data-section",
  "scrollbar-gutter",
  "data-hr-navbar",
  "data-passed",
  "data-hr-stick-to",
  "data-hr-name",
  "hr-unplaced",
];

const size = (bytes) => gzipSync(bytes, { level: 9 }).length;

const GENERATED = new URL("../../packages/dioxus-headroom/src/generated/", import.meta.url);

export const SCRIPTS = readdirSync(GENERATED).filter((name) => name.endsWith(".js"));

/** The gzipped bytes of some of the generated scripts together. */
export const weighScripts = (names) => size(Buffer.concat(names.map((name) => readFileSync(new URL(name, GENERATED)))));

/** An app's gzipped bytes after wasm-opt and a bundler, as dx would ship it. */
async function weigh(name) {
  const file = (part) => built("web", "small", name, part);
  const features = ["bulk-memory", "reference-types", "nontrapping-float-to-int", "sign-ext", "multivalue"].map(
    (feature) => `--enable-${feature}`,
  );
  const flags = ["-Oz", "--strip-debug", ...features];
  await promisify(execFile)("wasm-opt", [...flags, file("app_bg.wasm"), "-o", file("small.wasm")]);
  const wasm = readFileSync(file("small.wasm"));
  const [script] = buildSync({
    entryPoints: [file("app.js")],
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  }).outputFiles;
  return {
    wasm: size(wasm),
    script: size(script.contents),
    unused: OTHERS.filter((text) => wasm.includes(text) || script.text.includes(text)),
  };
}

export const MOST_ADDED = 45 * 1024;

/** The gzipped bytes that `Headroom` adds to a small router app, with those of the `bare` app. */
export async function addedByHeadroom() {
  const [bare, { wasm, script, unused }] = await Promise.all(["bare", "with-headroom"].map(weigh));
  return { bare, unused, wasm: wasm - bare.wasm, script: script - bare.script };
}
