// Generated layouts, with one oracle. For a long run, set LAYOUTS to how many each engine should try.

import { judge } from "../../support/layout-oracle.js";
import { expect, test } from "../../support/test.js";
import { range } from "../../support/tree.js";

const BATCH = 10;
const COUNT = +(process.env.LAYOUTS ?? 20);
/** Each engine has seeds of its own. */
const FIRST_SEED = { mobile: 100_000, desktop: 200_000, firefox: 300_000 };

for (const first of range(1, COUNT, BATCH)) {
  test(`layouts from ${first} stay as their twins through every change, and the bar works or warns ${first > 1 ? "@slow" : ""}`, async ({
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
    expect(await judge(app, seed, { isBare: true }), `${seed}`).toBe("works");
});
