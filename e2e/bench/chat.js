// A reply streams into a long chat. A script writes its words, so that neither framework's rendering is measured.

import { watchFrames } from "../support/frames.js";
import { html, kit, pane, range } from "../support/tree.js";
import { Session } from "./session.js";

export const LENGTHS = [500, 5000];
const WORDS = 120;
const EMPTY = { sections: 0 };

const markupOf = (count) =>
  range(1, count, 1)
    .map((n) => `<p><b>Αλέξης</b> Сообщение ${n}, 図書館の時計について</p>`)
    .join("") + '<p id="reply" style="width:300px">…</p>';

/** Forty words a second. A line has about five. */
const stream = (count) =>
  new Promise((done) => {
    const { firstChild: text } = document.querySelector("#reply");
    const timer = setInterval(() => (count-- ? text.appendData(" слово") : done(clearInterval(timer))), 25);
  });

function gapAtEnd() {
  const { scrollHeight, clientHeight, scrollTop } = document.querySelector("#pane");
  return scrollHeight - clientHeight - scrollTop;
}

async function open(browser, site, count, isPeer) {
  const [markup, style] = [markupOf(count), { height: "100vh", overflowY: "auto" }];
  const subject = isPeer ? { peer: "stickToBottom", options: { markup, style } } : { slot: "bar" };
  const session = await Session.open(browser, site, { ...subject, page: EMPTY });
  if (!isPeer) await session.render(pane("height:100vh", kit("FollowEnd", {}, html(markup))));
  await session.evaluate(stream, WORDS / 4);
  return session;
}

async function measure(session) {
  const before = await session.metrics();
  await session.evaluate(stream, WORDS);
  const after = await session.metrics();
  // Looking at each frame has a cost of its own, so that is a second stream.
  const frames = await watchFrames(session, gapAtEnd);
  await session.evaluate(stream, WORDS / 2);
  const late = (await frames()).filter((gap) => gap > 2).length;
  return { total: (after.TaskDuration - before.TaskDuration) * 1000, late };
}

/** The kit's figures and the peer's, from pages that stream at the same time. */
export async function measureChat(browser, site, count) {
  const sessions = [await open(browser, site, count, false), await open(browser, site, count, true)];
  const renders = async () => (await sessions[0].log(/^follows/)).length;
  const before = await renders();
  const [own, peer] = await Promise.all(sessions.map(measure));
  own.renders = (await renders()) - before;
  for (const { page } of sessions) await page.close();
  return { own, peer };
}
