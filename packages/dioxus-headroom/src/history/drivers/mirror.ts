// Gives a webview's own history an entry for each press of Back that the app has a use for, and hears those presses.
// The core's `history/mirror` decides. An entry's key is its depth.

import { type Layer, wrap } from "../../bridge/page";
import * as machine from "../../generated/types/core/history";
import type { Mirror as State, Rendered } from "../../generated/types/shared";
import type { Context } from "../../generated/types/wire/owner";
import { createEntries, currentKey, urlWith } from "./entries";
import { listenToReader } from "./reader-input";

/** A webview says nothing of a write or a move that it ignores. That is tried again after this many milliseconds. */
const PATIENCE = 1000;

/** The entries stay for this many milliseconds after their host has gone, as the next route may bring another. */
const HANDOVER = 100;

const AT_START: State = { depth: 0, last: 0, awaited: 0, back: 0, forward: 0, awaits_touch: false };

export interface MirrorHost {
  cx: Context;
  /** The app's history must go this far. */
  onPress(steps: number): void;
  /** Another script has pushed an entry, which the app's history must have too. */
  onOthersEntry(fragment: string): void;
}

/** It outlives its host, for as long as it takes to go back to the webview's first entry. */
class Mirror {
  readonly #entries = createEntries({ keysEmptyState: true, restores: false });
  #state = AT_START;
  #host?: MirrorHost;
  #fragment = "";
  /** Whether the last traversal was only the kit's business, so that nothing else should hear of it. */
  #isPrivate = false;
  #lastTraversal?: Event;
  /** The depth before a press that came between two hosts. The next host gets that press. */
  #missedFrom?: number;
  /** The presses of a mouse's buttons that wait their turn, and whether one is on its way. */
  #buttons: number[] = [];
  #isPressing = false;
  /** The length of another script's last `history.go()`, until the next traversal. */
  #scripted = 0;
  #timer = 0;
  /** Exists while it is listening. */
  #release?: () => void;

  attach(host: MirrorHost): void {
    this.#host = host;
    this.#release ??= this.#listen(host.cx.shared);
  }

  detach(): void {
    this.#host = undefined;
    if (!this.#state.depth) return this.#correct();
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#correct(), HANDOVER);
  }

  /** The page has added an entry to the app's history. */
  enter(fragment: string): void {
    this.#state = machine.entered(this.#host!.cx.core, this.#state);
    this.show(fragment);
  }

  /** Call when the fragment, the app's history or its layers may have changed. */
  show(fragment: string, { back, forward }: Pick<Rendered, "back" | "forward"> = this.#state): void {
    this.#fragment = fragment;
    const [missedFrom, { depth, awaited }] = [this.#missedFrom, this.#state];
    const hasMissed = missedFrom !== undefined && !awaited;
    this.#state = { ...this.#state, back, forward, depth: hasMissed ? missedFrom : depth };
    this.#missedFrom = undefined;
    if (hasMissed) this.#onTraverse();
    else this.#correct();
  }

  /** The press is handled here exactly once, whichever listener gets the event first. */
  #keeps(event: Event): boolean {
    if (!event.isTrusted) return false;
    if (event.type === "popstate" && event !== this.#lastTraversal) {
      this.#lastTraversal = event;
      this.#onTraverse();
    }
    return this.#isPrivate;
  }

  #listen(shared: Context["shared"]): () => void {
    const [depth, restoration] = [Math.max(0, currentKey() ?? 0), history.scrollRestoration];
    this.#state = { ...AT_START, depth, last: depth };
    this.#entries.write("replaceState", depth);
    // An entry stands for no one route, so the position that the webview keeps with it means nothing.
    history.scrollRestoration = "manual";
    shared.keepsTraversal = (event) => this.#keeps(event);
    const onEvent = (event: Event): unknown => this.#keeps(event) && event.stopImmediatePropagation();
    for (const type of ["popstate", "hashchange"]) addEventListener(type, onEvent, true);
    const unwatch = this.#entries.watchWrites({
      before: (method) => this.#state.depth + (method === "pushState" ? 1 : 0),
      after: (method) => method === "pushState" && this.#onOthersPush(),
    });
    const unwrapGo = wrap(history, "go", (go) => (delta) => {
      if (delta !== this.#state.awaited) this.#scripted = delta ?? 0;
      go.call(history, delta);
    });
    const stopInput = listenToReader(
      () => this.#onTouch(),
      (way) => (this.#buttons.push(way), this.#host && this.#correct()),
    );
    return () => {
      shared.keepsTraversal = this.#missedFrom = undefined;
      [this.#buttons, this.#isPressing] = [[], false];
      stopInput();
      unwrapGo();
      for (const type of ["popstate", "hashchange"]) removeEventListener(type, onEvent, true);
      unwatch();
      history.scrollRestoration = restoration;
      this.#release = undefined;
    };
  }

  #onTouch(): void {
    if (!this.#host || !this.#state.awaits_touch) return;
    this.#state = machine.touched(this.#host.cx.core, this.#state);
    this.#correct();
  }

  #onOthersPush(): void {
    if (!this.#host) return;
    const fragment = location.hash.slice(1);
    this.#state = machine.pushed(this.#host.cx.core, this.#state);
    this.#host.onOthersEntry(fragment);
    this.enter(fragment);
  }

  #onTraverse(): void {
    const [host, state] = [this.#host, this.#state];
    // Another script's entry has no key if its state can't hold one.
    const depth = Math.max(0, currentKey() ?? state.depth + (state.awaited || -1));
    [this.#isPressing, this.#isPrivate] = [false, true];
    if (!host) {
      this.#state = { ...state, depth, awaited: 0 };
      if (state.awaited) this.#correct();
      else this.#missedFrom ??= state.depth;
      return;
    }
    const layers = this.#layers();
    const { mirror, closes, steps } = machine.traversed(host.cx.core, state, depth, this.#scripted, layers.length);
    [this.#state, this.#scripted, this.#isPrivate] = [mirror, 0, !steps];
    for (const layer of layers.reverse().slice(0, closes)) layer.back();
    if (steps) host.onPress(steps);
    this.#correct();
  }

  #layers(): Layer[] {
    return [...(this.#host?.cx.layers ?? [])].filter((layer) => layer.takesBack());
  }

  #correct(): void {
    if (this.#state.awaited || this.#isPressing) return;
    clearTimeout(this.#timer);
    const core = this.#host?.cx.core;
    const { depth } = this.#state;
    const { pushes, go } = core
      ? machine.correction(core, this.#state, this.#layers().length)
      : { pushes: false, go: -depth };
    if (go) {
      this.#state.awaited = go;
      history.go(go);
    } else if (pushes) {
      this.#entries.write("pushState", depth + 1, undefined, null);
      if (currentKey() === depth + 1) {
        this.#state = machine.pushed(core!, this.#state);
        return this.#correct();
      }
    } else if (!core) return this.#release?.();
    else if (!this.#pressNextButton()) return this.#writeFragment();
    this.#timer = setTimeout(() => this.#tryAgain(), PATIENCE);
  }

  /** Returns whether there was a press that has somewhere to go. */
  #pressNextButton(): boolean {
    const [way, { depth, last }] = [this.#buttons.shift(), this.#state];
    if (!way) return false;
    if (depth + way < 0 || depth + way > last) return this.#pressNextButton();
    history[way < 0 ? "back" : "forward"]();
    return (this.#isPressing = true);
  }

  #tryAgain(): void {
    this.#isPressing = false;
    if (!this.#host) return this.#release?.();
    // The entries ahead may be gone, so they are made anew.
    this.#state = { ...this.#state, last: this.#state.depth, awaited: 0 };
    this.#correct();
  }

  #writeFragment(): void {
    if (location.hash.slice(1) !== this.#fragment)
      this.#entries.write("replaceState", this.#state.depth, urlWith(this.#fragment));
  }
}

export const createMirror = (): Mirror => new Mirror();
