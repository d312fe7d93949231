// A prop that changes is as if it had always been so. The props come from the snapshot of the API.

import { readFileSync } from "node:fs";
import { sceneFor, SCENES } from "../../support/prop-scenes.js";
import { expect, test } from "../../support/test.js";

const read = (path) => readFileSync(new URL(`../../../${path}`, import.meta.url), "utf8");
const PROPS = [...read("api/props.txt").matchAll(/^([A-Z]\w+)\.(\w+): /gm)].map(([, ...names]) => names);
const [, EXCEPTIONS] = /## Props that change([^]*?)\n## /.exec(read("docs/props.md"));
/** All the components send their props by one mechanism. These also have props that take a path of their own. */
const USUAL = /^(Headroom|Sticky|NavDropdown|PullToRefresh|KeepPlace)$/;
const isException = (component, prop) => new RegExp(`^\\| \`(${component}\\.)?${prop}\``, "m").test(EXCEPTIONS);

/** Runs in the page. Takes the steps, and gives all that there is to see before each and after the last. */
async function journey(steps) {
  const find = (selector) => document.querySelector(selector);
  const touch = (type, clientY) => {
    const target = document.elementFromPoint(100, 100);
    const touches = clientY ? [{ target, clientX: 100, clientY }] : [];
    target.dispatchEvent(Object.assign(new Event(type, { bubbles: true, cancelable: true }), { touches }));
  };
  const STEPS = {
    window: (top) => scrollTo(0, top),
    pane: (top) => find("#pane").scrollTo(0, top),
    click: (selector) => find(selector)?.click(),
    focus: (selector) => find(selector)?.focus(),
    grow: (height) => (find("#thing").style.height = `${height}px`),
    blur: () => document.activeElement.blur(),
    // As a render with another name does.
    rename: (name) => find("[data-hr-name]").setAttribute("data-hr-name", name),
    hover: (clientY) => document.body.dispatchEvent(new PointerEvent("pointermove", { clientY, bubbles: true })),
    pull: (distance) =>
      ["touchstart", "touchmove", "touchmove"].forEach((type, i) => touch(type, 100 + (i * distance) / 2)),
    release: () => touch("touchend"),
    rest: () => probe.settle(null, 25),
  };
  const STYLES =
    "visibility clip-path z-index overflow overflow-anchor scrollbar-gutter scroll-padding scale --headroom-visible-top";
  const isPrivate = ({ name, value }) => /^data-(hr|dioxus)-|^style$/.test(name) || /hr-/.test(value);
  function describe(element) {
    const { x, y, width, height } = element.getBoundingClientRect();
    return [
      element.localName,
      [x, y, width, height].map(Math.round),
      [...element.attributes]
        .filter((each) => !isPrivate(each))
        .map(({ name, value }) => `${name}=${value}`)
        .sort(),
      STYLES.split(" ").map((name) => getComputedStyle(element).getPropertyValue(name)),
      [...element.childNodes].map((node) => (node instanceof Text ? node.data : "")).join(""),
      element.toDataURL?.(),
      element === document.activeElement,
    ].join(" ");
  }
  const look = () => [
    ...[...document.querySelectorAll("html,body,body :not(script,style,#command,#receipt,[data-hr-wrapper])")].map(
      describe,
    ),
    location.hash,
  ];
  // A menu that has closed leaves the focus on its button.
  STEPS.blur();
  await probe.frame();
  const sights = [look()];
  for (const step of steps) {
    const [name, argument] = Array.isArray(step) ? step : ["window", step];
    await STEPS[name](argument);
    await probe.settle(null, 2);
    sights.push(look());
  }
  return sights;
}

/** Mounts the first tree, changes to any other, and takes the steps. */
async function sightsOf(app, steps, ...trees) {
  // The history outlasts its components.
  if (JSON.stringify(trees).includes("Router")) await app.open();
  await app.call("", "render", null);
  await app.evaluate(() => (history.replaceState(null, "", "/"), scrollTo(0, 0)));
  for (const tree of trees) await app.render(tree);
  await app.command({ call: "clear_log" });
  const sights = await app.evaluate(journey, steps);
  expect((await app.warnings()).filter((warning) => !/failed: /.test(warning))).toEqual([]);
  return sights;
}

function differenceOf(found, wanted) {
  for (const [step, sight] of found.entries()) {
    const at = sight.findIndex((line, i) => line !== wanted[step][i]);
    if (at >= 0) return `after ${step} steps, ${sight[at]} in place of ${wanted[step][at]}`;
  }
}

for (const component of new Set(PROPS.map(([name]) => name))) {
  test(`each prop of ${component} may change either way @only-web ${USUAL.test(component) ? "" : "@slow"}`, async ({
    app,
  }) => {
    test.setTimeout(180_000);
    await app.stylesheet(":root{--headroom-duration:0s} *{transition:none!important;animation:none!important}");
    await app.stylesheet(".roomy{padding-bottom:30px}");
    const [known, faults] = [new Map(), []];
    async function fresh(steps, tree) {
      const key = JSON.stringify([steps, tree]);
      return known.get(key) ?? known.set(key, await sightsOf(app, steps, tree)).get(key);
    }

    for (const [, prop] of PROPS.filter(([name, each]) => name === component && !isException(name, each))) {
      expect(Object.keys(SCENES[component]?.changes ?? {}), "each prop needs a second value").toContain(prop);
      const { trees, steps } = sceneFor(component, prop);
      const wanted = [await fresh(steps, trees[0]), await fresh(steps, trees[1])];
      if (!differenceOf(...wanted)) faults.push(`the steps do not show what ${prop} does`);
      for (const [from, to] of [
        [0, 1],
        [1, 0],
      ]) {
        const difference = differenceOf(await sightsOf(app, steps, trees[from], trees[to]), wanted[to]);
        if (difference) faults.push(`${prop}, ${to ? "given" : "taken away"}: ${difference}`);
      }
    }
    expect(faults).toEqual([]);
  });
}
