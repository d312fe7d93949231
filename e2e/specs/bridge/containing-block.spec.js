// The kit's one list of what holds a `position: fixed` descendant, held against what the engine does.

import { buildSync } from "esbuild";
import { fileURLToPath } from "node:url";
import { expect, test } from "../../support/test.js";

const source = new URL("../../../packages/dioxus-headroom/src/bridge/page/helpers/fixed.ts", import.meta.url);

const VALUES = {
  transform: ["translateX(0)"],
  translate: ["0px"],
  scale: ["1"],
  rotate: ["0deg"],
  perspective: ["100px"],
  "offset-path": ["path('M0 0')"],
  "transform-style": ["preserve-3d"],
  "transform-origin": ["0 0"],
  filter: ["blur(0)"],
  "backdrop-filter": ["blur(0)"],
  contain: ["layout", "paint", "strict", "content", "size", "style"],
  "content-visibility": ["auto"],
  "container-type": ["inline-size"],
  opacity: ["0.5"],
  isolation: ["isolate"],
  "clip-path": ["inset(0)"],
  overflow: ["clip"],
  "will-change": [
    ..."transform translate scale rotate perspective offset-path transform-style filter backdrop-filter contain".split(
      " ",
    ),
    ..."contents opacity scroll-position transform-origin perspective-origin".split(" "),
    "opacity, transform",
  ],
};
const STYLES = ["block", "inline", "contents"].flatMap((display) =>
  Object.entries(VALUES).flatMap(([name, values]) => values.map((value) => `display:${display};${name}:${value}`)),
);

test("it agrees with the engine on each style @no-mobile", async ({ app }) => {
  const options = { entryPoints: [fileURLToPath(source)], bundle: true, globalName: "fixed", write: false };
  const script = `${buildSync(options).outputFiles[0].text};probe.holdsFixed = fixed.holdsFixed`;
  const wrong = await app.evaluate(
    ([text, styles]) => {
      const host = document.createElement("div");
      host.style.padding = "100px";
      document.body.append(host, Object.assign(document.createElement("script"), { textContent: text }));
      const found = styles.filter((style) => {
        host.innerHTML = `<div style="${style}">Text<i style="position:fixed;inset:0"></i></div>`;
        const isHeld = host.querySelector("i").offsetHeight !== document.documentElement.clientHeight;
        return probe.holdsFixed(host.firstElementChild) !== isHeld;
      });
      host.nextElementSibling.remove();
      host.remove();
      return found;
    },
    [script, STYLES],
  );
  // WebKitGTK 2.50 departs from the specifications, and from the other engines, in these two. The kit follows those.
  const departures = ["filter", "backdrop-filter"].map((name) => `display:inline;will-change:${name}`);
  expect(wrong).toEqual(app.isWebKit ? departures : []);
});
