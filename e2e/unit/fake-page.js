// A page with a real tree and a made-up layout: each element is a block as tall as its `height` or its children, and an
// `absolute` or `fixed` one is at its `top`. The window is 1000 by 800.

import { Window } from "happy-dom";

const STYLE = {
  display: "block",
  position: "static",
  visibility: "visible",
  opacity: "1",
  overflow: "visible",
  overflowY: "visible",
};
const GLOBALS = ["document", "Element", "HTMLElement", "Node", "NodeFilter", "Text"];

/** Makes `markup` the page. Gives its scroller, and `read`, the elements whose box or attributes have been read. */
export function fakePage(markup) {
  const window = new Window();
  for (const name of GLOBALS) globalThis[name] = window[name];
  Object.assign(globalThis, { innerWidth: 1000, innerHeight: 800, scrollY: 0, getComputedStyle: styleOf });
  Object.assign(document, { getAnimations: () => [], createTreeWalker });
  document.body.innerHTML = markup;

  const read = new Set();
  let boxes;
  const boxOf = (element) => (boxes ??= layOut()).get(element);
  const define = (name, get) => Object.defineProperty(HTMLElement.prototype, name, { get, configurable: true });
  define("clientWidth", () => innerWidth);
  for (const name of ["clientHeight", "scrollHeight"]) define(name, () => 0);
  const { getAttribute } = Element.prototype;
  Object.assign(HTMLElement.prototype, {
    checkVisibility: undefined,
    getAttribute(name) {
      if (name === "id") read.add(this);
      return getAttribute.call(this, name);
    },
    getClientRects() {
      return boxOf(this) ? [this.getBoundingClientRect()] : [];
    },
    getBoundingClientRect() {
      read.add(this);
      const { top = 0, height = 0, left = 0, width = 0, isFixed } = boxOf(this) ?? {};
      const shown = top - (isFixed ? 0 : scrollY);
      return { top: shown, bottom: shown + height, height, left, right: left + width, width };
    },
  });

  const scroller = {
    element: document.documentElement,
    isWindow: true,
    height: 800,
    top: 0,
    scale: 1,
    autoScrolls: 0,
    measure: () => void (scroller.extent = boxOf(document.documentElement).height),
    position: () => scrollY,
    scrollTo: (top) => void (globalThis.scrollY = top),
    total: () => 0,
  };
  /** Makes a change, and lays the page out again. */
  function change(act) {
    act();
    boxes = undefined;
    scroller.measure();
    read.clear();
  }
  change(() => {});
  return { scroller, read, change, find: (selector) => document.querySelector(selector) };
}

/** The one in happy-dom 21 skips elements on its way backwards. */
function createTreeWalker(root) {
  const lastIn = (element) => (element.lastElementChild ? lastIn(element.lastElementChild) : element);
  const after = (element) => (element === root ? null : (element.nextElementSibling ?? after(element.parentElement)));
  const before = ({ previousElementSibling: sibling, parentElement }) => (sibling ? lastIn(sibling) : parentElement);
  const go = (element) => element && (walker.currentNode = element);
  const walker = {
    nextNode: () => go(walker.currentNode.firstElementChild ?? after(walker.currentNode)),
    previousNode: () => walker.currentNode !== root && go(before(walker.currentNode)),
  };
  return walker;
}

function styleOf(element) {
  const declared = (element.getAttribute("style") ?? "")
    .split(";")
    .filter(Boolean)
    .map((rule) => rule.split(":"));
  const inherited = element.parentElement ? { visibility: styleOf(element.parentElement).visibility } : {};
  const style = { ...STYLE, ...inherited, ...Object.fromEntries(declared) };
  if (element.localName === "dialog" && !element.hasAttribute("open")) style.display = "none";
  return { ...style, getPropertyValue: (name) => style[name] ?? "" };
}

function layOut() {
  const boxes = new Map();
  function place(element, flowTop, isInFixed) {
    const { display, position, top, left = 0, height } = styleOf(element);
    if (display === "none" || element.localName === "head") return 0;
    const isInFlow = !/absolute|fixed/.test(position);
    const box = { top: isInFlow ? flowTop : parseFloat(top), left: parseFloat(left), width: innerWidth };
    box.isFixed = isInFixed || position === "fixed";
    let filled = 0;
    for (const child of element.children) filled += place(child, box.top + filled, box.isFixed);
    boxes.set(element, { ...box, height: height ? parseFloat(height) : filled });
    return isInFlow ? boxes.get(element).height : 0;
  }
  place(document.documentElement, 0, false);
  return boxes;
}
