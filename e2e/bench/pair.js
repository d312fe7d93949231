// Measures two subjects side by side. A shared machine's speed drifts by more than they differ, and
// what runs at the same time drifts together.

import { Session } from "./session.js";
import { SUBJECTS } from "./subjects.js";

const ROUNDS_PER_OPENING = 2;

async function inTurn(sessions, action) {
  const results = [];
  for (const session of sessions) results.push(await action(session));
  return results;
}

/** Gives both subjects' results for each round. */
async function measureOpening(browser, site, names, count, measuresMount) {
  const sessions = await inTurn(names, (name) => Session.open(browser, site, SUBJECTS[name]));
  const mountBoth = () => inTurn(sessions, (session) => session.mount());
  const scrollBoth = () => Promise.all(sessions.map((session) => session.scrollAbout()));
  await mountBoth();
  // A warm-up, which does not count.
  await scrollBoth();
  const rounds = [];
  for (let round = 0; round < count; round++) rounds.push(await scrollBoth());
  if (measuresMount)
    for (const round of rounds) (await mountBoth()).forEach((cost, side) => Object.assign(round[side], cost));
  for (const session of sessions) await session.page.close();
  return rounds;
}

/** Gives `[subject, baseline]` for each round. Each opening has fresh pages, and swaps which comes first. */
export async function measurePair(browser, site, { subject, baseline, most }, count) {
  const rounds = [];
  for (let opening = 0; rounds.length < count; opening++) {
    const inOrder = (pair) => (opening % 2 ? pair.toReversed() : pair);
    const share = Math.min(ROUNDS_PER_OPENING, count - rounds.length);
    const results = await measureOpening(browser, site, inOrder([subject, baseline]), share, "setup" in most);
    rounds.push(...results.map(inOrder));
  }
  return rounds;
}
