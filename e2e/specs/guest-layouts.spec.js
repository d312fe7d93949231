// Generated layouts, with one oracle. For a long run, set LAYOUTS to how many each engine should try.

import { layout } from "../support/layouts.js";
import { expect, test } from "../support/test.js";
import { range } from "../support/tree.js";
import { withTwin } from "../support/twin.js";

const BATCH = 10;
const COUNT = +(process.env.LAYOUTS ?? 30);
/** Each engine has seeds of its own. */
const FIRST_SEED = { mobile: 100_000, desktop: 200_000 };

/** Boxes are given to the half pixel, so two that differ by a rounding may be one step apart. */
function isAlike(...boxes) {
  const [a, b] = boxes.map((box) => box.split(" ")[1].split(",").map(Number));
  return a.every((length, i) => Math.abs(length - b[i]) <= 0.5);
}

/** Gives "works", "warns", or what went wrong in silence. */
async function judge(app, seed) {
  const { tree, pane } = layout(seed);
  app.pane = null;
  const { plain, own } = await withTwin(app, tree);
  const moved = own.findIndex((box, i) => !isAlike(box, plain[i]));
  app.pane = pane;
  const seen = [];
  for (const position of [900, 800, 1200]) {
    await app.jump(position);
    seen.push(await app.visible());
  }
  const warnings = await app.warnings();
  if (moved >= 0) return `at rest, ${plain[moved]} became ${own[moved]}`;
  if (warnings.length) return warnings.length === 1 ? "warns" : warnings.join();
  return `${seen}` === "0,60,0" ? "works" : `showed ${seen}`;
}

for (const first of range(1, COUNT, BATCH)) {
  test(`layouts from ${first} are unchanged at rest, and the bar works or warns`, async ({ app, kind }) => {
    await app.stylesheet("*{transition:none!important}");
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
  await app.stylesheet("*{transition:none!important}");
  for (const seed of [47, 193, 251, 288, 100_027, 100_081, 100_096])
    expect(await judge(app, seed), `${seed}`).toBe("works");
});
