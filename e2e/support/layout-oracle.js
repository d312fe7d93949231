// Holds a generated layout against its twin, as the bar rests, hides and floats.

import { changesFor, layout } from "./layouts.js";
import { STICKY_TWIN, twin } from "./twin.js";

/** The scrolls that make the bar rest, hide, float and hide again, and how much of its header then shows. */
const STOPS = [
  { name: "at rest", position: 0, changes: true },
  { name: "hidden", position: 900, visible: 0 },
  { name: "floating", position: 700, visible: 60, changes: true },
  { name: "hidden again", position: 1300, visible: 0, changes: true },
];

/** Every box by its place in the content. Where the bar is, once it has left its place, is the kit's to say. */
function look([pane, isAtRest, isAnchored]) {
  const scroller = probe.scroller(pane);
  const boxes = [...document.querySelectorAll("#main :not(style,#command,#log,#receipt)")].map((element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    const scrolled = scroller !== element && scroller.contains(element) && width + height ? scroller.scrollTop : 0;
    const top = isAtRest || !element.closest("#bar") ? y + scrolled : 0;
    return [`${element.localName}#${element.id}`, x, top, width, height];
  });
  // Without scroll anchoring the twin's text jumps when its bar grows, and the kit's does not.
  const position = isAnchored && CSS.supports("overflow-anchor", "auto") ? scroller.scrollTop : 0;
  // The few pixels that spill out of a wrapper lengthen the page once that no longer scrolls them itself.
  const length = scroller.scrollHeight / 10;
  return [...boxes, ["page", document.documentElement.scrollWidth, length, position]];
}

/** Takes a version of a seed's page through the stops, and gives what there was to see before and after each change. */
async function journey(app, seed, version, options) {
  const changed = new Set();
  const changes = options.isBare ? [] : changesFor(seed);
  const { css, pane } = layout(seed, options);
  const width = await app.evaluate(() => Math.round(innerWidth / 10) * 10);
  const render = () => app.render(version(layout(seed, { changed, ...options }).tree));
  const APPLY = {
    class: (isOn) => app.evaluate((on) => void document.body.classList.toggle("roomy", on), isOn),
    theme: (isOn) => app.evaluate((on) => void document.documentElement.toggleAttribute("data-theme", on), isOn),
    window: (isOn) => app.resize(isOn ? width - 200 : width, 800),
    sibling: render,
    content: render,
  };
  const sights = [];
  const see = async (stop, when, change) => {
    // Browsers do not anchor through a change of an ancestor's padding or width.
    const boxes = await app.evaluate(look, [pane, !stop.position, !/class|theme|window/.test(change)]);
    // A header of 60 px and a fraction may reach into two more rows.
    const isShown = (rows) =>
      rows >= stop.visible && rows <= stop.visible + (options.hasFractions && stop.visible ? 2 : 0);
    sights.push({ when, boxes, isRight: version === twin || !stop.position || isShown(await app.visible()) });
  };

  app.pane = null;
  await app.render();
  await app.evaluate(() => document.querySelectorAll(".test").forEach((sheet) => sheet.remove()));
  await app.stylesheet(`:root{--headroom-duration:0s} ${STICKY_TWIN} ${css}`);
  await render();
  app.pane = pane;
  for (const stop of STOPS) {
    await app.jump(stop.position);
    await see(stop, stop.name);
    const change = stop.changes && changes.shift();
    if (!change) continue;
    await APPLY[change](!changed.delete(change) && !!changed.add(change));
    await app.settle();
    await see(stop, `${stop.name}, after a change of ${change}`, change);
  }
  for (const change of ["class", "theme", "window"]) if (changed.has(change)) await APPLY[change](false);
  return sights;
}

/** Gives "works", "warns", or what went wrong in silence. */
export async function judge(app, seed, options = {}) {
  const plain = await journey(app, seed, twin, options);
  const own = await journey(app, seed, (tree) => tree, options);
  const slack = options.hasFractions ? 1 : 0.75;
  const warnings = await app.warnings();
  for (const [step, { when, boxes }] of own.entries()) {
    const twins = plain[step].boxes;
    const moved = boxes.findIndex((box, i) => box.some((length, n) => n && Math.abs(length - twins[i][n]) > slack));
    if (moved >= 0) return `${when}, ${twins[moved]} became ${boxes[moved]}`;
  }
  if (warnings.length) return warnings.length === 1 ? "warns" : warnings.join();
  const wrong = own.find(({ isRight }) => !isRight);
  return wrong ? `${wrong.when}, it showed the wrong part of itself` : "works";
}
