// What the header meets on particular platforms: history, phones, servers, printers, windows.

import { once } from "node:events";
import { DesktopEngine, startDesktop } from "../../support/desktop-engine.js";
import { tailwind } from "../../support/frameworks.js";
import { fixturePage } from "../../support/servers.js";
import { expect, test } from "../../support/test.js";
import { bar, block, el, html, kit, page, reader } from "../../support/tree.js";

const STATES = /^(pin|unpin|rest)$/;
const named = { name: "bar" };

test("keeps answering while Rust is stopped in mid-gesture, then catches up in order @touch", async ({ app }) => {
  await app.render(page(named, reader("state")));
  const drag = async (y) => {
    await app.touch("touchMove", { x: 200, y });
    await app.settle();
    return app.visible();
  };
  await app.touch("touchStart", { x: 200, y: 700 });
  expect(await drag(400)).toBe(0);
  await app.expectLog(STATES, ["unpin"]);
  await app.whileStalled(async () => {
    expect([await drag(450), await drag(300), await drag(350)]).toEqual([60, 0, 60]);
    await app.lift();
    expect(await app.log(STATES)).toEqual(["unpin"]);
  });
  await app.expectLog(STATES, ["unpin", "pin", "unpin", "pin"]);
  expect(await app.latest("state")).toBe("Pinned");
});

test("follows a fling that goes on after the finger has gone, with Rust stopped @touch", async ({ app }) => {
  await app.render(bar(named), block(20_000));
  await app.whileStalled(async () => {
    await app.fling({ x: 200, y: 700 }, 300);
    await expect.poll(() => app.position()).toBeGreaterThan(450);
    const end = await app.settle(12);
    expect(await app.visible()).toBe(0);
    await app.fling({ x: 200, y: 300 }, -120);
    await expect.poll(() => app.position()).toBeLessThan(end - 160);
    await app.settle(12);
    expect([await app.top(), await app.visible(), await app.log(STATES)]).toEqual([0, 60, []]);
  });
  await app.expectLog(STATES, ["unpin", "pin"]);
});

test.describe("the router", () => {
  const link = (to) => kit("Link", { to, attrs: { id: "next", style: "position:fixed;top:300px" } }, "Next");
  const TREES = {
    inside: kit("Router", {}, page(named), link("/inside")),
    outside: [bar(named), kit("Router", {}, block(2940), link("/outside"))],
  };
  for (const [where, tree] of Object.entries(TREES)) {
    // From outside, Dioxus offers only an app's first router, so that test needs an app of its own.
    test(`a route change shows a bar ${where} it${where === "outside" ? " @no-desktop" : ""}`, async ({ app }) => {
      await app.render(tree);
      await app.scroll(1500);
      await app.clearLog();
      await app.click("#next");
      await expect.poll(() => app.visible()).toBe(60);
      // The web router scrolls to the top; the desktop one does not.
      expect(await app.log(/^unpin/)).toEqual([]);
    });
  }

  test("a hash that follows the reader is no route change @only-web", async ({ app }) => {
    const tree = (props) => kit("Router", {}, page(props));
    await app.render(tree(named));
    await app.scroll(500);
    await app.evaluate(() => history.replaceState(null, "", "#part"));
    await app.render(tree({ tolerance: 6 }));
    expect(await app.visible()).toBe(0);
  });

  test("going back restores the position with the bar shown @only-web", async ({ app }) => {
    await app.render(TREES.inside);
    await app.scroll(1500);
    await app.clearLog();
    await app.click("#next");
    await app.page.goBack();
    await expect.poll(() => app.settle()).toBe(1500);
    expect(await app.visible()).toBe(60);
    await app.expectLog(STATES, ["rest", "pin"]);
    expect(await app.trace([1600])).toEqual([0]);
  });
});

test("is shown after a reload at a scrolled position @only-web", async ({ app }) => {
  app.server.html = fixturePage(page(named));
  await app.open();
  await app.scroll(1200);
  // Dioxus turns this off for its router to do.
  await app.evaluate(() => (history.scrollRestoration = "auto"));
  await app.page.reload();
  await app.ready();
  await app.expectLog(/^(?!change)/, ["leave_top", "pin"]);
  expect([await app.position(), await app.visible()]).toEqual([1200, 60]);
});

test("is shown after a restore from the back/forward cache @only-web", async ({ app }) => {
  await app.render(page(named));
  await app.scroll(1200);
  await app.evaluate(() => {
    // The page comes back whole, or this listener is gone and the test fails.
    addEventListener("pageshow", async () => {
      await probe.settle(null, 4);
      navigator.sendBeacon(`/result?${scrollY},${probe.visible("header")}`);
    });
  });
  // Playwright loses track of a cached page, so the page reports through the server.
  app.server.html = "<script>setTimeout(() => history.back(), 50)</script>";
  const result = app.server.nextRequest("/result");
  await app.evaluate(() => void setTimeout(() => (location.href = "/elsewhere")));
  expect(await result).toBe("/result?1200,60");
  app.server.html = fixturePage();
  await app.open();
});

test("is shown when a hidden window returns @only-desktop", async ({ app }) => {
  await app.render(page(named));
  await app.scroll(500);
  await app.xdotool("windowunmap", "--sync", app.window);
  await expect.poll(() => app.evaluate(() => document.hidden)).toBe(true);
  await app.xdotool("windowmap", "--sync", app.window);
  await expect.poll(() => app.visible()).toBe(60);
  await app.expectLog(STATES, ["unpin", "pin"]);
});

test("two windows keep separate state @only-desktop", async () => {
  const host = await startDesktop();
  try {
    const [first, second] = [new DesktopEngine(host, 0), new DesktopEngine(host, 1)];
    await first.start();
    await first.render(page(named));
    await first.scroll(500);
    await Promise.all([once(host, "opened"), first.call("", "open_window")]);
    await second.start();
    await second.render(page(named));
    await second.scroll(500, 400);
    await second.expectLog(STATES, ["unpin", "pin"]);
    await first.expectLog(STATES, ["unpin"]);
    expect([await first.top(), await second.top()]).toEqual([-60, 0]);
  } finally {
    await host.close();
  }
});

test.describe("phones @only-mobile", () => {
  test("bars keep clear of the safe area", async ({ app }) => {
    await app.cdp.send("Emulation.setSafeAreaInsetsOverride", { insets: { top: 44, bottom: 34 } });
    const tabs = kit("Headroom", { always_pinned: true }, el("aside", "height:40px"));
    await app.render(bar(), tabs, block(2900), kit("Headroom", { edge: "bottom" }, el("nav", "height:56px")));
    const read = async () => [await app.top(), await app.top("aside"), (await app.box("nav")).bottom];
    expect(await app.trace([0, 500, 400], read)).toEqual([
      [44, 104, 766],
      [-60, 44, 856],
      [44, 104, 766],
    ]);
  });

  test("an address bar and rotation are not intent", async ({ app }) => {
    // The text reflows when the phone turns, which moves the position.
    await app.render(bar(named), html(`<p>${"Words to wrap. ".repeat(40)}</p>`.repeat(30)));
    await app.jump(3000);
    for (const [width, height] of [
      [390, 856],
      [390, 800],
      [800, 390],
    ])
      await app.resize(width, height);
    expect(await app.position()).toBeLessThan(2500);
    expect(await app.visible()).toBe(0);
    await app.expectLog(STATES, ["unpin"]);
  });

  test("the scroll that follows an on-screen keyboard is not intent", async ({ app }) => {
    await app.render(page(), html('<input id="field" style="position:absolute;top:1100px">'));
    await app.scroll(500, 400);
    await app.click("#field");
    await app.evaluate(() => {
      const reveal = () => requestAnimationFrame(() => document.activeElement.scrollIntoView({ block: "center" }));
      visualViewport.addEventListener("resize", reveal, { once: true });
    });
    await app.resize(390, 450);
    expect(await app.settle(4)).toBeGreaterThan(700);
    expect(await app.visible()).toBe(60);
  });
});

test("prints once, in flow @only-web", async ({ app }) => {
  await app.render(page());
  await app.scroll(500, 400, 500);
  await app.page.emulateMedia({ media: "print" });
  await app.settle();
  expect([await app.top(), await app.top("#content")]).toEqual([-500, -440]);
  const pdf = await app.page.pdf({ height: "1000px", width: "800px" });
  expect(pdf.toString("latin1").match(/\/Type \/Page\b/g)).toHaveLength(3);
});

test.describe("zoomed @only-web", () => {
  test.use({ deviceScaleFactor: 1.25 });
  test("works with fractional sizes", async ({ app }) => {
    await app.stylesheet("html{zoom:1.1} header{height:55.3px!important}");
    await app.render(page({ reveal_at_end: true }));
    const edges = async (...positions) => {
      await app.jump(...positions);
      const { top, bottom } = await app.box();
      return [top, bottom];
    };
    expect(await edges(500.4, 400.2)).toEqual([0, 61]);
    expect(await edges(600)).toEqual([-61, 0]);
    expect(await edges(99999)).toEqual([0, 61]);
  });
});

test("hydrates with no mismatch and no layout shift @only-web", async ({ app }) => {
  const messages = [];
  app.page.on("console", (message) => /error|warn/.test(message.type()) && messages.push(message.text()));
  app.server.html = fixturePage(page());
  const script = {};
  script.promise = new Promise((resolve) => (script.resolve = resolve));
  await app.page.route("**/app.js", (route) => script.promise.then(() => route.continue()));
  await app.page.goto(app.server.url, { waitUntil: "commit" });
  await app.page.waitForSelector("header");
  await app.watchShifts();
  const before = await app.evaluate(() => [
    probe.box((probe.served = document.querySelector("header")).localName),
    probe.box("#content"),
  ]);
  // dioxus-ssr puts a comment before the CSS, which must not swallow the first rule.
  const served = await app.evaluate(() => [
    document.querySelector("[data-hr-style]").textContent.startsWith("<!--"),
    getComputedStyle(probe.served.parentElement).position,
  ]);
  expect(served).toEqual([true, "sticky"]);
  script.resolve();
  await app.ready();
  await app.settle();
  expect([await app.box(), await app.box("#content")]).toEqual(before);
  await app.jump(500, 400);
  expect(await app.trace([500])).toEqual([0]);
  expect([await app.evaluate(() => probe.served.isConnected), await app.shifts(), messages]).toEqual([true, 0, []]);
});

test("works under a CSP without unsafe-eval @only-web", async ({ app }) => {
  app.server.headers = { "content-security-policy": "script-src 'self' 'unsafe-inline' 'wasm-unsafe-eval'" };
  app.server.html += "<script>try { new Function('') } catch { window.evalRefused = true }</script>";
  await app.open();
  await app.render(page(named));
  expect(await app.trace([500, 400])).toEqual([0, 60]);
  await app.expectLog(STATES, ["unpin", "pin"]);
  expect(await app.evaluate(() => window.evalRefused)).toBe(true);
});

test("stays visible, with one warning, where WebAssembly is off @only-mobile", async ({ app }) => {
  await app.evaluate(() => (probe.withoutWasm = delete window.WebAssembly));
  await app.render(page(), bar({ edge: "bottom" }));
  expect(await app.trace([500])).toEqual([60]);
  expect(await app.warnings()).toEqual([expect.stringContaining("WebAssembly")]);
});

test("stays visible, with one warning, if the script fails @no-desktop", async ({ app }) => {
  await app.evaluate(() => {
    performance.getEntriesByType = () => {
      throw new Error("broken");
    };
  });
  await app.render(page());
  expect(await app.trace([500])).toEqual([60]);
  expect(await app.warnings()).toEqual([expect.stringContaining("broken")]);
});

test("a safe area adds to the bar's padding, unless that allows for it @only-mobile", async ({ app }) => {
  await app.cdp.send("Emulation.setSafeAreaInsetsOverride", { insets: { top: 44 } });
  await app.stylesheet(`${await tailwind("p-4")} .aware{padding-top:calc(env(safe-area-inset-top) + 8px)}`);
  for (const [classes, top] of [
    ["p-4", 60],
    ["aware", 52],
  ]) {
    await app.render(bar({ attrs: { class: classes } }), block(2940));
    expect(await app.trace([0, 500, 400, 0], () => app.visible())).toEqual([60, 0, 60, 60]);
    expect(await app.top()).toBe(top);
  }
});
