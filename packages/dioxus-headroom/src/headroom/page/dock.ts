// Gives the dock the place that the bar would have as a plain element, so that nothing moves when
// the bar is inside it. See `style.css` for the elements.

import {
  ancestors,
  boxesIn,
  css,
  isOutOfFlow,
  isRendered,
  layoutParent,
  lengthOf,
  px,
  rect,
} from "../../bridge/page/shared/dom";
import { rulerFor } from "../../bridge/page/shared/geometry";
import { holdStill } from "../../bridge/page/shared/motion";
import type { BaseContext, Patches, Scroller } from "../../bridge/page/types";
import { headerChain } from "./header";
import type { Parts } from "./parts";

const SIDES = ["top", "right", "bottom", "left"];
const sides = (pattern: string): string[] => SIDES.map((side) => pattern.replace("*", side));

/** What places an item among its siblings. */
const PLACING =
  "order flex-grow flex-shrink flex-basis align-self justify-self grid-row-start grid-row-end grid-column-start grid-column-end float clear margin-top margin-bottom".split(
    " ",
  );
const ACROSS = ["margin-left", "margin-right"];

/** What a parent's selector, such as `.stack > * + *`, commonly gives its children. */
const FROM_PARENT = [
  ...PLACING,
  ...ACROSS,
  ...["padding-*", "border-*-width", "border-*-style", "border-*-color"].flatMap(sides),
  ..."width min-width max-width height min-height background-color".split(" "),
];

/** A smaller difference, in pixels, is rounding. */
const SLACK = 0.1;

type Values = Record<string, string>;

/**
 * `flow`: in the page's flow. `absolute`: out of it, in the bar's containing block. `cover`: the
 * rail covers that block, or the viewport, so that sliding it changes nothing about the header.
 */
export type Stance = "flow" | "absolute" | "cover";

export interface Fit {
  stance: Stance;
  /** The bar, and the app's header inside it. */
  chain: HTMLElement[];
}

function valuesOf(element: Element, properties: string[]): Values {
  const style = css(element);
  return Object.fromEntries(properties.map((name) => [name, style.getPropertyValue(name)]));
}

const differ = (a: number[], b: number[]): boolean => a.some((length, i) => Math.abs(length - b[i]!) > SLACK);

export function createDock(cx: BaseContext, parts: Parts): (scroller: Scroller, sticks: boolean) => Fit {
  const { slot, dock, rail, slide, bar, probe } = parts;
  const patches = cx.patches();
  const trial = cx.patches();
  let fit: Fit = { stance: "flow", chain: [bar] };
  let fitted = "";
  let frozen = false;
  // A frozen size does not follow the content, so no resize tells of a change.
  const content = new MutationObserver(() => {
    fitted = "";
    cx.remeasure();
  });
  cx.onDestroy(() => content.disconnect());

  /** With no box, an element tells `auto` and `50%` as they were written. */
  function authored(element: HTMLElement, properties: string[]): Values {
    const boxless = cx.patches();
    boxless.impose(element, "display", "contents");
    const values = valuesOf(element, properties);
    boxless.clear();
    return values;
  }

  /** The parent's selectors match the slot. Those for any descendant match the probe and the bar too. */
  function adoptFromParent(own: Values): void {
    const [given, anywhere] = [valuesOf(slot, FROM_PARENT), valuesOf(probe, FROM_PARENT)];
    const ownColor = css(bar).color;
    for (const name of FROM_PARENT) {
      const isUnset = own[name] === anywhere[name] || own[name] === ownColor;
      if (given[name] !== anywhere[name] && isUnset) patches.impose(bar, name, (own[name] = given[name]!));
    }
  }

  /** A header that asks for a share of the width means the parent's, not that of a bar that hugs it. */
  function widenForChild(own: Values): void {
    const [, child] = headerChain(bar);
    const wanted = child ?? (bar.childElementCount === 1 ? (bar.firstElementChild as HTMLElement) : undefined);
    if (wanted && own.width === "auto" && authored(wanted, ["width"]).width!.endsWith("%") && !isOutOfFlow(wanted)) {
      patches.set(dock, "width", "100%");
      patches.suggest(bar, "width", "-webkit-fill-available");
    }
  }

  /** Where the bar is, leaving out its sticking and sliding, and where that leaves the rest. */
  function layout(parent: Element, docked: boolean): number[] {
    const [own, outer] = [rect(bar), rect(parent)];
    const next = slot.nextElementSibling && rect(slot.nextElementSibling);
    const top = docked ? rect(dock).top : own.top;
    const after = next?.height ? [next.top - outer.top, next.left - outer.left, next.width] : [0, 0, 0];
    return [own.width, own.height, own.left - outer.left, top - outer.top, outer.width, outer.height, ...after];
  }

  function dockInFlow(own: Values): void {
    const parent = layoutParent(slot);
    const isItem = /flex|grid/.test(css(parent).display);
    if (isItem && bar.offsetWidth < parent.clientWidth) widenForChild(own);
    const plain = layout(parent, false);
    const around = ancestors(slot).map((box) => ({ box, width: rect(box).width, own: css(box).width }));
    const size = valuesOf(bar, ["width", "height"]);
    const isInline = css(bar).display.startsWith("inline");
    const { verticalAlign } = css(bar);

    for (const name of PLACING) patches.set(dock, name, `${own[name]}!important`);
    patches.set(slot, "@data-hr-docked", "");
    // The rail holds the bar's margins, and the dock has them again so that they collapse as before.
    patches.set(dock, "--hr-before", css(bar).marginTop);
    patches.set(dock, "--hr-after", css(bar).marginBottom);
    frozen = differ(plain, layout(parent, true));
    if (!frozen) return;

    // The bar's size came from its parent or siblings, as in a flex row.
    for (const name of ["width", "min-width", "max-width"]) patches.impose(bar, name, size.width!);
    for (const name of ACROSS) {
      patches.impose(bar, name, 0);
      patches.set(dock, name, `${own[name]}!important`);
    }
    for (const [name, value] of Object.entries({ "flex-grow": 0, "flex-shrink": 0, "flex-basis": "auto" }))
      patches.set(dock, name, `${value}!important`);
    patches.set(dock, "width", "max-content");
    if (isInline) patches.set(dock, "display", "inline-block!important");
    if (isInline) patches.set(dock, "vertical-align", verticalAlign);
    patches.set(slide, "display", "flex!important");
    if (differ([plain[1]!], [rect(bar).height])) {
      for (const name of ["height", "min-height", "max-height"]) patches.impose(bar, name, size.height!);
    }
    // An ancestor that hugs its content was as wide as the bar's content, even if the bar took a share of that.
    for (const { box, width, own: written } of around.reverse()) {
      if (!differ([width], [rect(box).width])) continue;
      for (const name of ["width", "min-width", "max-width"]) patches.impose(box, name, written);
    }
  }

  /** With no insets, a positioned element stays where it would have been in the flow. */
  function keepStaticPosition(left: number, top: number): void {
    patches.set(slide, "padding-left", `${px(Math.max(0, left - lengthOf(bar, "margin-left")))}!important`);
    patches.set(slide, "padding-top", `${px(Math.max(0, top - lengthOf(bar, "margin-top")))}!important`);
  }

  function dockOutOfFlow(isFixed: boolean, sticks: boolean): Stance {
    const { offsetLeft, offsetTop, offsetParent } = bar;
    const inBody = !isFixed && offsetParent === document.body && css(offsetParent).position !== "static";
    const [left, top] = inBody ? [lengthOf(bar, "left"), lengthOf(bar, "top")] : [offsetLeft, offsetTop];
    patches.set(slot, "@data-hr-docked", "");
    patches.set(dock, "@data-hr-out", "");
    if (isFixed || !sticks) patches.set(dock, "@data-hr-cover", isFixed ? "fixed" : "absolute");
    keepStaticPosition(left, top);
    return isFixed || !sticks ? "cover" : "absolute";
  }

  /** The bar keeps its box in the flow, and the fixed header in it keeps the viewport's. */
  function coverForChild(scroller: Scroller): void {
    const { left, right } = rect(bar);
    patches.set(dock, "height", css(dock).height);
    patches.set(dock, "width", frozen ? css(dock).width : null);
    patches.set(dock, "@data-hr-cover", "fixed");
    // The margins round an empty block collapse through it.
    if (!dock.offsetHeight) patches.set(dock, "display", "block!important");
    const top = rulerFor(dock, scroller).span().top + scroller.top;
    keepStaticPosition(left, top < innerHeight / 2 ? top : 0);
    const spare = rect(slide).right - right - lengthOf(bar, "margin-right");
    patches.set(slide, "padding-right", `${px(Math.max(0, spare))}!important`);
  }

  function refit(scroller: Scroller, sticks: boolean): void {
    const wrapped = slot.hasAttribute("data-hr-wrapped");
    // A transition that the app has just asked for must start before the trial holds it still.
    const { position } = css(bar);
    holdStill(trial, bar);
    if (position === "sticky") trial.impose(bar, "position", "static");
    patches.clear();
    frozen = false;
    fit = { stance: "flow", chain: [bar] };
    if (css(bar).display !== "none") {
      const own = authored(bar, FROM_PARENT);
      if (!wrapped) adoptFromParent(own);
      const header = (fit.chain = headerChain(bar)).at(-1)!;
      const placed = { left: rect(header).left, width: css(header).width };
      if (position === "fixed" || (position === "absolute" && !wrapped)) {
        fit.stance = dockOutOfFlow(position === "fixed", sticks);
      } else if (!wrapped) dockInFlow(own);
      if (header !== bar && css(header).position === "fixed") {
        coverForChild(scroller);
        fit.stance = "cover";
      } else if (header !== bar && isOutOfFlow(header)) keepAcross(patches, header, placed);
    }
    rect(bar);
    trial.clear();
  }

  /** All that a fit depends on. A bar with a row to itself needs little of it. */
  function circumstances(sticks: boolean): string {
    const parent = layoutParent(slot);
    const room = parent.clientWidth - lengthOf(parent, "padding-left") - lengthOf(parent, "padding-right");
    const hasOwnRow = !/flex|grid/.test(css(parent).display) || bar.offsetWidth >= room - 1;
    const isLive = !frozen && fit.stance === "flow" && hasOwnRow;
    const siblings = isLive ? [] : [bar, ...boxesIn(parent).filter((box) => box !== dock)];
    for (const box of isLive ? [] : [parent, ...siblings]) cx.observe(box);
    const header = headerChain(bar).at(-1)!;
    return JSON.stringify([
      [sticks, innerWidth, parent.clientWidth, isRendered(slot.parentElement!), slot.hasAttribute("data-hr-wrapped")],
      [bar, header, parent].map((element) => [element.className, element.getAttribute("style")]),
      valuesOf(bar, ["display", "position", "padding", ...PLACING]),
      [css(header).position, css(parent).display, valuesOf(slot, FROM_PARENT)],
      !isLive && [parent.clientHeight, siblings.map((box) => [box.offsetWidth, box.offsetHeight])],
    ]);
  }

  return (scroller, sticks) => {
    if (circumstances(sticks) !== fitted) {
      const wasFrozen = frozen;
      refit(scroller, sticks);
      if (frozen || wasFrozen) cx.remeasure();
      fitted = circumstances(sticks);
      content.disconnect();
      if (frozen) content.observe(bar, { subtree: true, childList: true, characterData: true });
    } else fit.chain = headerChain(bar);
    cx.observe(rail);
    return fit;
  };
}

/** An absolute header inside the bar now has the slide for its containing block. */
function keepAcross(patches: Patches, header: HTMLElement, { left, width }: { left: number; width: string }): void {
  if (!differ([left, parseFloat(width)], [rect(header).left, lengthOf(header, "width")])) return;
  patches.impose(header, "width", width);
  patches.impose(header, "right", "auto");
  patches.impose(header, "left", px(lengthOf(header, "left") + left - rect(header).left));
}
