// Small questions about elements and their boxes.

import { ROUNDING } from "../../../generated/types/shared";

export const root = (): HTMLElement => document.documentElement;

export const css = (element: Element): CSSStyleDeclaration => getComputedStyle(element);

export const rect = (element: Element): DOMRect => element.getBoundingClientRect();

export const isRendered = (element: Element): boolean => element.getClientRects().length > 0;

/** The elements that lie over the page when they are open. `openOverlays` finds the open ones. */
export const OVERLAY = "dialog,[popover],[role=dialog],[role=alertdialog],[aria-modal=true]";

/** These elements are not the page's content, however large they are. */
export const ASIDE = `${OVERLAY},[role=menu],[role=listbox],textarea,select,pre,code,nav,aside`;

export const REDUCED_MOTION = "(prefers-reduced-motion: reduce)";

export const prefersReducedMotion = (): boolean => matchMedia(REDUCED_MOTION).matches;

export const smoothUnlessReduced = (): ScrollBehavior => (prefersReducedMotion() ? "instant" : "smooth");

/** The ancestors inside `limit`, nearest first. */
export function ancestors(element: Element, limit: Element = root()): HTMLElement[] {
  const found: HTMLElement[] = [];
  for (let next = element.parentElement; next && next !== limit; next = next.parentElement) found.push(next);
  return found;
}

/** These nodes and all their ancestors. An ancestor that several share is visited once. */
export function withAncestors<T extends Node>(nodes: Iterable<T>): Set<T | Element> {
  const found = new Set<T | Element>();
  for (const node of nodes)
    for (let next: T | Element | null = node; next && !found.has(next); next = next.parentElement) found.add(next);
  return found;
}

/** The elements that make boxes in `element`'s place: itself, or its children if it makes none. */
export function boxesOf(element: Element): HTMLElement[] {
  const { display } = css(element);
  return display === "contents" ? boxesIn(element) : display === "none" ? [] : [element as HTMLElement];
}

export const boxesIn = (parent: Element): HTMLElement[] => [...parent.children].flatMap(boxesOf);

/** The nearest ancestor that makes a box. */
export const layoutParent = (element: Element): HTMLElement =>
  ancestors(element).find((ancestor) => css(ancestor).display !== "contents") ?? root();

export const isOutOfFlow = (element: Element): boolean => /fixed|absolute/.test(css(element).position);

/** A property's value in pixels, or 0 if it is none. */
export const lengthOf = (element: Element, property: string): number =>
  parseFloat(css(element).getPropertyValue(property)) || 0;

/** The body hands its overflow to the window, unless the root has its own. */
export const scrollsAsWindow = (element: Element): boolean =>
  element === root() || (element === document.body && css(root()).overflow === "visible");

/** Whether `position: sticky` inside `element` binds to it. */
export const isScrollContainer = (element: Element): boolean =>
  /auto|scroll|hidden/.test(css(element).overflowY) && !scrollsAsWindow(element);

export const scrollRange = (element: Element): number => element.scrollHeight - element.clientHeight;

export const overflows = (element: Element): boolean => scrollRange(element) >= ROUNDING;

export const overflowsSideways = (element: Element): boolean => element.scrollWidth - element.clientWidth >= ROUNDING;

export const inDocumentOrder = (a: Node, b: Node): number =>
  a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;

/** Names an element in a warning. */
export const describe = (element: Element): string =>
  element.localName + (element.id && `#${element.id}`) + [...element.classList].map((name) => `.${name}`).join("");

/** The element that a URL fragment such as `#caf%C3%A9` points at. */
export function fragmentTarget(hash: string): HTMLElement | null {
  const find = (name: string): HTMLElement | null =>
    document.getElementById(name) ??
    [...document.getElementsByName(name)].find(({ localName }) => localName === "a") ??
    null;
  const name = hash.slice(1);
  try {
    return name ? (find(name) ?? find(decodeURIComponent(name))) : null;
  } catch {
    return null;
  }
}

/** The events by which a reader takes over from a scroll that they did not start. */
export const READER_INPUT = ["wheel", "touchstart", "pointerdown", "keydown"];

export const PASSIVE_CAPTURE: AddEventListenerOptions = { capture: true, passive: true };
