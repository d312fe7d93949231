// Seeded walks of the system's Back, with menus and sheets above, beside and inside the router.

import { seeded } from "../../support/peers.js";
import { ENGINES, fixed, routed, routes, sheet, test } from "../../support/system-back.js";
import { expect } from "../../support/test.js";
import { div, kit, range } from "../../support/tree.js";

const PLACES = ["above", "beside", "inside"];
const MENUS = ["Navbar", "SideNav"];
const MENU_NAMES = MENUS.flatMap((kind) => PLACES.map((place) => `${kind}-${place}`));

const toc = [
  kit("TableOfContents", { attrs: { style: "position:fixed;top:100px;right:20px" } }),
  div({ id: "blank", style: "position:fixed;top:700px;right:20px;width:50px;height:50px" }),
];

function menuAt(kind, place) {
  const id = `${kind}-${place}`;
  return div(
    { id, "data-menu": "", style: fixed(200 + 60 * MENU_NAMES.indexOf(id)) },
    kit(kind, {}, div({}, "Ссылка")),
  );
}

/** Keeps the history that a browser would. */
class Walk {
  entries = [{ route: "/", position: 0 }];
  index = 0;
  /** The names of the open sheets, from the lowest, and of the open menu. */
  sheets = [];
  menu;
  /** How many entries the page had added at the last Back, unless the reader has touched it since. */
  pushesAtBack;
  mounted = new Set();
  taken = [];

  constructor(journey, random) {
    Object.assign(this, { journey, random, app: journey.app });
  }

  get entry() {
    return this.entries[this.index];
  }

  add(entry) {
    this.entries.splice(++this.index, Infinity, entry);
  }

  pick(all) {
    return all[Math.floor(this.random() * all.length)];
  }

  anotherRoute() {
    return this.pick(Object.keys(routes).filter((route) => route !== this.entry.route));
  }

  render() {
    const part = (name, tree) => (this.mounted.has(name) ? tree : null);
    const at = (place) => [
      MENUS.map((kind) => part(`${kind}-${place}`, menuAt(kind, place))),
      this.sheets.includes(`sheet-${place}`) ? sheet(`sheet-${place}`) : null,
    ];
    return this.app.render(at("above"), div({}, part("router", routed(toc, at("inside"))), at("beside")));
  }

  /** The order decides whose listeners come first. */
  async mount() {
    for (const left = ["router", ...MENU_NAMES]; left.length;) {
      this.mounted.add(...left.splice(Math.floor(this.random() * left.length), 1));
      await this.render();
    }
  }

  touch(selector) {
    this.pushesAtBack = undefined;
    return this.app.click(selector);
  }

  steps = {
    push: () => {
      this.add({ route: this.anotherRoute(), position: 0 });
      return this.journey.go("push", this.entry.route);
    },
    replace: () => {
      if (this.entry.section) this.entries.length = this.index + 1;
      while (this.entries[this.index + 1]?.section) this.entries.splice(this.index + 1, 1);
      this.entries[this.index] = { route: this.anotherRoute(), position: 0 };
      return this.journey.go("replace", this.entry.route);
    },
    contents: () => {
      const section = this.entry.section === 1 ? 2 : 1;
      this.add({ route: this.entry.route, position: section * 1000, section });
      return this.touch(`a[data-section=s${section}]`);
    },
    scroll: () => this.app.jump((this.entry.position = Math.round(this.random() * 2500))),
    menu: () => this.touch(`#${(this.menu = this.pick(MENU_NAMES))} [data-toggle]`),
    sheet: () => {
      this.sheets = [...new Set([...this.sheets, `sheet-${this.pick(PLACES)}`])];
      return this.render();
    },
    back: async () => {
      await this.app.clearLog();
      const [pushes, hasWork] = [await this.journey.pushes(), this.depth > 0];
      expect(await this.app.back()).toBe(hasWork);
      if (hasWork) this.pushesAtBack ??= pushes;
      if (this.menu) this.menu = undefined;
      else if (!this.sheets.length) this.index = Math.max(0, this.index - 1);
      else {
        await this.app.expectLog(/^dismiss.*Back/, [`dismiss ${this.sheets.pop()} Back`]);
        await this.render();
      }
    },
    forward: async () => {
      if (!this.entries[this.index + 1]) return;
      await this.touch("#blank");
      await this.check();
      const pushes = await this.journey.pushes();
      await this.app.evaluate(() => history.forward());
      [this.index, this.pushesAtBack] = [this.index + 1, pushes];
    },
    appBack: () => {
      this.index = Math.max(0, this.index - 1);
      return this.journey.go("back");
    },
  };

  get depth() {
    return this.index + this.sheets.length + +!!this.menu;
  }

  async check() {
    const { app, journey, entry, depth, pushesAtBack } = this;
    const hasAllEntries = pushesAtBack === undefined || !depth;
    await journey.expect(entry.route, entry.position, hasAllEntries ? depth : expect.any(Number));
    await app.settle(4);
    await journey.expect(entry.route, entry.position, hasAllEntries ? depth : expect.any(Number));
    const open = await app.evaluate(() =>
      [...document.querySelectorAll("[data-menu]:has([aria-expanded=true])")].map(({ id }) => id),
    );
    expect(open).toEqual(this.menu ? [this.menu] : []);
    if (pushesAtBack !== undefined) expect(await journey.pushes(), "entries with no touch").toBe(pushesAtBack);
  }

  async step() {
    const name = this.menu ? "back" : this.pick([...Object.keys(this.steps), "back", "back", "push"]);
    this.taken.push(name);
    try {
      await this.steps[name]();
      await this.check();
    } catch (error) {
      throw new Error(`${[...this.mounted, ...this.taken].join(" ")}\n${error.message}`, { cause: error });
    }
  }
}

for (const engine of ENGINES) {
  // `WALKS=100 cargo xtask e2e back-walk` takes that many.
  for (const seed of range(1, +(process.env.WALKS ?? 1), 1)) {
    test(`walk ${seed}: the webview and the router stay in step, ${engine}`, async ({ journey }) => {
      const walk = new Walk(journey, seeded(seed));
      await walk.mount();
      for (let count = 0; count < 40; count++) await walk.step();
    });
  }
}
