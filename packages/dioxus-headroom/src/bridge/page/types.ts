// What the runtime and the widgets agree on. Each widget is bundled apart, so that an app
// downloads only those it uses; they share these types, and reach the runtime through `Context`.

import type { Edge, Level } from "../../generated/types/shared";
import { Phase } from "./phases";

/** A machine's entry point in the Rust core. */
export type Core = (instance: number, operation: number, a?: number, b?: number, c?: number, d?: number) => number;

/** A value on its way to Rust as numbers. */
export type Numeric = number | boolean | number[];

/** One instance of the machine with this name. Call it through `generated/types/core`. */
export interface Machine<Name extends string = string> {
  (operation: number, ...given: Numeric[]): number;
  readonly machine?: Name;
}

/** Carries a change to Rust. Kind 0 is the widget's values; its events are numbered from 1. */
export type Report = (id: number, kind: number, numbers: number[], text: string) => void;

export interface BaseWidget {
  /** Reads the layout and writes the result. It yields each phase that it waits for. */
  measure(): Generator<Phase> | void;
  /** A switch changed, or Rust began or ceased to read a per-frame value. */
  refresh?(): void;
  destroy?(): void;
}

/** A widget, as the runtime sees it. Its own types are in `generated/types/wire`. */
export type Factory = (cx: BaseContext) => BaseWidget & { commands?: object };

/** `null` withdraws a change. */
export type PatchValue = string | number | boolean | null;

/** Attribute and style changes that can be taken back. */
export interface Patches {
  /** `@name` is an attribute. Anything else is a property of `style`, for the kit's own elements only. */
  set(element: HTMLElement, name: string, value: PatchValue): void;
  /** Sets a CSS property by a rule that beats the app's. The element's `style` stays the app's. */
  impose(element: HTMLElement, property: string, value: PatchValue): void;
  /** Sets a CSS property by a rule that any of the app's beats. */
  suggest(element: HTMLElement, property: string, value: PatchValue): void;
  clear(): void;
}

/** A widget's way to the page. All that it adds through this is removed with it. */
export interface BaseContext<Options = unknown, Calls = unknown> extends Patches {
  readonly options: Options;
  /** Whether Rust is reading any per-frame value. */
  readonly isRead: boolean;
  readonly element: HTMLElement | null;
  readonly core: Calls;
  /** Whatever is open in the document, in order. Each closes for Escape, or returns false. */
  readonly layers: Set<() => boolean>;
  /** What widgets of different bundles offer each other. */
  readonly shared: { history?: SharedHistory; trackers: Set<SharedTracker> };
  // Only the generated code uses these three.
  readonly switches: number;
  publish(values: Numeric[], perFrameBits: number): void;
  emit(kind: number, numbers: Numeric[], texts: (string | string[])[]): void;
  /** Warns once for each message. */
  warn(message: string): void;
  /** The matches of a user's selector. Warns, naming the prop, if it is invalid or has none. */
  query(prop: string, selector: string, mayBeEmpty?: boolean): HTMLElement[];
  /** Whether a user's media query matches, measuring again when that changes. `null` if invalid. */
  media(prop: string, query: string): boolean | null;
  on<E extends Event>(
    target: EventTarget,
    type: string,
    listener: (event: E) => void,
    options?: AddEventListenerOptions,
  ): () => void;
  /** A restartable timer: call it with a delay, or with none to cancel. */
  timer(callback: () => void): (delay?: number) => void;
  patches(): Patches;
  onDestroy(cleanup: () => void): void;
  /** Asks for a new measure of every widget before the next paint. */
  remeasure(): void;
  /** Measures at once. Never call this during a measure. */
  measureNow(): void;
  /** Makes a change that is no reason to measure again. */
  unobserved(change: () => void): void;

  // These hold until the next measure, which declares them again.

  observe(element: Element): void;
  /** Watches an element's `class` and `style`, and the end of its animations, as well as its size. */
  observeStyle(element: Element): void;
  /** The scroller that `element` is in, or the page's main one. */
  locate(element: Element | null): Scroller;
  /** As `locate`, but prefers a large pane that the reader scrolls to a scroller that barely can. */
  locateReader(element: Element | null): Scroller;
  /** The scroller that is `element`. */
  scrollerOf(element: HTMLElement): Scroller;
  follow(scroller: Scroller, onScroll: ((position: number) => void) | null, onBars?: () => void): void;
}

export interface Scroller {
  /** For the window, the root element. */
  readonly element: HTMLElement;
  readonly isWindow: boolean;
  /** The viewport's height, the content's, and the viewport's top in the window, as last measured. */
  height: number;
  extent: number;
  top: number;
  /** The window's pixels in one of its own. */
  scale: number;
  snaps: boolean;
  /** Only in the measure for which the reader turned to it: its position before that scroll. */
  turnedAt?: number;
  /** While above 0, the kit is moving the page for the reader. */
  guides: number;
  /** While above 0, the reader can't scroll. */
  locks: number;
  /** Outermost first on each edge. */
  bars: BarView[];
  /** The duration and easing of the bars' last move. */
  timing: string;
  onScroll: ((position: number) => void)[];
  onBars: (() => void)[];
  /** From the top of the content, in a reversed pane too. */
  position(): number;
  /** Raises the app's `scroll-padding` on an edge to at least `length`. */
  reserve(edge: Edge, length: number): void;
  scrollTo(top: number, behavior?: ScrollBehavior): void;
  measure(): void;
  /** Sums a length over the bars that lie over the content on one edge. */
  total(edge: Edge, length: "cover" | "visible" | "height" | "reserved"): number;
}

/** What other widgets know of a bar. */
export interface BarView {
  readonly element: HTMLElement;
  readonly edge: Edge;
  readonly overContent: boolean;
  readonly hidden: boolean;
  /** Whether focus in it would make the browser scroll to clear the scroll padding. */
  readonly shunsPadding: boolean;
  /** How much of the scroller's edge to keep link targets and the like clear of. */
  reserved(): number;
  height(): number;
  cover(): number;
  visible(): number;
  /** Where in the content the side that faces it is, when shown. */
  innerEdge(position: number): number;
  /** Puts the bar at a level of its edge. Returns the level that is then free. */
  stack(free: Level): Level;
  /** Shows the bar, as the page is about to move for the reader. */
  show(): void;
}

/** The owner of the hash and the history. A fragment is as a URL spells it, with no `#`. */
export interface SharedHistory {
  /** Adds an entry within the route. The caller moves the page. */
  push(fragment: string): void;
  replace(fragment: string): void;
  /** Calls `land` again while pictures load, until the reader scrolls. */
  hold(land: () => void): void;
  /** The next new route starts where the reader last left it. */
  resume(): void;
}

/** What the history needs of a section tracker. */
export interface SharedTracker {
  /** None before its first measure. */
  scroller(): Scroller | undefined;
  /** The history has taken the page to this element. */
  arrivedAt(target: HTMLElement): void;
  /** The history is about to move the page, so any trip or choice ends. */
  release(): void;
}
