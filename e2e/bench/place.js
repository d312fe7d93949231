// What the reader's place costs: the script of a click, a pause, a link and Back, in a short feed and a long one.

import { kit } from "../support/tree.js";
import { Session } from "./session.js";

export const SIZES = [500, 5000];
export const ROWS = [180, 1800];
/** Each act is done this often in a round, as one is too short to time. */
const TIMES = 20;

const site = (cards, restores) =>
  kit(
    "Router",
    { routes: { "/": cards, "/post": kit("Cards", { count: 20 }) } },
    restores ? kit("ScrollRestoration") : null,
    kit("Link", { to: "/post", attrs: { id: "link", style: "position:fixed;top:300px;right:30px" } }, "Weiter"),
  );

/** The milliseconds of script, of the kit's and the app's alike, until the page has come to rest. */
async function scriptOf(session, act, isDone = "true") {
  const before = await session.metrics();
  await act();
  await session.page.waitForFunction(isDone, null, { polling: 500 });
  await session.page.waitForTimeout(120);
  return ((await session.metrics()).ScriptDuration - before.ScriptDuration) * 1000;
}

async function meanOf(times, measure) {
  // The first are a warm-up.
  for (let count = 0; count < times / 2; count++) await measure();
  let sum = 0;
  for (let count = 0; count < times; count++) sum += await measure();
  return sum / times;
}

/** One word changes before each click and each pause. */
export async function measureActs(browser, server, count, restores) {
  const session = await Session.open(browser, server, { slot: "bar", page: { sections: 0 } });
  const { page } = session;
  await session.render(site(kit("Cards", { count }), restores));
  await session.jump(count * 50);
  const afterChange = (act) => async () => {
    await session.evaluate(() => void (document.getElementsByTagName("time")[3].firstChild.data += "!"));
    return scriptOf(session, act);
  };
  const click = await meanOf(
    TIMES,
    afterChange(() => page.mouse.click(600, 400)),
  );
  const pause = await meanOf(
    TIMES,
    afterChange(() => page.mouse.wheel(0, 100)),
  );
  const link = await scriptOf(session, () => page.click("#link"));
  const back = await scriptOf(session, () => session.evaluate(() => history.back()), "location.pathname === '/'");
  await page.close();
  return { click, pause, link, back };
}

/** Back to a feed that must load all its rows again, twenty at a time. */
export async function measureReturn(browser, server, row) {
  const session = await Session.open(browser, server, { slot: "bar", page: { sections: 0 } });
  await session.render(site(kit("Cards", { feed: true, count: row + 20 }), true));
  await session.jump(row * 100);
  await session.page.click("#link");
  await session.render(site(kit("Cards", { feed: true }), true));
  const script = await scriptOf(session, () => session.evaluate(() => history.back()), `scrollY === ${row * 100}`);
  await session.page.close();
  return script;
}
