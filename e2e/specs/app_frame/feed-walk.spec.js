// A random reader in a random app on a random server. `WALKS=100 cargo xtask e2e feed-walk` takes that many of each style.

import { pagesOf, PLACEHOLDERS, ROW_STYLE, shownRows } from "../../support/catalogue.js";
import { seeded } from "../../support/peers.js";
import { expect, test } from "../../support/test.js";
import { block, el, kit, range } from "../../support/tree.js";

const LANGUAGES = [
  { waiting: "Einen Moment", nouns: ["Hafen", "Mühle", "Brücke", "Garten", "Turm", "Wiese", "Markt"] },
  { waiting: "少々お待ちください", nouns: ["港", "橋", "庭", "塔", "市場", "灯台", "図書館"] },
  { waiting: "لحظة من فضلك", nouns: ["ميناء", "جسر", "حديقة", "برج", "سوق", "منارة", "مكتبة"] },
  { waiting: "Subiri kidogo", nouns: ["bandari", "daraja", "bustani", "mnara", "soko", "mto", "mlima"] },
  { waiting: "Зачекайте", nouns: ["гавань", "міст", "сад", "вежа", "ринок", "маяк", "луг"] },
];
const QUERIES = ["a", "b", "c"];

function invent(style, random) {
  const pick = (choices) => choices[Math.floor(random() * choices.length)];
  const { waiting, nouns } = pick(LANGUAGES);
  const [name, placeholder] = pick([...Object.entries(PLACEHOLDERS), ["nothing", () => null]]);
  const sizes = () => range(1, 4 + random() * 3, 1).map(() => pick([0, 0, 1, 2, 3, 5, 5, 8, 8, 8, 12, 12]));
  const rowOf = (query) => (index) =>
    [query, nouns[index % 7], nouns[Math.floor(index / 7) % 7], nouns[Math.floor(index / 49)]].join(" ");
  const props = {
    style,
    pages: Object.fromEntries(QUERIES.map((query) => [query, pagesOf(sizes(), rowOf(query))])),
    answers: range(1, 23, 1).map((nth) => pick([1, 20, 60, 150, 400]) * (nth > 1 && random() < 0.15 ? -1 : 1)),
    has_list: random() < 0.5,
    never_ends: random() < 0.3,
    // With nothing to see, an untold request that no call started can't be known of.
    fetches_first: name !== "nothing" && random() < 0.5,
  };
  return { props, name, pick, feed: kit("Catalogue", props, placeholder(waiting)) };
}

/** Checks the requests of each visit, and returns the query of the last. */
function checkRequests(lines) {
  let [query, next] = ["", 0];
  for (const line of lines) {
    const [verb, words, page] = line.split(" ");
    if (verb === "visit") [query, next] = [words, 0];
    else if (verb === "fail") next--;
    else expect(`${words} ${page}`, "each page is asked for once, in order").toBe(`${query} ${next++}`);
  }
  return query;
}

async function walk(app, { props, pick, feed }, taken) {
  const routes = { "/": [el("h1", {}, "Katalog"), feed, block(60)], "/away": block(2000) };
  await app.stylesheet(ROW_STYLE);
  await app.render(kit("Router", { routes }, kit("ScrollRestoration")));
  /** Returns whether all of the server's rows are there. */
  async function check() {
    const all = props.pages[checkRequests(await app.log(/^(visit|ask|fail) /))].flat();
    const shown = await shownRows(app);
    expect(shown).toEqual(all.slice(0, shown.length));
    return shown.length === all.length;
  }
  const steps = {
    down: () => app.swipe(400),
    up: () => app.swipe(-300),
    end: () => app.jump(1e5),
    top: () => app.jump(0),
    pause: () => app.settle(15),
    age: () => app.call("catalogue", "age", pick([", just now", ", vor einer Minute", "、昨日"])),
    search: () => app.call("catalogue", "search", pick(QUERIES)),
    leave: async () => {
      await app.call("router", "push", "/away");
      await app.call("router", "back");
      await expect.poll(() => app.attribute("#loader", "id")).toBe("loader");
    },
  };
  const bag = [...Object.keys(steps), "down", "down", "end", "end", "pause"];
  while (taken.length < 14) {
    taken.push(pick(bag));
    await steps[taken.at(-1)]();
    await check();
  }
  for (const deadline = Date.now() + 120_000; !(await check()); await steps.down()) {
    expect(Date.now(), "a reader who keeps trying gets every row").toBeLessThan(deadline);
    await steps.end();
  }
}

for (const [index, style] of ["future", "told", "untold"].entries()) {
  for (const seed of range(1, +(process.env.WALKS ?? 1), 1)) {
    test(`${style} ${seed}: the rows are the server's, and no page is asked for twice @own-page`, async ({ app }) => {
      test.slow();
      const [world, taken] = [invent(style, seeded(seed * 3 + index)), []];
      try {
        await walk(app, world, taken);
      } catch (error) {
        const sizes = QUERIES.map((query) => world.props.pages[query].map((page) => page.length));
        const story = [world.name, JSON.stringify({ ...world.props, pages: sizes }), taken, await app.log()];
        throw new Error(`${story.join("\n")}\n${error.message}`, { cause: error });
      }
      const known = style === "untold" ? /can't tell/ : /no network/;
      expect((await app.warnings()).filter((warning) => !known.test(warning))).toEqual([]);
    });
  }
}
