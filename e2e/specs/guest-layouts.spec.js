// Generated layouts, with one oracle. For a long run, set LAYOUTS to how many each engine should try.

import { layout } from "../support/layouts.js";
import { expect, test } from "../support/test.js";
import { range } from "../support/tree.js";
import { withTwin } from "../support/twin.js";

const BATCH = 10;
const COUNT = +(process.env.LAYOUTS ?? 30);
/** Each engine has seeds of its own. */
const FIRST_SEED = { mobile: 100_000, desktop: 200_000 };

/** Gives "works", "warns", or what went wrong in silence. */
async function judge(app, seed) {
  const { tree, pane } = layout(seed);
  app.pane = null;
  const { plain, own } = await withTwin(app, tree);
  const moved = own.findIndex((box, i) => box !== plain[i]);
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
