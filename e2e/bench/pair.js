// Measures two subjects side by side. A shared machine's speed drifts by more than they differ, and
// what runs at the same time drifts together.

import { Session } from "./session.js";
import { SUBJECTS } from "./subjects.js";

async function inTurn(sessions, action) {
  const results = [];
  for (const session of sessions) results.push(await action(session));
  return results;
}

/** The pages are fresh, because one page's process may stay faster than another's for as long as it lives. */
async function measureRound(browser, site, names, measuresMount) {
  const sessions = await inTurn(names, (name) => Session.open(browser, site, SUBJECTS[name]));
  const mountBoth = () => inTurn(sessions, (session) => session.mount());
  const scrollBoth = () => Promise.all(sessions.map((session) => session.scrollAbout()));
  // The first mount and the first scroll are a warm-up.
  await mountBoth();
  await scrollBoth();
  const scrolls = await scrollBoth();
  const mounts = measuresMount ? await mountBoth() : [];
  for (const session of sessions) await session.page.close();
  return scrolls.map((scroll, side) => ({ ...scroll, ...mounts[side] }));
}

/** Gives `[subject, baseline]` for each round. They take turns at opening first. */
export async function measurePair(browser, site, { subject, baseline, most }, count) {
  const rounds = [];
  for (let round = 0; round < count; round++) {
    const inOrder = (pair) => (round % 2 ? pair.toReversed() : pair);
    rounds.push(inOrder(await measureRound(browser, site, inOrder([subject, baseline]), "setup" in most)));
  }
  return rounds;
}
