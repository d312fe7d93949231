// What each release stored still opens. A file in `e2e/stored` is what that release's fixture left in `sessionStorage`
// after a reader had scrolled the three routes below.

import { readFileSync } from "node:fs";
import { expectTop, rows } from "../../support/places.js";
import { test } from "../../support/test.js";
import { div, kit, pane, range } from "../../support/tree.js";

const photos = range(0, 59, 1).map((n) => div({ style: "aspect-ratio:5", "data-row": `Photo ${n}` }));
const routesFrom = (first) => ({
  "/": rows(first, 60 - first),
  "/photos": photos,
  "/pane": pane("height:100vh;width:55%", rows(first, 60 - first)),
});

// A landmark is found under new rows and at another width, and pixels only in the page as it was.
for (const [release, first, width, photo] of [
  ["1aee014", 0, 1000, "Photo 20 at -60"],
  ["c7e1e67", -4, 515, "Photo 20 at -30"],
]) {
  test(`the places that ${release} stored @only-web`, async ({ app }) => {
    const stored = readFileSync(new URL(`../../stored/${release}.json`, import.meta.url), "utf8");
    await app.page.addInitScript((text) => sessionStorage.setItem("dioxus-headroom positions", text), stored);
    await app.resize(width, 800);
    for (const [path, place] of Object.entries({ "/": "Row 20 at -30", "/photos": photo, "/pane": "Row 30 at -30" })) {
      await app.open(path);
      await app.page.reload();
      await app.ready();
      await app.render(kit("Router", { routes: routesFrom(first) }, kit("ScrollRestoration")));
      await expectTop(app, place);
    }
  });
}
