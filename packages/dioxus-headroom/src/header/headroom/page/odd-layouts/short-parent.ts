// A sticky box may not take its margin box out of its parent. A vast negative margin lifts that limit, and the room
// that it takes away is given back to the parent and to the bar's siblings.

import {
  ancestors,
  type BaseContext,
  boxesIn,
  contentLine,
  css,
  isOutOfFlow,
  layoutParent,
  lengthOf,
  type Patches,
  px,
  rect,
  ROUNDING,
  rulerFor,
  type Scroller,
  type Styles,
  withoutTransitions,
} from "../../../../bridge/page";
import type { Change, Limits, Override } from "./override";
import type { Positioning } from "../positioning";
import type { Situation } from "../situation";

/** A smaller difference, in pixels, is rounding. */
const SLACK = 0.05;
/** Margins that collapse take a few tries to get right. */
const MOST_TRIES = 10;

interface Reach {
  /** How far the bar must be able to go past the top and the bottom of its parent, in its own pixels. */
  up: number;
  down: number;
  /** The scale: how many of the scroller's pixels one pixel of the bar takes. */
  unit: number;
  /** What else will be imposed on the bar. */
  styles: Styles;
}

const isItem = (box: Element): boolean => /flex|grid/.test(css(layoutParent(box)).display);

/** A reach that is longer than the page, and stays the same while the page grows a little. */
export const reachOf = (scroller: Scroller): number =>
  2 ** Math.ceil(Math.log2(2 * (scroller.extent + scroller.height)));

/** Call while the bar is not stuck. `covered` is how much of the edge it may cover, with the bars further out. */
export function findParentOverride(
  cx: BaseContext,
  situation: Situation,
  positioning: Positioning,
  covered: number,
  onStale: () => void,
): Override[] {
  const { box, scroller, edge, ruler } = situation;
  const parent = layoutParent(box);
  // A scroller is as long as all its content.
  if (parent === scroller.element) return [];
  const spare = (side: string): number =>
    (lengthOf(box, `margin-${side}`) + lengthOf(parent, `padding-${side}`)) * ruler.unit;
  const [above, below, parentRuler] = [spare("top"), spare("bottom"), rulerFor(parent, scroller)];
  // The browser may scroll ahead of the script, so the override starts early. But it would move lines of text in the
  // parent, so with those it waits until they are out of view.
  const hasText = [...parent.childNodes].some((node) =>
    node instanceof Element ? css(node).display === "inline" : node instanceof Text && node.data.trim(),
  );
  const headStart = hasText ? 0 : scroller.height / 2;

  function survey(): Limits | undefined {
    const { height: view, extent } = scroller;
    const span = parentRuler.span();
    const [top, bottom] = [span.top + above, span.top + span.height - below];
    if (edge === "top")
      return bottom - covered < extent - view - ROUNDING ? [-Infinity, bottom - covered - headStart] : undefined;
    const isLate = top + covered > view + ROUNDING;
    // A bottom bar that ends the page rests in its own place there, above any margin.
    const isEarly = extent - bottom > (extent > view ? covered : ROUNDING);
    if (isLate || isEarly)
      return [isLate ? top + covered - view + headStart : -Infinity, isEarly ? bottom - view - headStart : Infinity];
  }

  function plan(): Change[] {
    const far = reachOf(scroller) / ruler.unit;
    const reach = { up: survey()![0] > -Infinity ? far : 0, down: far, unit: ruler.unit, styles: positioning.rules };
    return planReach(cx, box, scroller, reach, onStale);
  }

  return [{ element: parent, survey, plan }];
}

interface Trial {
  trial: Patches;
  changes: Change[];
  /** Makes a change, and keeps it in `changes`. */
  change(...change: Change): void;
  /** Returns a function that gives how far an edge of a box is from where it is now. */
  mark(box: Element, side?: "top" | "bottom"): () => number;
  /** Changes a margin until `gap` is closed. */
  nudge(box: HTMLElement, property: string, gap: () => number): void;
}

function createTrial(cx: BaseContext, scroller: Scroller, unit: number): Trial {
  const trial = cx.patches();
  const changes: Change[] = [];

  function change(...given: Change): void {
    trial.impose(...given);
    changes.push(given);
  }

  return {
    trial,
    changes,
    change,
    mark(box, side = "top") {
      const place = (): number => contentLine(scroller)(rect(box)[side]) / unit;
      const before = place();
      return () => before - place();
    },
    nudge(box, property, gap) {
      let [margin, last, stride] = [lengthOf(box, property), 0, 1];
      for (let tries = 0; tries < MOST_TRIES && Math.abs(gap()) > SLACK; tries++) {
        stride = gap() === last ? stride * 2 : 1;
        change(box, property, px((margin += stride * (last = gap()))));
      }
    },
  };
}

/** The changes that give a bar its reach and move nothing else, found by trying them. Call while it is not stuck. */
function planReach(
  cx: BaseContext,
  bar: HTMLElement,
  scroller: Scroller,
  { up, down, unit, styles }: Reach,
  onStale: () => void,
): Change[] {
  const { trial, changes, change, mark, nudge } = createTrial(cx, scroller, unit);
  const parent = layoutParent(bar);
  const wasOutOfFlow = isOutOfFlow(bar);
  const isRow = isItem(bar) && !/flex column/.test(`${css(parent).display} ${css(parent).flexDirection}`);
  const children = boxesIn(parent).filter((box) => css(box).display !== "inline");
  const next = children.slice(children.indexOf(bar) + 1).find((box) => box.offsetHeight && !isOutOfFlow(box));
  // Otherwise the next box's margin makes up for the bar's, and a long parent is left to follow its content.
  const holdsParent = isRow || !next || parent.scrollHeight <= scroller.height;
  const boxes = holdsParent ? children : [bar, next];

  function tryOut(): void {
    const position = scroller.position();
    const places = boxes.map((box) => ({ box, gap: mark(box), height: lengthOf(box, "height") }));
    const parentGap = mark(parent);
    const beyond = [parent, ...ancestors(parent, scroller.element)].map((box) =>
      box.nextElementSibling ? mark(box.nextElementSibling) : mark(box.parentElement!, "bottom"),
    );
    // An item that its own parent stretches must go on being stretched.
    const shown = lengthOf(parent, "height");
    trial.suggest(parent, "height", isItem(parent) ? "fit-content" : null);
    const height = px(Math.min(shown, lengthOf(parent, "height")));
    trial.clear();
    const [above, below] = [lengthOf(bar, "margin-top"), lengthOf(bar, "margin-bottom")];
    const follower = next ? lengthOf(next, "margin-top") : 0;

    // No layout may come between these changes, because the page would then be too short for its position.
    if (holdsParent) change(parent, isItem(parent) ? "min-height" : "height", height);
    for (const name in styles) trial.impose(bar, name, styles[name]!);
    if (isRow) for (const box of boxes) change(box, "align-self", "start");
    if (holdsParent && isItem(bar)) change(parent, isRow ? "align-content" : "justify-content", "start");
    // Keeps the margin from collapsing out through the parent's top.
    if (up) change(parent, "column-span", "all");
    if (up) change(bar, "margin-top", px(above - up));
    change(bar, "margin-bottom", px(below - down));
    if (next && !isRow) change(next, "margin-top", px(follower + up + down));

    nudge(parent, "margin-top", parentGap);
    // Twice, as one box may take the room that another gives up.
    for (const { box, gap, height: own } of [...places, ...places]) {
      const growth = lengthOf(box, "height") - own;
      if (Math.abs(growth) > SLACK) change(box, growth > 0 ? "max-height" : "min-height", px(own));
      if (box !== bar || !(up || wasOutOfFlow)) nudge(box, "margin-top", gap);
    }
    // A margin that collapsed out through the parent's bottom no longer does.
    const moved = beyond.find((gap) => Math.abs(gap()) > SLACK);
    if (moved) nudge(parent, "margin-bottom", moved);
    trial.clear();
    if (scroller.position() !== position) scroller.scrollTo(position);
  }

  withoutTransitions(cx, [parent, ...boxes], tryOut);
  for (const box of holdsParent ? [parent, ...boxes] : []) cx.observeStyle(box);
  // With a margin gone or out of place the page would collapse, so this can't wait for the next frame.
  const observer = new MutationObserver(onStale);
  for (const box of [bar, next ?? bar]) observer.observe(box.parentNode!, { childList: true });
  if (!holdsParent) observer.observe(next, { attributeFilter: ["class", "style", "hidden"] });
  cx.untilMeasure(() => observer.disconnect());
  // Only the last value of each counts.
  return changes.filter(([element, name], i) => changes.findLastIndex(([e, n]) => e === element && n === name) === i);
}
