// Changes an element's attributes and styles in a way that can be taken back.

import type { Patches, PatchValue } from "../index";
import { RULES, Sheets } from "./sheets";

/** One thing that can be changed on an element. `null` is its state with no patch. */
type Write = (value: string | null) => void;

interface Patched {
  /** Each owner's value. The last wins. */
  values: Map<Patches, string>;
  write: Write;
}

const patched = new WeakMap<Node, Map<string, Patched>>();

/** Whether the kit writes the element's `style`, which it does only to elements of its own. */
export const hasOwnStyle = (node: Node): boolean =>
  [...(patched.get(node)?.keys() ?? [])].some((key) => /^[a-z-]/.test(key));

/** Whether the kit is what writes this attribute of the element. */
export const isPatched = (node: Node, attribute: string): boolean =>
  attribute === "style" ? hasOwnStyle(node) : attribute === RULES || !!patched.get(node)?.has(`@${attribute}`);

function attributeOf(element: HTMLElement, name: string): Write {
  let own: string | null;
  let written: string | null | undefined;
  return (value) => {
    // Anything but the kit's last value is the app's latest.
    const now = element.getAttribute(name);
    if (now !== written) own = now;
    written = value ?? own;
    if (written === null) element.removeAttribute(name);
    else element.setAttribute(name, written);
  };
}

function inlineStyle(element: HTMLElement, property: string): Write {
  return (value) => {
    const [plain = "", priority] = (value ?? "").split("!");
    element.style.setProperty(property, plain, priority);
    if (!element.style.length && element.getAttribute("style") === "") element.removeAttribute("style");
  };
}

function rule(sheets: Sheets, element: HTMLElement, property: string, important: boolean): Write {
  let token: string | undefined;
  return (value) => {
    const tokens =
      element
        .getAttribute(RULES)
        ?.split(" ")
        .filter((other) => other !== token) ?? [];
    if (token) sheets.release(token);
    token = value === null ? undefined : sheets.acquire(property, value, important);
    if (token) tokens.push(token);
    if (tokens.length) element.setAttribute(RULES, tokens.join(" "));
    else element.removeAttribute(RULES);
  };
}

/** Owners may change the same thing, and withdraw in any order. */
export function createPatches(sheets: Sheets): Patches {
  const touched = new Set<HTMLElement>();

  /** A key starts with `@` for an attribute, `!` for an important rule and `?` for a plain one. Any other is for `style`. */
  function writer(element: HTMLElement, key: string): Write {
    if (key[0] === "@") return attributeOf(element, key.slice(1));
    return /^[!?]/.test(key) ? rule(sheets, element, key.slice(1), key[0] === "!") : inlineStyle(element, key);
  }

  function set(element: HTMLElement, key: string, value: PatchValue): void {
    const text = value === null ? undefined : `${value}`;
    const known = patched.get(element)?.get(key);
    if (known?.values.get(owner) === text) return;
    const all = patched.get(element) ?? new Map<string, Patched>();
    const entry = known ?? { values: new Map<Patches, string>(), write: writer(element, key) };
    if (text === undefined) entry.values.delete(owner);
    else entry.values.set(owner, text);
    entry.write([...entry.values.values()].pop() ?? null);
    if (entry.values.size) all.set(key, entry);
    else all.delete(key);
    patched.set(element, all);
    touched.add(element);
  }

  const owner: Patches = {
    set,
    impose: (element, property, value) => set(element, `!${property}`, value),
    suggest: (element, property, value) => set(element, `?${property}`, value),
    clear() {
      for (const element of touched) {
        for (const key of patched.get(element)?.keys() ?? []) set(element, key, null);
      }
      touched.clear();
    },
  };
  return owner;
}
