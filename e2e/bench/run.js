// Usage: cargo xtask bench [--rounds N] [--only PATTERN]

import { chromium } from "@playwright/test";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { launchOptions } from "../support/chromium.js";
import { built, serveSite } from "../support/servers.js";
import { bar, kit } from "../support/tree.js";
import { LENGTHS, measureChat } from "./chat.js";
import { COMPARISONS } from "./comparisons.js";
import { addedByHeadroom, MOST_ADDED, SCRIPTS, weighScripts } from "./download.js";
import { measurePair } from "./pair.js";
import { measureActs, measureReturn, ROWS, SIZES } from "./place.js";
import { Session } from "./session.js";

const { values: settings } = parseArgs({
  options: { rounds: { type: "string", default: "12" }, only: { type: "string", default: "" } },
});
const wanted = (name) => new RegExp(settings.only).test(name);

/** Between two values, it is the mean of those. */
function quantile(values, share) {
  const [sorted, at] = [values.toSorted((a, b) => a - b), (values.length - 1) * share];
  return (sorted[Math.floor(at)] + sorted[Math.ceil(at)]) / 2;
}
const median = (values) => quantile(values, 0.5);
const spread = (ratios) =>
  `${median(ratios).toFixed(2)} (${[0.25, 0.75].map((share) => quantile(ratios, share).toFixed(2)).join("–")})`;
const verdict = (met) => (met ? "met" : "**missed**");
const kilobytes = (bytes) => (bytes / 1024).toFixed(1);

function table(head, rows) {
  console.log(["", head, head.map(() => "---"), ...rows].map((row) => row && `| ${row.join(" | ")} |`).join("\n"));
}

async function compare(browser, site, comparisons) {
  const [times, targets] = [[], []];
  for (const comparison of comparisons) {
    const { subject, baseline, most } = comparison;
    console.error(`${subject} against ${baseline}`);
    const rounds = await measurePair(browser, site, comparison, +settings.rounds);
    const ratios = (measure) => rounds.map(([own, other]) => own[measure] / other[measure]);
    const milliseconds = [0, 1].map((side) => median(rounds.map((round) => round[side].total)).toFixed(0));
    times.push([subject, baseline, milliseconds.join(" and "), spread(ratios("total")), spread(ratios("script"))]);
    for (const [measure, limit] of Object.entries(most)) {
      const found = median(ratios(measure));
      targets.push([subject, baseline, measure, found.toFixed(2), limit, verdict(found <= limit)]);
    }
  }
  table(["Subject", "Compared with", "Main thread, ms", "Main-thread ratio", "Script ratio"], times);
  table(["Subject", "Compared with", "Measure", "Ratio", "At most", "Target"], targets);
}

async function place(browser, site) {
  const rounds = [];
  for (let round = 0; round < +settings.rounds; round++) {
    console.error(`the reader's place, round ${round + 1}`);
    const [acts, returns] = [[], []];
    for (const count of SIZES)
      for (const restores of [true, false]) acts.push(await measureActs(browser, site, count, restores));
    for (const row of ROWS) returns.push(await measureReturn(browser, site, row));
    rounds.push({ acts, returns });
  }
  const middle = (read) => median(rounds.map(read));
  const heads = SIZES.flatMap((count) => [`${count} cards`, "Without it"]);
  table(
    ["Script with `ScrollRestoration`, ms", ...heads],
    ["click", "pause", "link", "back"].map((act) => [
      act,
      ...heads.map((_, at) => middle(({ acts }) => acts[at][act]).toFixed(2)),
    ]),
  );
  table(
    ["Back to row", "Script, ms"],
    ROWS.map((row, at) => [row, middle(({ returns }) => returns[at]).toFixed(0)]),
  );
  const own = ({ acts }, act, size) => acts[2 * size][act] - acts[2 * size + 1][act];
  const targets = [
    ...["click", "pause"].flatMap((act) => [
      [
        `The kit's share of a ${act}, 5,000 cards against 500`,
        middle((round) => own(round, act, 1) / own(round, act, 0)),
        1.5,
      ],
      [`The same at 5,000, ms`, middle((round) => own(round, act, 1)), 2],
    ]),
    ["Back to row 1,800 against row 180", middle(({ returns }) => returns[1] / returns[0]), 12],
  ];
  table(
    ["Measure", "Result", "At most", "Target"],
    targets.map(([name, found, most]) => [name, found.toFixed(2), most, verdict(found <= most)]),
  );
}

async function chat(browser, site) {
  const rows = [];
  for (const count of LENGTHS) {
    const rounds = [];
    for (let round = 0; round < +settings.rounds; round++) rounds.push(await measureChat(browser, site, count));
    const both = (read) => ["own", "peer"].map((side) => read(rounds.map((round) => round[side]))).join(" and ");
    const ratios = rounds.map(({ own, peer }) => own.total / peer.total);
    const sum = (name, figures = rounds.map(({ own }) => own)) => figures.reduce((all, each) => all + each[name], 0);
    rows.push([
      count,
      both((figures) => median(figures.map(({ total }) => total)).toFixed(0)),
      spread(ratios),
      both((figures) => sum("late", figures)),
      sum("renders"),
      verdict(median(ratios) <= 1 && !sum("late") && !sum("renders")),
    ]);
  }
  table(
    [
      "Messages",
      "Main thread, ms",
      "Ratio to use-stick-to-bottom",
      "Frames short of the end",
      "Renders in Rust",
      "Target",
    ],
    rows,
  );
}

async function churn(browser, site) {
  const session = await Session.open(browser, site, { slot: "bar" });
  const rows = [];
  let done = 0;
  for (const cycles of [1000, 5000, 5000]) {
    await session.clearLog();
    await session.render(kit("Churn", { cycles }, bar({ pin_on_mount: true })));
    await session.page.waitForFunction(() => document.querySelector("#log").textContent.includes("churned"), null, {
      timeout: 0,
    });
    await session.render();
    const { page, rust } = await session.memory();
    rows.push([(done += cycles), kilobytes(page), kilobytes(rust), (await session.metrics()).Nodes]);
  }
  table(["Mount and unmount cycles", "Page heap, KB", "Rust memory, KB", "DOM nodes"], rows);
}

async function download() {
  const { bare, unused, wasm, script } = await addedByHeadroom();
  const added = [wasm, script];
  const [sum, own] = [added[0] + added[1], weighScripts(["headroom.js", "shared_slide.js", "shared_arrivals.js"])];
  table(
    ["Download, KB gzipped", "Wasm", "Script", "Both", "Target"],
    [
      ["Bare app", kilobytes(bare.wasm), kilobytes(bare.script), kilobytes(bare.wasm + bare.script), ""],
      [
        "Added by `Headroom`",
        ...added.map(kilobytes),
        kilobytes(sum),
        `at most ${MOST_ADDED / 1024}: ${verdict(sum <= MOST_ADDED)}`,
      ],
      ["The bar's own script, alone", "", kilobytes(own), "", `at most 5.7: ${verdict(own <= 5.7 * 1024)}`],
      [
        "The scripts of all components",
        "",
        kilobytes(weighScripts(SCRIPTS.filter((name) => name !== "webview.js"))),
        "",
        "",
      ],
      ["Traces of unused components", "", "", unused.join(", ") || "none", verdict(!unused.length)],
    ],
  );
}

const site = await serveSite(built("web", "small", "fixture"));
const browser = await chromium.launch(launchOptions);
try {
  console.log(
    `Chromium ${browser.version()}, ${cpus().length} cores of ${cpus()[0].model}; median (quartiles) of ${settings.rounds} rounds`,
  );
  const comparisons = COMPARISONS.filter(({ subject, baseline }) => wanted(subject) || wanted(baseline));
  if (comparisons.length) await compare(browser, site, comparisons);
  if (wanted("place")) await place(browser, site);
  if (wanted("chat")) await chat(browser, site);
  if (wanted("heap")) await churn(browser, site);
  if (wanted("download")) await download();
} finally {
  await browser.close();
  site.close();
}
