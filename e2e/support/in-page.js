// These run in the page, before any component mounts.

/** Adds `probe`, with helpers for waiting and measuring. */
export function addProbe() {
  const probe = (window.probe = { evals: 0 });
  const { requestAnimationFrame: nextFrame, setTimeout: later } = window;
  probe.frame = () => new Promise((resolve) => nextFrame(() => later(resolve)));
  probe.scroller = (pane) => (pane ? document.querySelector(pane) : document.scrollingElement);

  /** Waits until nothing has scrolled or been animated for a few frames. */
  probe.settle = async (pane, frames = 2) => {
    // A spinner never ends.
    const isMoving = ({ playState, timeline, effect }) =>
      playState === "running" && timeline === document.timeline && effect.getTiming().iterations < Infinity;
    for (let still = 0, last = probe.scroller(pane)?.scrollTop; still < frames;) {
      await probe.frame();
      const now = probe.scroller(pane)?.scrollTop;
      still = now === last && !document.getAnimations().some(isMoving) ? still + 1 : 0;
      last = now;
    }
    return probe.scroller(pane)?.scrollTop;
  };

  probe.until = async (condition) => {
    for (const deadline = performance.now() + 60_000; !condition(); await probe.frame()) {
      if (performance.now() > deadline) throw new Error(`timed out: ${condition}`);
    }
  };

  // Whatever Rust or the kit does is a change to the DOM, or an eval.
  let changes = 0;
  const count = (records) => (changes += records.filter(({ target }) => target.id !== "receipt").length);
  const mutations = new MutationObserver(count);
  const { observe, disconnect } = MutationObserver.prototype;
  let bridge;
  Object.defineProperty(window, "__dioxusHeadroom", {
    get: () => bridge,
    set(started) {
      const { run } = (bridge = started);
      bridge.run = (orders) => (changes++, probe.evals++, run(orders));
    },
  });
  /** Only while waiting, so that it costs a benchmark nothing. */
  probe.watchChanges = () => {
    changes = 0;
    observe.call(mutations, document, { subtree: true, childList: true, attributes: true, characterData: true });
  };
  probe.takeChanges = () => {
    count(mutations.takeRecords());
    disconnect.call(mutations);
    return changes;
  };

  let commands = 0;
  probe.command = async (command) => {
    const serial = ++commands;
    const input = document.querySelector("#command");
    input.value = JSON.stringify({ ...command, serial });
    input.dispatchEvent(new Event("input", { bubbles: true }));
    const isDone = () =>
      document.querySelector("#receipt").dataset.done === `${serial}` &&
      // A webview's evals travel apart from its edits, and the kit's wait for its core.
      (!window.interpreter?.handleEvent || window.evaluated === serial) &&
      (!window.__dioxusHeadroom || window.__dioxusHeadroom.cores || probe.withoutWasm);
    await probe.until(isDone);
    return probe.takeChanges();
  };

  /** Rust and the script may each answer the other, so this goes on until a round trip changes nothing. */
  probe.catchUp = async () => {
    do {
      probe.watchChanges();
      // The frame is the script's turn.
      await probe.frame();
    } while (await probe.command({ call: "sync" }));
  };

  probe.box = (selector) => {
    const { top, bottom, left, right, width, height } = document.querySelector(selector).getBoundingClientRect();
    const rounded = Object.entries({ top, bottom, left, right, width, height }).map(([side, at]) => [
      side,
      Math.round(at) + 0,
    ]);
    return Object.fromEntries(rounded);
  };

  /** The pixels of a screenshot. */
  probe.decode = async (base64) => {
    const picture = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))]));
    const pen = new OffscreenCanvas(picture.width, picture.height).getContext("2d");
    pen.drawImage(picture, 0, 0);
    return pen.getImageData(0, 0, picture.width, picture.height);
  };

  /** The pixels of an element, down its middle, that are on screen, unclipped and uncovered. */
  probe.visible = (selector) => {
    const element = document.querySelector(selector);
    const { top, bottom, left, right } = probe.box(selector);
    let rows = 0;
    for (let y = Math.max(top, 0); y < Math.min(bottom, innerHeight); y++) {
      if (element.contains(document.elementFromPoint((left + right) / 2, y))) rows++;
    }
    return rows;
  };
}

/** Records warnings, errors and whatever a component could leave behind. */
export function addSpies() {
  Object.assign(probe, { warnings: [], errors: [], listeners: [], observers: new Set(), cores: new Set() });
  const warn = console.warn;
  console.warn = (...parts) => {
    probe.warnings.push(parts.join(" "));
    warn(...parts);
  };
  addEventListener("error", (event) => probe.errors.push(event.message));
  addEventListener("unhandledrejection", (event) => probe.errors.push(String(event.reason)));

  const { addEventListener: add, removeEventListener: remove } = EventTarget.prototype;
  const entry = (target, type, listener, options) => [
    target ?? window,
    type,
    listener,
    options === true || !!options?.capture,
  ];
  const indexOf = (wanted) => probe.listeners.findIndex((known) => known.every((part, i) => part === wanted[i]));
  EventTarget.prototype.addEventListener = function (type, listener, options) {
    const added = entry(this, type, listener, options);
    // Dioxus keeps its own listeners on its root element.
    if (this?.id !== "main" && !options?.once && indexOf(added) < 0) probe.listeners.push(added);
    return add.call(this, type, listener, options);
  };
  EventTarget.prototype.removeEventListener = function (type, listener, options) {
    const index = indexOf(entry(this, type, listener, options));
    if (index >= 0) probe.listeners.splice(index, 1);
    return remove.call(this, type, listener, options);
  };

  for (const { prototype } of [ResizeObserver, MutationObserver, IntersectionObserver]) {
    const { observe, unobserve, disconnect } = prototype;
    prototype.observe = function (target, options) {
      (this.targets ??= new Set()).add(target);
      probe.observers.add(this);
      observe.call(this, target, options);
    };
    prototype.unobserve = function (target) {
      if (this.targets?.delete(target) && !this.targets.size) probe.observers.delete(this);
      unobserve.call(this, target);
    };
    prototype.disconnect = function () {
      this.targets?.clear();
      probe.observers.delete(this);
      disconnect.call(this);
    };
  }

  // On the web, the script takes each machine's entry point from the app's function table.
  const { get } = WebAssembly.Table.prototype;
  WebAssembly.Table.prototype.get = function (index) {
    const found = get.call(this, index);
    if (typeof found === "function" && found.length === 6) probe.cores.add(found);
    return found;
  };

  probe.leftovers = () => {
    const COUNT = 102;
    const cores = [...probe.cores, ...Object.values(window.__dioxusHeadroom?.cores ?? {})].filter(
      (core) => core.length === 6,
    );
    return {
      listeners: probe.listeners.map(([, type]) => type).sort(),
      observers: probe.observers.size,
      instances: cores.reduce((sum, core) => sum + core(0, COUNT), 0),
    };
  };
}
