// The scrollers whose positions belong to a history entry. Their names are the same from one route to the next.

import {
  ASIDE,
  isRendered,
  isScrollContainer,
  offsetOf,
  overflows,
  rect,
  root,
  ROUNDING,
  type Scroller,
} from "../../../bridge/page";
import { isVisible } from "../../../bridge/page/sight";
import type { Place } from "../../../generated/types/shared";
import type { Context } from "../../../generated/types/wire/owner";
import type { ReadersPlace } from "../../journal";
import { isTrail } from "../../place/landmark";
import { chainTo, follow, trailOf } from "../../place/trail";

/** A pane that takes up more than this share of the window has no room beside it for another page. */
const MAIN_SHARE = 0.6;
/** How many of the panes that the reader has scrolled are remembered. */
const MOST_SCROLLED = 8;
const UNNAMED = "pane ";

export type Panes = Map<string, Scroller>;

export const placeOf = (scroller: Scroller): Place => ({ position: offsetOf(scroller), extent: scroller.extent });

/** Whether it is named by `data-scroll-key`. */
export const isKeyed = (name: string): boolean => name.startsWith("key ");

const nameOf = (pane: Element): string => UNNAMED + JSON.stringify(trailOf(chainTo(pane, root())));

function paneNamed(name: string): HTMLElement | undefined {
  try {
    const trail: unknown = name.startsWith(UNNAMED) && JSON.parse(name.slice(UNNAMED.length));
    const pane = isTrail(trail) ? follow(trail, root())[trail.length - 1] : undefined;
    return pane && isRendered(pane) && isScrollContainer(pane) ? (pane as HTMLElement) : undefined;
  } catch {
    // A name may have come from storage.
  }
}

function fillsWindow({ element, isWindow }: Scroller): boolean {
  const { width, height } = rect(element);
  return isWindow || width * height > MAIN_SHARE * innerWidth * innerHeight;
}

/** Whether it may be a list beside the routes, or a hidden tab. A step then moves it only if it replaces its content. */
export const mayStay = (name: string, scroller: Scroller): boolean =>
  name.startsWith(UNNAMED) && !(fillsWindow(scroller) && isVisible(scroller.element, {}));

export function sidewaysOf({ element }: Scroller): ReadersPlace["sideways"] {
  const left = element.scrollLeft;
  return left ? [left, element.clientWidth, element.scrollWidth] : undefined;
}

/** Returns whether it got there. At another width, as after a turn, it goes the same part of the way. */
export function moveSideways({ element }: Scroller, sideways: ReadersPlace["sideways"]): boolean {
  const [left, width, fullWidth] = sideways ?? [0, 0, 0];
  const wanted = left && width !== element.clientWidth ? (left * element.scrollWidth) / fullWidth : left;
  if (Math.abs(element.scrollLeft - wanted) >= 1) element.scrollTo({ left: wanted, behavior: "instant" });
  return Math.abs(wanted) <= element.scrollWidth - element.clientWidth + ROUNDING;
}

export class PaneFinder {
  readonly #cx: Context;
  /** The names of the tall panes that have been scrolled. */
  #scrolled: string[] = [];
  #heard = new WeakSet<Element>();

  constructor(cx: Context) {
    this.#cx = cx;
  }

  /** Any element has scrolled. Returns whether it is a pane that was not known. */
  hear(element: Element, known: Panes): boolean {
    if (this.#heard.has(element) || !this.#heard.add(element)) return false;
    if (element.closest(ASIDE) || element.clientHeight * 2 < innerHeight || !overflows(element)) return false;
    this.#remember(element);
    return ![...known.values()].some((scroller) => scroller.element === element);
  }

  /** Call in a measure. `saved` are the names that the entry has places for. */
  find(keyed: HTMLElement[], saved: string[]): Panes {
    const [cx, panes]: [Context, Panes] = [this.#cx, new Map()];
    const { restoring } = cx.options;
    const add = (name: string, scroller?: Scroller): unknown =>
      scroller && !panes.has(name) && ![...panes.values()].includes(scroller) && panes.set(name, scroller);
    const addNamed = (name: string, pane = paneNamed(name)): unknown => pane && add(name, cx.scrollerOf(pane));
    this.#heard = new WeakSet();
    add("window", cx.scrollerOf(root()));
    if (restoring) {
      for (const pane of keyed) {
        cx.observeWidth(pane);
        if (isRendered(pane)) add(`key ${pane.dataset.scrollKey}`, cx.scrollerOf(pane));
      }
      const main = cx.findScroller(null, { selector: restoring.scroller, followsReader: true });
      if (restoring.scroller) add("main", main);
      for (const name of saved) addNamed(name);
      if (fillsWindow(main)) add("main", main);
      for (const name of this.#scrolled) addNamed(name);
      if (!main.isWindow) add(saved.includes("main") ? "main" : this.#remember(main.element), main);
    }
    for (const { scroller } of cx.shared.trackers) {
      const element = scroller()?.element;
      if (element?.isConnected) add(restoring ? "sections" : "main", cx.scrollerOf(element));
    }
    return panes;
  }

  /** Returns its name. */
  #remember(pane: Element): string {
    const name = nameOf(pane);
    this.#scrolled = [name, ...this.#scrolled.filter((other) => other !== name)].slice(0, MOST_SCROLLED);
    return name;
  }
}
