// The real peers and this kit, through the same traces. docs/migrating.md lists the differences.

import { WebEngine } from "../support/browser-engines.js";
import { addProbe } from "../support/in-page.js";
import { peerScript, wander } from "../support/peers.js";
import { htmlPage } from "../support/servers.js";
import { expect, test as base } from "../support/test.js";
import { block, div, el, kit, page, range, reader } from "../support/tree.js";

base.use({ viewport: { width: 1000, height: 800 } });

const BAR_PAGE = '<div id="bar" style="height:60px"></div><div style="height:2940px"></div>';
const STILL = "*{transition:none!important}";

const test = base.extend({
  /** Opens a peer on a page of its own. Its callbacks, named in `events`, go to `peer.events`. */
  open: async ({ browser, viewport }, use) => {
    const pages = [];
    await use(async (name, options = {}, { events = [], body = BAR_PAGE } = {}) => {
      const peer = new WebEngine(await browser.newPage({ viewport }));
      pages.push(peer.page);
      await peer.page.setContent(htmlPage(body));
      await peer.evaluate(addProbe);
      await peer.stylesheet(STILL);
      await peer.page.addScriptTag({ content: peerScript(name) });
      await peer.evaluate(
        ([which, given, names]) => {
          for (const event of names) given[event] = () => window.peer.events.push(event);
          return window.peers[which](given);
        },
        [name, options, events],
      );
      await peer.settle();
      return peer;
    });
    for (const opened of pages) await opened.close();
  },
});

async function play(engine, positions, read = () => engine.visible()) {
  const found = [];
  for (const position of positions) {
    await engine.jump(position);
    found.push(await read());
  }
  return found;
}

test.beforeEach(({ app }) => app.stylesheet(STILL));

test.describe("headers @only-web", () => {
  const traces = (seed) => [
    ...wander(seed, { low: 320, high: 2200, shortest: 21, longest: 400, steps: 14 }),
    2200,
    900,
    0,
  ];
  const PAIRS = [
    ["headroomJs", { tolerance: 5 }, { tolerance: 5 }],
    [
      "headroomJs",
      { offset: { up: 400, down: 700 }, tolerance: { up: 20, down: 0 } },
      { offset: { up: 400, down: 700 }, tolerance: { up: 20, down: 0 } },
    ],
    ["reactHeadroom", {}, { tolerance: { up: 5, down: 0 } }],
  ];
  for (const [seed, [name, theirs, ours]] of PAIRS.entries()) {
    test(`agrees with ${name} ${JSON.stringify(theirs)}`, async ({ app, open }) => {
      const peer = await open(name, theirs);
      await app.render(page(ours));
      const positions = [...traces(seed), ...traces(seed + 10)];
      const [expected, actual] = await Promise.all([play(peer, positions), play(app, positions)]);
      expect(actual).toEqual(expected);
      expect(new Set(actual)).toEqual(new Set([0, 60]));
    });
  }

  test("calls back as headroom.js does, but not at the start, and rests where it pins", async ({ app, open }) => {
    const NAMES = {
      onPin: "pin",
      onUnpin: "unpin",
      onTop: "top",
      onNotTop: "leave_top",
      onBottom: "end",
      onNotBottom: "leave_end",
    };
    const peer = await open("headroomJs", { tolerance: 5 }, { events: Object.keys(NAMES) });
    await app.render(page({ tolerance: 5 }));
    const taken = async () => (await peer.evaluate(() => window.peer.events.splice(0))).map((event) => NAMES[event]);
    expect(await taken()).toEqual(["top", "leave_end"]);
    await Promise.all([play(peer, traces(3)), play(app, traces(3))]);
    await app.expectLog(/^(?!change)/, [...(await taken()), "rest"]);
  });

  for (const [name, options] of [
    ["headroomJs", { tolerance: 5 }],
    ["reactHeadroom", {}],
  ]) {
    test(`differs from ${name}: tolerance is travel, not speed`, async ({ app, open }) => {
      const peer = await open(name, options);
      await app.render(page());
      const slowly = [500, ...range(498, 488, -2)];
      expect([(await play(peer, slowly)).at(-1), (await play(app, slowly)).at(-1)]).toEqual([0, 60]);
    });

    test(`differs from ${name}: a bounce at the end reveals nothing`, async ({ app, open }) => {
      const peer = await open(name, options);
      await app.render(page());
      for (const engine of [peer, app]) {
        await play(engine, [2100, 2200]);
        await engine.bounce(2240, 2220, 2200);
      }
      expect([await peer.visible(), await app.visible()]).toEqual([60, 0]);
    });
  }

  test("differs from headroom.js: the bar first leaves with the content", async ({ app, open }) => {
    const peer = await open("headroomJs");
    await app.render(page());
    expect([await play(peer, [30]), await play(app, [30])]).toEqual([[0], [30]]);
  });

  const progress = {
    theirs: (peer, positions) => play(peer, positions, () => peer.evaluate(() => window.peer.progress.toFixed(2))),
    ours: (app, positions) => play(app, positions, () => app.call("", "sync").then(() => app.latest("progress"))),
  };

  test("agrees with Mantine on progress and on fixing", async ({ app, open }) => {
    const peer = await open("mantine", { fixedAt: 50 }, { events: ["onFix"] });
    await app.render(kit("use_headroom", { offset: 50 }, reader("progress")), block(3000));
    // These turn only within the offset, where the two count alike.
    const run = (seed, from, way) =>
      range(1, 6, 1).map(
        (step) =>
          from +
          way * (step * 25 + Math.round(wander(seed, { low: 0, high: 20, shortest: 1, longest: 9, steps: 7 })[step])),
      );
    const positions = [...run(1, 0, 1), 600, 20, 0, ...run(2, 0, 1), 40];
    const [expected, actual] = await Promise.all([progress.theirs(peer, positions), progress.ours(app, positions)]);
    expect(actual).toEqual(expected);
    const fixes = await peer.evaluate(() => window.peer.events.length);
    // Mantine also fixes at the start.
    await app.expectLog(/^top/, Array(fixes - 1).fill("top"));
  });

  test("differs from Mantine: a reversing step counts for its own direction", async ({ app, open }) => {
    const peer = await open("mantine");
    await app.render(kit("use_headroom", {}, reader("progress")), block(3000));
    const positions = [75, 50, 75];
    expect([(await progress.theirs(peer, positions)).at(-1), (await progress.ours(app, positions)).at(-1)]).toEqual([
      "0.75",
      "0.25",
    ]);
  });
});

test.describe("sticky boxes @only-web", () => {
  const body = (parent) =>
    `<div style="height:300px"></div><div id="side" style="height:${parent}px"></div><div style="height:${3700 - parent}px"></div>`;
  const tree = (height, parent, props) => [
    block(300),
    div(`height:${parent}px`, kit("Sticky", props, el("aside", `height:${height}px`))),
    block(3700 - parent),
  ];
  // It throttles its scroll handler, so wait until it has caught up.
  const settledTop = (peer) => async () => {
    await peer.settle(6);
    return peer.top("aside");
  };

  for (const height of [200, 1200]) {
    test(`agrees with react-stickynode for a ${height} px box`, async ({ app, open }) => {
      const peer = await open("stickynode", { height, top: 50, bottomBoundary: 2800 }, { body: body(3000) });
      await app.render(tree(height, 3000, { top_offset: 50, boundary: 2800 }));
      const positions = [100, ...range(400, 3100, 300), ...range(2900, 200, -300), 0];
      const [expected, actual] = await Promise.all([
        play(peer, positions, settledTop(peer)),
        play(app, positions, () => app.top("aside")),
      ]);
      expect(actual).toEqual(expected);
    });
  }

  test("differs from react-stickynode: the box never leaves its parent", async ({ app, open }) => {
    const peer = await open("stickynode", { height: 200 }, { body: body(700) });
    await app.render(tree(200, 700, {}));
    expect([await play(peer, [1500], settledTop(peer)), await play(app, [1500], () => app.top("aside"))]).toEqual([
      [0],
      [-700],
    ]);
  });
});
