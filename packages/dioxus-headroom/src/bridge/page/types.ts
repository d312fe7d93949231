// What the runtime and the widgets agree on. A widget reaches the runtime only through its context.

import type { Edge, Level, Place, Prospect } from "../../generated/types/shared";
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

/**
 * Carries a change to Rust. `kind` is a `ReportKind`, or the number of one of the widget's events. `mayCallApp` says
 * that a callback of the app's may run for it.
 */
export type Report = (id: number, kind: number, numbers: number[], text: string, mayCallApp?: boolean) => void;

export interface BaseWidget {
  /** Reads the layout and writes the result. It yields each phase that it waits for. */
  measure(): Generator<Phase> | void;
  /**
   * Something round it changed its height or its children, and layout is done. Catches up cheaply
   * and returns true, or returns false to be measured. With none, it is measured.
   */
  adjust?(): boolean;
  /** A switch changed, or Rust began or ceased to read a per-frame value. */
  refresh?(): void;
  /** Sends its values, and does nothing else. A widget with per-frame values, or whose handle is in context, needs this. */
  publish?(): void;
  destroy?(): void;
}

/** A widget, as the runtime sees it. Its own types are in `generated/types/wire`. */
export interface Factory {
  (cx: BaseContext): BaseWidget & { commands?: object };
  /** Whether all the widgets of this kind are measured whenever one of them is measured, mounts or unmounts. */
  together?: boolean;
}

/** The exports of a widget's script. */
export interface WidgetScript {
  default: Factory;
}

export interface ScrollerSearch {
  /** Names the scroller, unless it is empty or bad. By default it is the widget's `scroller` option. */
  selector?: string;
  /** Prefers a large pane that the reader scrolls to an enclosing scroller that barely can scroll. */
  followsReader?: boolean;
  /** For a widget that needs neither its own place nor the content's height, and so pays nothing when they change. */
  ignoresLayout?: boolean;
}

/** What a selector matched. */
export interface Matches {
  selector: string;
  found: Element[];
  /** Where other matches could appear. */
  scope?: Node;
  attributes?: string[];
  /** Hears of each node in there whose children change without changing the matches. */
  onOther?(parent: Node): void;
}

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
  /** No other widget in the page has this. */
  readonly id: number;
  readonly options: Options;
  /** Whether Rust is reading any per-frame value. */
  readonly isRead: boolean;
  /** Whether anything in Rust has asked for the widget's values. */
  readonly isWanted: boolean;
  readonly element: HTMLElement | null;
  readonly core: Calls;
  /** In the order of opening. */
  readonly layers: Set<Layer>;
  /** What widgets of different bundles offer each other. */
  readonly shared: {
    history?: SharedHistory;
    /** In a webview, the owner of the system's Back. It hears the event, and says whether it is the kit's business alone. */
    keepsTraversal?: (event: Event) => boolean;
    trackers: Set<SharedTracker>;
    feeds: Set<SharedFeed>;
    keepers: Set<SharedKeeper>;
  };
  /** Calls `create` once in the document's life, and gives every widget that same result. */
  once<T>(create: () => T): T;
  // Only the generated code uses these three.
  readonly switches: number;
  publish(values: Numeric[], perFrameBits: number): void;
  emit(kind: number, numbers: Numeric[], texts: (string | string[])[]): void;
  /** Warns once for each message. */
  warn(message: string): void;
  /** The matches of a user's selector, which it also observes. Warns, naming the prop, if it is invalid or has none. */
  query(prop: string, selector: string, options?: { mayBeEmpty?: boolean } & Pick<Matches, "onOther">): HTMLElement[];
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
  /** Asks for a new measure of this widget before the next paint. */
  remeasure(): void;
  remeasureAll(): void;
  /** Measures every widget at once. Never call this during a measure. */
  measureNow(): void;
  /** Makes a change that is no reason to measure again. */
  unobserved(change: () => void): void;

  // These hold until the next measure, which declares them again.

  untilMeasure(undo: () => void): void;
  /** Measures again when an element's size changes. */
  observe(element: Element): void;
  /** Measures again when an element's width changes. A change of its height calls `adjust`. */
  observeWidth(element: Element): void;
  /** Measures again when any node comes or goes inside the element. */
  observeTree(element: Node): void;
  observeMatches(matches: Matches): void;
  /** Watches an element's attributes, and the end of its animations, as well as its size. */
  observeStyle(element: Element): void;
  /** Calls `adjust` when the element may have moved, or its scroller's content has changed its height. */
  observePlace(element: Element): void;
  /** The scroller that the app named, or else the one that `element` is in, or else the page's main one. */
  findScroller(element: Element | null, search?: ScrollerSearch): Scroller;
  /** The scroller that a selector names. None if that is empty, or, with a warning, bad. */
  namedScroller(selector: string): Scroller | undefined;
  /** The scroller that is `element`. */
  scrollerOf(element: HTMLElement): Scroller;
  /** `onBars` is called when a bar on that scroller has moved. */
  follow(scroller: Scroller, onScroll: ((position: number) => void) | null, onBars?: () => void): void;
}

/** The window, or an element that scrolls. */
export interface Scroller {
  /** For the window, the root element. */
  readonly element: HTMLElement;
  readonly isWindow: boolean;
  /** The viewport's height, the content's, and the viewport's top in the window, as last measured. */
  height: number;
  extent: number;
  top: number;
  /** The scale: how many of the window's pixels one pixel of the scroller takes. */
  scale: number;
  snaps: boolean;
  /** Set only in the measure that the reader caused by starting to scroll this one in place of another. */
  positionBeforeSwitch?: number;
  /** Counts the scrolls that the kit is making, which bars must not take for the reader's. */
  autoScrolls: number;
  /** Counts the scroll locks on it. */
  locks: number;
  /** Outermost first on each edge. */
  bars: BarView[];
  readonly boxes: Set<BoxView>;
  /** The `FollowEnd` in it. */
  follower?: SharedFollower;
  /** Set while the kit brings the reader to a place. It says whether a `FollowEnd` there should follow. */
  opensAtEnd?: boolean;
  /** The position at the last scroll event. */
  heard: number;
  /** The duration and easing of the bars' last move. */
  timing: string;
  readonly onScroll: Set<(position: number) => void>;
  readonly onBars: Set<() => void>;
  /** From the top of the content, in a reversed pane too. */
  position(): number;
  /** How much of an edge the bars and the sticky boxes take from what is revealed. */
  room(edge: Edge, reveal: Reveal): number;
  /**
   * Raises the app's `scroll-padding` to that room, or with `null` removes all the padding. The default target is the
   * last one.
   */
  pad(reveal?: Reveal | null): void;
  /** The app's own `scroll-padding`. */
  readonly ownPadding: Record<Edge, string>;
  scrollTo(top: number, behavior?: ScrollBehavior): void;
  measure(): void;
  /** Sums a length over the bars that lie over the content on one edge. */
  total(edge: Edge, length: "cover" | "visible" | "height"): number;
}

/** Something that the browser is about to scroll into view. */
export interface Reveal {
  /** None if it could be any element. */
  target?: Element;
  /** Whether the page will stay near where it is, so that a hidden bar will not come back. */
  stays?: boolean;
}

/** A bar or a sticky box. */
interface Cover {
  readonly element: HTMLElement;
  /** Whether it keeps its place in the view as the page scrolls. */
  isStuck(): boolean;
}

/** What other widgets know of a sticky box. */
export interface BoxView extends Cover {
  /** How far from an edge it would cover `target`, inside bars that take `bars`. */
  room(edge: Edge, bars: number, target?: Element): number;
}

/** What other widgets know of a bar. */
export interface BarView extends Cover {
  readonly edge: Edge;
  readonly overContent: boolean;
  readonly hidden: boolean;
  /** How much of the scroller's edge to keep link targets and the like clear of. */
  reserved(pageStays: boolean): number;
  height(): number;
  /** How much of the content it covers once it has finished moving. */
  cover(): number;
  /** How much of it is in view at this scroll position. */
  visible(): number;
  /** Where the bar's inner side is in the content, when the bar is shown. */
  innerEdge(position: number): number;
  /** Puts the bar just inside those before it on its edge. Returns where the next one goes. */
  stack(free: Level): Level;
  /** Shows the bar, as the page is about to move for the reader. If it `hasMoved` already, the bar does not slide. */
  show(hasMoved?: boolean): void;
}

/** An open menu, drawer or sheet. */
export interface Layer {
  /** Closes it for Escape, or returns false. */
  escape(): boolean;
  /** Whether the system's Back would close it. When that changes, the history must `review`. */
  takesBack(): boolean;
  back(): void;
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
  /** A tracker has another scroller, a feed has news, a layer has come or gone, or the page has been locked. */
  review(): void;
  /** Whether it is holding the page at a place. */
  isRestoring(): boolean;
  /** The current entry. None while the page still shows the route of the last. */
  entry(): SharedEntry | undefined;
}

/** What other widgets keep with a history entry. */
export interface SharedEntry {
  readonly address: { path: string };
  /** The address of the `TabBar`'s tab that it belongs to. */
  tab?: string;
  /** The places of its `KeepPlace`, by name. They are not stored. */
  kept?: Map<string, Place>;
}

/** What the history and the feeds need of a `KeepPlace`. */
export interface SharedKeeper {
  /** None before its first measure. */
  readonly scroller?: Scroller;
  readonly isRestoring: boolean;
  /** Whether its content has been swapped, and it has yet to move the page for that. */
  hasNewName(): boolean;
  /** Takes the new name, and leaves the move to the history. */
  giveWay(): void;
  /** A feed has news. */
  review(): void;
}

/** What other widgets need of a `FollowEnd`. */
export interface SharedFollower {
  /** None while its content is out of the page, or hidden. */
  readonly isFollowing: boolean | undefined;
  /** Goes to the end if it is following. Call with the scroller freshly measured. */
  keepUp(): void;
  /** The page has been moved to keep the reader's row still, which is no scroll of theirs. */
  carry(): void;
  /** The reader has come to a new place, and `opensAtEnd` says what it is to do. */
  restart(): void;
}

/** What the history needs of a `LoadMore`, to bring back the rows up to a place. */
export interface SharedFeed {
  readonly element: HTMLElement;
  /** None before its first measure. */
  readonly scroller?: Scroller;
  readonly edge: Edge;
  readonly isBusy: boolean;
  /** Whether it is at the top of its list, and rows may be about to come there. */
  readonly addsAbove: boolean;
  prospect(): Prospect;
  /** How many milliseconds are left of the pause after a call that failed or added nothing. */
  pause(): number;
  /** Calls the app, wherever the reader is. */
  load(): void;
}

/** What the history needs of a section tracker. */
export interface SharedTracker {
  /** None before its first measure. */
  scroller(): Scroller | undefined;
  /** The history has taken the page to this element. */
  arrivedAt(target: HTMLElement): void;
  /** The history is about to move the page, so the tracker stops any scroll of its own. */
  release(): void;
}
