// The one section tracker: scroll spy, table of contents and navigator.

import { SectionsOp as Op } from "../generated/ops";
import { css, fragmentTarget, rect, SCROLL_IDLE } from "../shared/dom";
import { focusSection } from "../shared/focus";
import { contentLine } from "../shared/geometry";
import type { Context, Scroller, Widget } from "../types";
import { collect, describeAll, isHeading } from "./collect";
import { pagingWay } from "./keys";
import { createList } from "./list";
import { News, type SectionOptions } from "./options";
import { createSnap } from "./snap";
import { createTraveller } from "./travel";

export default function sections(cx: Context<SectionOptions>): Widget {
  const { core } = cx;
  const list = cx.element && createList(cx, cx.element, followLink);
  const traveller = createTraveller(cx);
  const snap = createSnap(cx.patches());
  const writeHashSoon = cx.timer(() => writeHash("replaceState", all[core(Op.Active)]));
  let all: HTMLElement[] = [];
  let scroller: Scroller;
  let chosen: HTMLElement | undefined;
  let described: string | undefined;
  let knownUrl = "";
  /** Between these, says the core, nothing changes. */
  let [quietFrom, quietUntil] = [0, 0];

  const view = (): [number, number, number] => [core(Op.Active), core(Op.FirstVisible), core(Op.EndVisible)];
  const values = (): number[] =>
    view()
      .map((value, i) => (i ? value : value + 1))
      .concat(+traveller.moving);
  const topOf = (element: Element, line = contentLine(scroller)): number =>
    line(rect(element).top) - parseFloat(css(element).scrollMarginTop);
  const clearance = (): number =>
    Math.max(scroller.total("top", "height"), parseFloat(css(scroller.element).scrollPaddingTop) || 0);
  const landing = (element: Element): number => core(Op.Landing, topOf(element), clearance());

  /** Returns whether the view changed. */
  function decide(position: number): number {
    const { offset, threshold, snap: snaps } = cx.options;
    const bars = scroller.total("top", "visible");
    const changed = core(Op.Update, position, bars, offset, !list || list.hasMarker || snaps ? threshold : NaN);
    // A bar that is leaving with the content moves the line in every frame.
    const reach = bars === scroller.total("top", "cover") ? scroller.height : 0;
    quietFrom = core(Op.QuietUntil, -reach);
    quietUntil = core(Op.QuietUntil, reach);
    return changed;
  }

  function show(): void {
    const [active, first, end] = view();
    list?.mark(active, first, end);
    snap.view(first, end);
    // A list that tells Rust nothing costs no message.
    if (!list || cx.options.reports) cx.publish(values());
  }

  function onScroll(position: number): void {
    traveller.onScroll(position);
    if ((position > quietFrom && position < quietUntil) || !decide(position)) return;
    if (all[core(Op.Active)] !== chosen) chosen = undefined;
    // Browsers limit how often the history may be written.
    if (cx.options.followHash) writeHashSoon(SCROLL_IDLE * 2);
    show();
  }

  function choose(element: HTMLElement | undefined): void {
    chosen = element;
    core(Op.Choose, element ? all.indexOf(element) : -1);
    if (!traveller.moving) core(Op.Land, scroller.position());
  }

  function writeHash(method: "pushState" | "replaceState", element: HTMLElement | undefined): void {
    if (element === (fragmentTarget(location.hash) ?? undefined)) return;
    const hash = element ? `#${encodeURIComponent(element.id)}` : "";
    try {
      history[method](method === "pushState" ? null : history.state, "", location.pathname + location.search + hash);
      knownUrl = location.href;
    } catch {
      // A sandboxed page has no history to write.
    }
  }

  function go(destination: () => number, element?: HTMLElement, instant = false): void {
    traveller.interrupt();
    const tell = (news: News, position: number): void => cx.emit(news, [element ? all.indexOf(element) : -1, position]);
    tell(News.Before, destination());
    // At once, so that a Tab on the way goes on from there.
    if (element && !instant) focusSection(element);
    traveller.go({
      scroller,
      destination,
      instant,
      onEnd(arrived) {
        choose(arrived ? element : undefined);
        decide(scroller.position());
        show();
        tell(arrived ? News.After : News.Interrupted, scroller.position());
      },
    });
    choose(element);
    decide(scroller.position());
    show();
    if (cx.options.followHash) writeHashSoon(SCROLL_IDLE * 2);
  }

  const goTo = (element: HTMLElement, instant?: boolean): void => go(() => landing(element), element, instant);

  function followLink(id: string): void {
    const element = all.find((section) => section.id === id);
    if (!element) return;
    writeHash("pushState", element);
    goTo(element);
  }

  /** Content rendered by script is too late for the browser's own jump to the URL's fragment. */
  function honourFragment(): void {
    const target = fragmentTarget(location.hash);
    if (knownUrl === location.href || !target || !all.includes(target)) return;
    knownUrl = location.href;
    const position = scroller.position();
    // Anywhere else is a position that the browser restored.
    if (!position || Math.abs(position - landing(target)) <= clearance() + 1) goTo(target, true);
  }

  cx.on(window, "hashchange", () => {
    const target = fragmentTarget(location.hash);
    if (target && all.includes(target) && knownUrl !== location.href) honourFragment();
  });

  cx.on<KeyboardEvent>(window, "keydown", (event) => {
    const way = cx.options.keyboardPaging && !scroller.locks ? pagingWay(event) : 0;
    const target = event.target as Element;
    if (!way || !(target.contains(scroller.element) || scroller.element.contains(target))) return;
    event.preventDefault();
    const position = core(Op.Page, scroller.position(), clearance(), way);
    const section = all[core(Op.At, position + clearance() + 1)];
    go(() => position, section && Math.abs(landing(section) - position) < 1 ? section : undefined);
  });

  // Dioxus changes a heading's words without adding or removing a node.
  const texts = new MutationObserver((records) => {
    if (records.some(({ target }) => target.parentElement?.closest("h1,h2,h3,h4,h5,h6"))) cx.remeasure();
  });
  texts.observe(document, { characterData: true, subtree: true });

  return {
    destroy: () => texts.disconnect(),

    command({ do: verb, value, text }) {
      if (verb === "position") return go(() => core(Op.Landing, value, 0));
      const index = verb === "step" ? core(Op.Active) + value : value;
      const element = verb === "id" ? document.getElementById(text) : all[index];
      if (element) goTo(element);
      else if (verb !== "step") cx.warn(`\`go_to\` found no such target: ${verb === "id" ? text : value}`);
    },

    *measure() {
      yield;
      all = collect(cx);
      const [first, last] = [all[0], all.at(-1)];
      scroller = cx.locate(first ?? null);
      if (last) cx.locate(last);
      const line = contentLine(scroller);
      const tops = all.map((element) => topOf(element, line));
      // A heading's section runs to the next heading, or to the end of the text.
      const body = last?.closest("article,main,[role=main]");
      const end = body && !body.contains(scroller.element) ? line(rect(body).bottom) : scroller.extent;
      core(Op.Reset, scroller.height, scroller.extent);
      all.forEach((element, i) =>
        core(Op.Push, tops[i], isHeading(element) ? (tops[i + 1] ?? end) : line(rect(element).bottom)),
      );
      list?.measure(all, scroller);
      choose(chosen);
      cx.follow(scroller, onScroll, () => decide(scroller.position()) && show());
      yield;
      snap.measure(cx.options.snap ? all : [], scroller);
      decide(scroller.position());
      const { levels, text } = describeAll(all);
      if (text + levels !== described) cx.emit(News.List, [...values(), ...levels], text);
      described = text + levels;
      show();
      honourFragment();
    },
  };
}
