// One subject, open on a page of its own.

import { WebEngine } from "../support/browser-engines.js";
import { addProbe } from "../support/in-page.js";
import { peerScript } from "../support/peers.js";
import { fixtureParts, htmlPage } from "../support/servers.js";
import { SCENES, scenePage } from "./scenes.js";
import { articlePage } from "./subjects.js";

/** Down and up twice, 4,500 px in all. */
const GESTURES = [1500, -750, 1500, -750];

/** How long a scene with no scrolling lasts, in milliseconds. */
const STILL_FOR = 3000;

export class Session extends WebEngine {
  static async open(browser, site, { peer, options = {}, tree, slot, page: shape, scene }) {
    const session = new Session(await browser.newPage({ viewport: { width: 1000, height: 800 } }), site);
    const { root, app, scripts } = fixtureParts();
    const layOut = scene ? scenePage : articlePage;
    session.scene = SCENES[scene];
    // The plain peers' pages have neither React nor Dioxus on them.
    site.html = peer ? htmlPage(layOut({ ...shape })) : htmlPage(layOut({ ...shape, [slot]: app }) + scripts, { root });
    await session.page.addInitScript(addProbe);
    await session.page.goto(site.url);
    session.cdp = await session.page.context().newCDPSession(session.page);
    // Thread time leaves out whatever else the machine is doing.
    await session.cdp.send("Performance.enable", { timeDomain: "threadTicks" });
    if (peer) {
      await session.page.addScriptTag({ content: peerScript(peer) });
      await session.evaluate(([name, given]) => window.peers[name](given), [peer, options]);
    } else {
      await session.ready();
      session.tree = tree;
    }
    return session;
  }

  async metrics() {
    const { metrics } = await this.cdp.send("Performance.getMetrics");
    return Object.fromEntries(metrics.map(({ name, value }) => [name, value]));
  }

  /** Bytes: the page's heap after a collection, and all that the app's Rust has ever asked for. */
  async memory() {
    await this.cdp.send("HeapProfiler.collectGarbage");
    await this.cdp.send("HeapProfiler.collectGarbage");
    return {
      page: (await this.metrics()).JSHeapUsedSize,
      rust: await this.evaluate(() => window.app.memory.buffer.byteLength),
    };
  }

  /** Mounts the subject afresh. Gives the milliseconds and the kilobytes that took. */
  async mount() {
    if (!this.tree) return {};
    await this.render();
    const [heap, before] = [await this.memory(), await this.metrics()];
    await this.render(this.tree);
    await this.settle(6);
    const [after, grown] = [await this.metrics(), await this.memory()];
    // Rust's memory never shrinks, so only the first mount shows what it needs.
    this.rustBytes ??= grown.rust - heap.rust;
    return {
      setup: (after.TaskDuration - before.TaskDuration) * 1000,
      memory: (grown.page - heap.page + this.rustBytes) / 1024,
    };
  }

  /** The main thread's milliseconds for the gestures. */
  async scrollAbout() {
    await this.jump(0);
    await this.settle(20);
    const isStill = this.scene?.isStill;
    if (this.scene) await this.evaluate(`void (probe.stopScene = ({ ${this.scene.start} }).start())`);
    const before = await this.metrics();
    if (isStill) await this.page.waitForTimeout(STILL_FOR);
    for (const distance of isStill ? [] : GESTURES) {
      await this.cdp.send("Input.synthesizeScrollGesture", {
        x: 300,
        y: 400,
        yDistance: -distance,
        speed: 1500,
        gestureSourceType: "mouse",
      });
    }
    const after = await this.metrics();
    await this.evaluate(() => probe.stopScene?.());
    if (!isStill && Math.abs((await this.position()) - 1500) > 30)
      throw new Error("the gestures did not scroll the page");
    const spent = (name) => (after[name] - before[name]) * 1000;
    return { script: spent("ScriptDuration"), total: spent("TaskDuration") };
  }
}
