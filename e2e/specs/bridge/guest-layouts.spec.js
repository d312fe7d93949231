// Generated layouts, with one oracle. For a long run, set LAYOUTS to how many each engine should try.

import { changesFor, layout } from "../../support/layouts.js";
import { expect, test } from "../../support/test.js";
import { range } from "../../support/tree.js";
import { STICKY_TWIN, twin } from "../../support/twin.js";

const BATCH = 10;
const ROUNDING = 0.75;
const COUNT = +(process.env.LAYOUTS ?? 20);
/** Each engine has seeds of its own. */
const FIRST_SEED = { mobile: 100_000, desktop: 200_000, firefox: 300_000 };

/** The scrolls that make the bar rest, hide, float and hide again, and how much of its header then shows. */
const STOPS = [
  { name: "at rest", position: 0, changes: true },
  { name: "hidden", position: 900, visible: 0 },
  { name: "floating", position: 700, visible: 60, changes: true },
  { name: "hidden again", position: 1300, visible: 0, changes: true },
];

/** Every box by its place in the content. Where the bar is, once it has left its place, is the kit's to say. */
function look([pane, isAtRest, isAnchored]) {
  const scroller = probe.scroller(pane);
  const boxes = [...document.querySelectorAll("#main :not(style,#command,#log,#receipt)")].map((element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    const scrolled = scroller !== element && scroller.contains(element) && width + height ? scroller.scrollTop : 0;
    const top = isAtRest || !element.closest("#bar") ? y + scrolled : 0;
    return [`${element.localName}#${element.id}`, x, top, width, height];
  });
  // Without scroll anchoring the twin's text jumps when its bar grows, and the kit's does not.
  const position = isAnchored && CSS.supports("overflow-anchor", "auto") ? scroller.scrollTop : 0;
  // The few pixels that spill out of a wrapper lengthen the page once that no longer scrolls them itself.
  const length = scroller.scrollHeight / 10;
  return [...boxes, ["page", document.documentElement.scrollWidth, length, position]];
}

/** Takes a version of a seed's page through the stops, and gives what there was to see before and after each change. */
async function journey(app, seed, version, isBare) {
  const changed = new Set();
  const changes = isBare ? [] : changesFor(seed);
  const { css, pane } = layout(seed, { isBare });
  const width = await app.evaluate(() => innerWidth);
  const render = () => app.render(version(layout(seed, { changed, isBare }).tree));
  const APPLY = {
    class: (isOn) => app.evaluate((on) => void document.body.classList.toggle("roomy", on), isOn),
    theme: (isOn) => app.evaluate((on) => void document.documentElement.toggleAttribute("data-theme", on), isOn),
    window: (isOn) => app.resize(isOn ? width - 200 : width, 800),
    sibling: render,
    content: render,
  };
  const sights = [];
  const see = async (stop, when, change) => {
    // Browsers do not anchor through a change of an ancestor's padding or width.
    const boxes = await app.evaluate(look, [pane, !stop.position, !/class|theme|window/.test(change)]);
    sights.push({ when, boxes, isRight: version === twin || !stop.position || (await app.visible()) === stop.visible });
  };

  app.pane = null;
  await app.render();
  await app.evaluate(() => document.querySelectorAll(".test").forEach((sheet) => sheet.remove()));
  await app.stylesheet(`:root{--headroom-duration:0s} ${STICKY_TWIN} ${css}`);
  await render();
  app.pane = pane;
  for (const stop of STOPS) {
    await app.jump(stop.position);
    await see(stop, stop.name);
    const change = stop.changes && changes.shift();
    if (!change) continue;
    await APPLY[change](!changed.delete(change) && !!changed.add(change));
    await app.settle();
    await see(stop, `${stop.name}, after a change of ${change}`, change);
  }
  for (const change of ["class", "theme", "window"]) if (changed.has(change)) await APPLY[change](false);
  return sights;
}

/** Gives "works", "warns", or what went wrong in silence. */
async function judge(app, seed, isBare) {
  const plain = await journey(app, seed, twin, isBare);
  const own = await journey(app, seed, (tree) => tree, isBare);
  const warnings = await app.warnings();
  for (const [step, { when, boxes }] of own.entries()) {
    const twins = plain[step].boxes;
    const moved = boxes.findIndex((box, i) => box.some((length, n) => n && Math.abs(length - twins[i][n]) > ROUNDING));
    if (moved >= 0) return `${when}, ${twins[moved]} became ${boxes[moved]}`;
  }
  if (warnings.length) return warnings.length === 1 ? "warns" : warnings.join();
  const wrong = own.find(({ isRight }) => !isRight);
  return wrong ? `${wrong.when}, it showed the wrong part of itself` : "works";
}

for (const first of range(1, COUNT, BATCH)) {
  test(`layouts from ${first} stay as their twins through every change, and the bar works or warns`, async ({
    app,
    kind,
  }) => {
    const verdicts = [];
    for (const seed of range(first, first + BATCH - 1, 1).map((n) => n + (FIRST_SEED[kind] ?? 0))) {
      verdicts.push({ seed, verdict: await judge(app, seed) });
    }
    const warned = verdicts.filter(({ verdict }) => verdict === "warns");
    if (warned.length) console.log(`warned: ${warned.map(({ seed }) => seed)}`);
    expect(verdicts.filter(({ verdict }) => !/^(works|warns)$/.test(verdict))).toEqual([]);
    expect(warned.length).toBeLessThanOrEqual(2);
  });
}

// Seeds that long runs have caught: transformed wrappers that clip, and shares of a parent that hugs.
test("layouts that once failed in silence work", async ({ app }) => {
  for (const seed of [47, 193, 251, 288, 100_027, 100_081, 100_096])
    expect(await judge(app, seed, true), `${seed}`).toBe("works");
});
