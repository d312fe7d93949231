import { buildSync } from "esbuild";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, statSync } from "node:fs";
import { createServer } from "node:http";
import { basename, extname, join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";

export const built = (...parts) => join(process.env.BUILD_DIR, ...parts);
export const FIXTURE = built("debug", "fixture");

const PAGE_CSS = readFileSync(new URL("../fixture/page.css", import.meta.url), "utf8");
const TYPES = { ".js": "text/javascript", ".wasm": "application/wasm", ".css": "text/css" };

export const htmlPage = (body, { root = "", css = PAGE_CSS } = {}) =>
  `<!DOCTYPE html><html lang="en" ${root}><meta charset="utf-8"><title>Fixture</title><link rel="icon" href="data:,">` +
  `<meta name="viewport" content="width=device-width,initial-scale=1,viewport-fit=cover"><style>${css}</style><body>${body}`;

export const START_APP = '<script type="module">import start from "/app.js"; window.app = await start();</script>';

/** The pieces of a page with `tree` rendered on the server for the app to hydrate. */
export function fixtureParts(tree = null) {
  const json = JSON.stringify(tree);
  const root = `data-tree="${json.replaceAll("&", "&amp;").replaceAll('"', "&quot;")}"`;
  const markup = execFileSync(FIXTURE, ["ssr", json], { encoding: "utf8" });
  // In CBOR, a list with no entries: the server has no data to pass on.
  const data = '<script>window.initial_dioxus_hydration_data = "gA=="; window.hydrate_queue = []</script>';
  return { root, app: `<div id="main">${markup}</div>`, scripts: data + START_APP };
}

export function fixturePage(tree) {
  const { root, app, scripts } = fixtureParts(tree);
  return htmlPage(app + scripts, { root });
}

const bundles = new Map();

/** An app's script imports about sixty others. Each request costs more than most of a test, so they come as one. */
function contentOf(file) {
  if (basename(file) !== "app.js") return readFileSync(file);
  const bundle = () =>
    buildSync({ entryPoints: [file], bundle: true, format: "esm", write: false }).outputFiles[0].text;
  return bundles.get(file) ?? bundles.set(file, bundle()).get(file);
}

/** Serves a built app on loopback. Any other path gets `site.html`, with `site.headers`. */
export async function serveSite(folder, html) {
  const server = createServer((request, response) => {
    const file = join(folder, new URL(request.url, site.url).pathname);
    if (existsSync(file) && statSync(file).isFile()) {
      response.writeHead(200, { "content-type": TYPES[extname(file)] ?? "text/html", "cache-control": "max-age=3600" });
      response.end(contentOf(file));
    } else {
      response.writeHead(200, { "content-type": "text/html", ...site.headers }).end(site.html);
    }
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const close = () => server.close().closeAllConnections();
  const nextRequest = (prefix) =>
    new Promise((resolve) => server.on("request", ({ url }) => url.startsWith(prefix) && resolve(url)));
  const site = { url: `http://127.0.0.1:${server.address().port}`, html, headers: {}, close, nextRequest };
  return site;
}

export async function startLiveview() {
  const child = spawn(FIXTURE, ["liveview"], { stdio: ["ignore", "pipe", "inherit"] });
  const [line] = await once(createInterface({ input: child.stdout }), "line");
  return { url: JSON.parse(line).url, process: child, close: () => child.kill("SIGKILL") };
}

/** Runs `cargo xtask demo`, on any free port. */
export async function startDemo() {
  const child = spawn(process.env.XTASK, ["demo", "--port", "0"], {
    env: { ...process.env, CARGO_MANIFEST_DIR: fileURLToPath(new URL("../../packages/xtask", import.meta.url)) },
  });
  let errors = "";
  child.stderr.on("data", (text) => (errors += text));
  for await (const line of createInterface({ input: child.stdout })) {
    const [url] = /http:\/\/[\d.:]+/.exec(line) ?? [];
    if (url) return { url, close: () => child.kill() };
  }
  throw new Error(`the demo did not start: ${errors}`);
}
