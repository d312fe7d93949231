import { expect, test } from "../../support/test.js";
import { bar, block, div, el, header, html, kit, page, pane, range, reader } from "../../support/tree.js";

const BAR = "[data-state]";
const STATES = /^(pin|unpin|rest)$/;
const named = { name: "bar" };
const tabs = (props) => kit("Headroom", { always_pinned: true, ...props }, el("nav", "height:40px;background:#edc"));
const bottomBar = (props) => kit("Headroom", { edge: "bottom", ...props }, el("nav", "height:56px;background:#edc"));

test.describe("thresholds", () => {
  test("an offset keeps the bar until it is passed, each way @once", async ({ app }) => {
    await app.render(page({ offset: { up: 100, down: 300 }, tolerance: 250 }));
    expect(await app.trace([290, 310, 110, 90])).toEqual([60, 0, 0, 60]);
  });

  test("tolerance is travel, each way, and may change", async ({ app }) => {
    await app.render(page({ tolerance: { up: 40, down: 0 } }));
    expect(await app.trace([500, 480, 460, 459, 460])).toEqual([0, 0, 0, 60, 0]);
    await app.render(page({ tolerance: 2 }));
    expect(await app.trace([457])).toEqual([60]);
  });

  test("a slow scroll changes nothing under a minimum speed", async ({ app }) => {
    await app.render(page({ min_speed: 2500 }));
    await app.jump(900, ...range(898, 860, -2));
    expect(await app.visible()).toBe(0);
    await app.jump(600);
    expect(await app.visible()).toBe(60);
  });

  test("reveals at the end of the page", async ({ app }) => {
    await app.render(bar({ reveal_at_end: true }), block(2939.5));
    await app.jump(2100);
    expect(await app.visible()).toBe(0);
    await app.jump(2199.5, 9999);
    expect([await app.visible(), await app.attribute(BAR, "data-at-end")]).toEqual([60, "true"]);
  });

  test("reveals when the mouse nears the edge @no-mobile", async ({ app }) => {
    await app.render(page({ reveal_near_edge: 20 }));
    await app.scroll(500);
    await app.hover({ x: 300, y: 40 });
    await app.settle(4);
    expect(await app.visible()).toBe(0);
    await app.hover({ x: 300, y: 10 });
    await expect.poll(() => app.visible()).toBe(60);
    expect(await app.trace([700])).toEqual([0]);
  });
});

test.describe("commands and holds", () => {
  test("holds are counted, and travel starts afresh after the last", async ({ app }) => {
    await app.render(page(named));
    await app.scroll(500);
    for (const method of ["hold", "hold", "release"]) await app.call("bar", method);
    expect(await app.trace([700])).toEqual([60]);
    await app.call("bar", "release");
    expect(await app.trace([700, 720])).toEqual([60, 0]);
  });

  test("the at-top flag still changes while held @once", async ({ app }) => {
    await app.render(page(named));
    await app.call("bar", "hold");
    const read = async () => [await app.visible(), await app.attribute(BAR, "data-at-top")];
    expect(await app.trace([0, 200, 0], read)).toEqual([
      [60, "true"],
      [60, "false"],
      [60, "true"],
    ]);
  });

  test("pin and unpin last until the next scroll", async ({ app }) => {
    await app.render(page(named));
    await app.scroll(800);
    await app.call("bar", "pin");
    expect(await app.trace([800, 820, 700])).toEqual([60, 0, 60]);
    await app.call("bar", "unpin");
    expect(await app.trace([700, 680])).toEqual([0, 60]);
  });

  test("a frozen bar stays as it is", async ({ app }) => {
    await app.render(page(named));
    await app.scroll(800);
    await app.call("bar", "freeze");
    expect(await app.trace([700])).toEqual([0]);
    await app.call("bar", "unfreeze");
    expect(await app.trace([680])).toEqual([60]);
  });

  const OPENERS = {
    details: '<details><summary id="open">Menu</summary>Items</details>',
    popover:
      '<button id="open" popovertarget="p">Menu</button><div id="p" popover style="margin:0 0 0 auto">Items</div>',
    "aria-expanded": `<button id="open" aria-expanded="false" onclick="this.ariaExpanded = this.ariaExpanded !== 'true'">Menu</button>`,
  };
  for (const [name, markup] of Object.entries(OPENERS)) {
    test(`an open menu holds the bar: ${name}`, async ({ app }) => {
      await app.render(page({}, html(markup)));
      await app.click("#open");
      await app.jump(500);
      expect(await app.visible()).toBe(60);
      await app.click("#open");
      await app.jump(600);
      expect(await app.visible()).toBe(0);
    });
  }

  test("a click on a link leaves no hold", async ({ app }) => {
    await app.render(
      page({}, el("a", { id: "link", href: "#content" }, "Start"), el("button", { id: "button" }, "Do")),
    );
    await app.click("#link");
    await app.click("#button");
    expect(await app.trace([500])).toEqual([0]);
  });

  test("always pinned and disabled may be switched while mounted", async ({ app }) => {
    await app.render(page({ always_pinned: true }));
    expect(await app.trace([500])).toEqual([60]);
    await app.render(page({ disabled: true }));
    expect(await app.trace([400], () => app.top())).toEqual([-400]);
    await app.render(page(named));
    expect(await app.trace([400, 380])).toEqual([0, 60]);
  });

  test("is at rest outside its media query, and can return", async ({ app }) => {
    await app.resize(500, 800);
    await app.render(page({ media: "(max-width: 600px)" }));
    await app.scroll(800);
    await app.resize(900, 800);
    expect([await app.top("#content"), await app.attribute(BAR, "data-state")]).toEqual([
      (await app.box()).bottom,
      "resting",
    ]);
    await app.resize(500, 800);
    expect(await app.trace([700])).toEqual([60]);
  });
});

test.describe("edges and scrollers", () => {
  test("a bottom bar hides and returns, and never lengthens the page", async ({ app }) => {
    await app.render(block(2944), bottomBar());
    expect(await app.trace([0, 500, 450, 0], () => app.top("nav"))).toEqual([744, 800, 744, 744]);
    expect(await app.trace([2150, 2190, 2200], () => app.visible("nav"))).toEqual([0, 0, 56]);
    await app.scroll(2000, 2100);
    expect(await app.evaluate(() => document.documentElement.scrollHeight)).toBe(3000);
  });

  test("a bottom bar is at the bottom of a short page, and of a pane", async ({ app }) => {
    await app.render(block(100), bottomBar());
    expect(await app.top("nav")).toBe(744);
    app.pane = "#pane";
    await app.render(pane("height:400px", block(2000), bottomBar()));
    expect(await app.trace([0, 300, 200], () => app.visible("nav"))).toEqual([56, 0, 56]);
    expect(await app.top("nav")).toBe(344);
  });

  test("a bottom bar beside its pane gives up its place", async ({ app }) => {
    app.pane = "#pane";
    await app.render(div("height:100vh;display:flex;flex-direction:column", pane("flex:1", block(3000)), bottomBar()));
    const read = async () => [await app.visible("nav"), (await app.box("#pane")).height];
    expect(await app.trace([0, 300, 200], read)).toEqual([
      [56, 744],
      [0, 800],
      [56, 744],
    ]);
  });

  test("bars are independent @once", async ({ app }) => {
    await app.render(page(), bottomBar({ tolerance: 100 }));
    const read = async () => [await app.visible(), await app.visible("nav")];
    expect(await app.trace([500, 450, 350], read)).toEqual([
      [0, 0],
      [60, 0],
      [60, 56],
    ]);
  });

  test("a row stays while the bar above it hides", async ({ app }) => {
    await app.render(bar({ share_height: true }, reader("visible_height")), tabs(), block(2900));
    const read = async () => {
      const variable = await app.evaluate(() =>
        getComputedStyle(document.body).getPropertyValue("--headroom-visible-top"),
      );
      await expect.poll(async () => `${await app.latest("visible_height")}px`).toBe(variable);
      return [await app.top("nav"), variable];
    };
    expect(await app.trace([30, 500, 450, 0], read)).toEqual([
      [30, "70px"],
      [0, "40px"],
      [60, "100px"],
      [60, "100px"],
    ]);
  });

  test("binds to a late scroller, and again when it is replaced", async ({ app }) => {
    const shell = (...children) => [bar({ scroller: "#pane" }), ...children];
    app.pane = "#pane";
    await app.render(shell(null, null));
    expect([await app.warnings(), await app.visible()]).toEqual([[expect.stringContaining("`scroller`")], 60]);
    await app.render(shell(pane("height:300px", block(3000)), null));
    expect(await app.trace([300])).toEqual([0]);
    await app.render(shell(null, pane("height:300px", block(3000))));
    expect(await app.trace([0, 300, 200])).toEqual([60, 0, 60]);
  });
});

test.describe("motion", () => {
  test("follows the scroll pixel for pixel", async ({ app }) => {
    await app.render(page({ mode: "follow" }));
    expect(await app.trace([500, 480, 460, 470])).toEqual([0, 20, 40, 30]);
  });

  test("settles open or shut when scrolling ends", async ({ app }) => {
    await app.render(page({ mode: "settle" }));
    for (const [position, part, whole] of [
      [480, 20, 0],
      [440, 40, 60],
    ]) {
      await app.jump(position + part);
      const during = await app.evaluate(
        (top) =>
          new Promise((resolve) => {
            addEventListener("scroll", () => resolve(probe.box("header").bottom), { once: true });
            scrollTo(0, top);
          }),
        position,
      );
      expect(during).toBe(part);
      await expect.poll(() => app.visible()).toBe(whole);
    }
  });

  test("does not settle under a resting finger @touch", async ({ app }) => {
    await app.render(page({ mode: "settle" }));
    await app.jump(500);
    await app.touch("touchStart", { x: 200, y: 300 });
    // Chromium leaves out the first 15 px of a stroke.
    await app.touch("touchMove", { x: 200, y: app.isWebKit ? 320 : 335 });
    await app.settle(30);
    expect([await app.visible(), await app.position()]).toEqual([20, 480]);
    await app.lift();
    await expect.poll(() => app.visible()).toBe(0);
  });

  test("a large title collapses near the top only, and the content never jumps", async ({ app }) => {
    const large_title = el("h1", "height:80px", "Inbox");
    await app.render(page({ large_title }, reader("collapsed")));
    const read = async () => [
      await app.visible(),
      await app.visible("h1"),
      await app.evaluate(
        () => +getComputedStyle(document.querySelector("header")).getPropertyValue("--headroom-collapse"),
      ),
      (await app.top("#content")) + (await app.position()),
    ];
    expect(await app.trace([40, 80, 500, 400, 20], read)).toEqual([
      [60, 40, 0.5, 140],
      [60, 0, 1, 140],
      [0, 0, 1, 140],
      [60, 0, 1, 140],
      [60, 60, 0.25, 140],
    ]);
    await app.expectLog(/^collapsed/, ["collapsed false", "collapsed true", "collapsed false"]);
  });

  test("is tuned by CSS variables, whatever the bar's own transition", async ({ app }) => {
    const style = "--headroom-duration:900ms;--headroom-easing:linear;--headroom-z-index:3;transition:color 1s";
    await app.render(
      page({ attrs: { style } }),
      div({ id: "over", style: "position:fixed;inset:0 0 auto;height:10px;z-index:4" }),
    );
    await app.jump(500);
    const slide = await app.evaluate(async () => {
      scrollTo(0, 400);
      await probe.until(() => document.getAnimations().length);
      const { effect } = document.getAnimations()[0];
      return [effect.getTiming().duration, effect.getTiming().easing];
    });
    await app.settle();
    expect([slide, await app.visible()]).toEqual([[900, "linear"], 50]);
  });

  test("can be switched off", async ({ app }) => {
    await app.render(page({ motion: false }));
    await app.scroll(500, 400, 500);
    expect([await app.visible(), await app.attribute(BAR, "data-state")]).toEqual([60, "unpinned"]);
  });
});

test.describe("classes", () => {
  const FLOAT = "position:fixed;top:0;left:0;right:0";
  const AWAY = "transform:translateY(-100%)";
  const PRESETS = {
    headroom_js: {
      css: `.headroom{${FLOAT}} .headroom--unpinned{${AWAY}}`,
      pinned: "headroom headroom--not-bottom headroom--not-top headroom--pinned",
      reserved: 0,
    },
    react_headroom: {
      css: `.headroom--pinned{${FLOAT}} .headroom--unpinned{${FLOAT};${AWAY}}`,
      pinned: "headroom headroom--pinned headroom--scrolled",
      reserved: 60,
    },
    peek: {
      css: `.own{${FLOAT}} .main-header--unpinned{${AWAY}}`,
      pinned: "main-header--not-top main-header--pinned",
      reserved: 0,
    },
  };
  for (const [classes, { css, pinned, reserved }] of Object.entries(PRESETS)) {
    test(`a stylesheet for ${classes} works`, async ({ app }) => {
      await app.stylesheet(css);
      await app.render(page({ classes, motion: false, attrs: { class: "own" } }));
      const read = async () => [await app.visible(), (await app.top("#content")) + (await app.position())];
      expect(await app.trace([0, 500, 400], read)).toEqual([
        [60, reserved],
        [0, reserved],
        [60, reserved],
      ]);
      expect((await app.attribute(BAR, "class")).split(" ").sort().join(" ")).toBe(`${pinned} own`);
    });
  }

  test("stays hidden, and keeps its classes, when class and style change", async ({ app }) => {
    await app.render(page({ classes: "peek", attrs: { class: "a", style: "color:red" } }));
    await app.scroll(500);
    await app.render(page({ classes: "peek", attrs: { class: "b", style: "color:blue" } }));
    expect(await app.visible()).toBe(0);
    expect(await app.attribute(BAR, "class")).toBe("b main-header--unpinned main-header--not-top");
    expect(await app.attribute(BAR, "style")).toContain("blue");
  });
});

test.describe("callbacks and signals", () => {
  test("each change is announced once", async ({ app }) => {
    await app.render(page(named));
    await app.scroll(500, 480, 460, 440);
    await app.expectLog(STATES, ["unpin", "pin"]);
    await app.clearLog();
    await app.jump(2200, 2000, 0);
    await app.expectLog(/^(?!change)/, ["end", "unpin", "leave_end", "pin", "top", "rest"]);
  });

  test("reading one value does not re-render for another @once", async ({ app }) => {
    await app.render(page({}, reader("state"), reader("at_top"), reader("at_end"), reader("direction")));
    await app.jump(500, 600, 700, 650, 600);
    await app.expectLog(/^state/, ["state Resting", "state Unpinned", "state Pinned"]);
    await app.expectLog(/^at_top/, ["at_top true", "at_top false"]);
    await app.expectLog(/^at_end/, ["at_end false"]);
    await app.expectLog(/^direction/, ["direction None", "direction Some(Down)", "direction Some(Up)"]);
  });

  test("the hook needs no markup, and gives progress", async ({ app }) => {
    await app.render(kit("use_headroom", {}, reader("progress"), reader("state")), block(3000));
    for (const [position, progress] of [
      [75, "0.25"],
      [50, "0.50"],
      [75, "0.25"],
      [400, "0.00"],
    ]) {
      await app.jump(position);
      await expect.poll(() => app.latest("progress")).toBe(progress);
    }
    expect(await app.latest("state")).toBe("Unpinned");
  });

  test("the hook labels your own element", async ({ app }) => {
    await app.stylesheet("#own{position:fixed;inset:0 0 auto} #own[data-state=unpinned]{translate:0 -100%}");
    await app.render(kit("use_headroom", { element: true, attrs: { id: "own" } }, header()), block(3000));
    expect(await app.trace([500, 400])).toEqual([0, 60]);
  });
});

test.describe("bad input", () => {
  test("a bad number warns once, naming the prop, and the default applies", async ({ app }) => {
    await app.render(page({ offset: -1, tolerance: "NaN", min_speed: "inf" }));
    await app.render(page({ offset: -2, tolerance: "NaN", min_speed: "inf", reveal_at_end: true }));
    expect(await app.warnings()).toEqual(
      ["`offset`", "`tolerance`", "`min_speed`"].map((prop) => expect.stringContaining(prop)),
    );
    expect(await app.trace([500, 497, 490])).toEqual([0, 0, 60]);
  });

  const TEXT = `"'\\</script>\${window.ran = 1}\u2028`;
  const BAD = [
    ["scroller", "#nothing"],
    ["scroller", TEXT],
    ["media", "(max-width: wide)"],
    ["media", "screen and ("],
    ["media", TEXT],
  ];
  for (const [prop, value] of BAD) {
    test(`${prop} ${JSON.stringify(value)} warns once, and the bar stays visible`, async ({ app }) => {
      await app.render(page({ [prop]: value }));
      expect(await app.trace([500])).toEqual([60]);
      await app.style("#content", "height:3000px");
      expect(await app.warnings()).toEqual([expect.stringContaining(`\`${prop}\``)]);
    });
  }

  test("a valid query that does not match is no mistake", async ({ app }) => {
    for (const media of [
      "print",
      "only screen and (min-width: 9000px)",
      "(min-width: 9000px) and (hover)",
      "not screen",
    ]) {
      await app.render(page({ media }));
      expect(await app.attribute(BAR, "data-disabled")).toBe("true");
    }
  });

  test("class names stay text", async ({ app }) => {
    const classes = `a"b'\\</script>\${1}é😀`;
    await app.render(page({ classes }));
    await app.jump(500, 400);
    expect(await app.attribute(BAR, "class")).toBe(classes);
  });
});
