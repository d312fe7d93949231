// Usage: cargo xtask bench [--rounds N] [--only PATTERN]

import { chromium } from "@playwright/test";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { launchOptions } from "../support/chromium.js";
import { built, serveSite } from "../support/servers.js";
import { bar, kit } from "../support/tree.js";
import { weigh } from "./download.js";
import { Session } from "./session.js";
import { SUBJECTS, TARGETS } from "./subjects.js";

const { values: settings } = parseArgs({
  options: { rounds: { type: "string", default: "5" }, only: { type: "string", default: "" } },
});
const wanted = (name) => new RegExp(settings.only).test(name);

const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
const spread = (values) =>
  `${median(values).toFixed(1)} (${Math.min(...values).toFixed(1)}–${Math.max(...values).toFixed(1)})`;
const verdict = (met) => (met ? "met" : "**missed**");
const kilobytes = (bytes) => (bytes / 1024).toFixed(1);

function table(head, rows) {
  console.log(["", head, head.map(() => "---"), ...rows].map((row) => row && `| ${row.join(" | ")} |`).join("\n"));
}

async function compare(browser, site) {
  const sessions = [];
  for (const name of Object.keys(SUBJECTS).filter(wanted))
    sessions.push([name, await Session.open(browser, site, SUBJECTS[name])]);
  const runs = Object.fromEntries(sessions.map(([name]) => [name, []]));
  // Round 0 warms every subject up, and does not count.
  for (let round = 0; round <= +settings.rounds; round++) {
    console.error(`round ${round} of ${settings.rounds}`);
    for (const [name, session] of round % 2 ? sessions.toReversed() : sessions) {
      const result = { ...(await session.mount()), ...(await session.scrollAbout()) };
      if (round) runs[name].push(result);
    }
  }
  for (const [, session] of sessions) await session.page.close();

  const all = (name, measure) => runs[name].map((run) => run[measure]);
  const ratio = (name, other, measure) => median(all(name, measure)) / median(all(other, measure));
  const [[reference] = []] = sessions;
  table(
    ["Subject", "Script, ms", `× ${reference}`, "Main thread, ms", `× ${reference}`],
    sessions.map(([name]) => [
      name,
      ...["script", "total"].flatMap((measure) => [
        spread(all(name, measure)),
        ratio(name, reference, measure).toFixed(2),
      ]),
    ]),
  );
  table(
    ["Subject", "Against", "Measure", "Ratio", "At most", "Target"],
    TARGETS.filter(([name, other]) => runs[name] && runs[other]).map(([name, other, measure, most]) => {
      const found = ratio(name, other, measure);
      return [name, other, measure, found.toFixed(2), most, verdict(found <= most)];
    }),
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

function download() {
  const [bare, withKit] = ["bare", "with-headroom"].map(weigh);
  const added = ["wasm", "script"].map((part) => withKit[part] - bare[part]);
  const sum = added[0] + added[1];
  table(
    ["Download, KB gzipped", "Wasm", "Script", "Both", "Target"],
    [
      ["Bare app", kilobytes(bare.wasm), kilobytes(bare.script), kilobytes(bare.wasm + bare.script), ""],
      ["Added by `Headroom`", ...added.map(kilobytes), kilobytes(sum), `at most 20: ${verdict(sum <= 20 * 1024)}`],
      ["Traces of unused components", "", "", withKit.unused.join(", ") || "none", verdict(!withKit.unused.length)],
    ],
  );
}

const site = await serveSite(built("web", "small", "fixture"));
const browser = await chromium.launch(launchOptions);
try {
  console.log(
    `Chromium ${browser.version()}, ${cpus().length} cores of ${cpus()[0].model}; median (range) of ${settings.rounds}`,
  );
  if (Object.keys(SUBJECTS).some(wanted)) await compare(browser, site);
  if (wanted("heap")) await churn(browser, site);
  if (wanted("download")) download();
} finally {
  await browser.close();
  site.close();
}
