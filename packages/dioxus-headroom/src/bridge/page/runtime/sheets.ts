// The kit's stylesheets. They are in a cascade layer that comes before all of the app's, so that
// the app wins on looks, and nothing wins against a rule of the kit's that is `!important`.

import { root } from "../helpers/dom";
import { newId } from "./ids";

/** An element takes a rule by having its token in this attribute. */
export const RULES = "data-hr-css";

/** Rules are kept for the next use, because changing a sheet costs more than changing an attribute. */
const MOST_RULES = 200;

/** Markup can't declare a layer ahead of the app's sheets, so it borrows the foot of the usual `base`. */
const MARKUP_LAYER = /@layer base\.hr/g;

export interface Sheets {
  /** The token of a rule with this one declaration. Release it when no longer used. */
  acquire(property: string, value: string, important: boolean): string;
  release(token: string): void;
  /** Moves a component's `style` element out of reach of the app's selectors. Returns the way back. */
  hoist(style: Element): () => void;
  clear(): void;
}

export function createSheets(): Sheets {
  const first = document.createElement("style");
  first.dataset.hrStyle = "";
  const rules = new Map<string, { token: string; rule: CSSRule }>();
  const uses = new Map<string, number>();
  const hoisted = new Map<string, { element: HTMLElement; uses: number }>();
  let adopted: CSSStyleSheet | undefined;
  let group: CSSGroupingRule | undefined;

  function open(): CSSGroupingRule {
    if (group) return group;
    document.head.prepend(first);
    // A content security policy may refuse the element.
    const sheet = first.sheet ?? (adopted = new CSSStyleSheet());
    if (adopted) document.adoptedStyleSheets = [adopted, ...document.adoptedStyleSheets];
    // Nothing scrolls on paper.
    sheet.insertRule("@layer hr{@media screen{}}");
    return (group = (sheet.cssRules[0] as CSSGroupingRule).cssRules[0] as CSSGroupingRule);
  }

  function sweep(from: CSSGroupingRule): void {
    for (const [key, { token, rule }] of rules) {
      if (uses.get(token)) continue;
      from.deleteRule([...from.cssRules].indexOf(rule));
      rules.delete(key);
      uses.delete(token);
    }
  }

  function share(text: string): () => void {
    open();
    const shared = hoisted.get(text) ?? { element: document.createElement("style"), uses: 0 };
    if (!shared.uses++) {
      hoisted.set(text, shared);
      shared.element.dataset.hrStyle = "";
      shared.element.textContent = text.replace(MARKUP_LAYER, "@layer hr.looks");
      // Last, so that naming `base` can't change the order of the app's layers.
      root().append(shared.element);
    }
    return () => {
      if (!--shared.uses && hoisted.delete(text)) shared.element.remove();
    };
  }

  return {
    acquire(property, value, important) {
      const key = `${property} ${important} ${value}`;
      let token = rules.get(key)?.token;
      if (!token) {
        const parent = open();
        if (rules.size % MOST_RULES === MOST_RULES - 1) sweep(parent);
        token = `r${newId()}`;
        const rule = parent.cssRules[parent.insertRule(`[${RULES}~=${token}]{}`, parent.cssRules.length)];
        (rule as CSSStyleRule).style.setProperty(property, value, important ? "important" : "");
        rules.set(key, { token, rule: rule! });
      }
      uses.set(token, (uses.get(token) ?? 0) + 1);
      return token;
    },
    release: (token) => void uses.set(token, uses.get(token)! - 1),
    hoist(style) {
      const home = style.parentElement!;
      // Dioxus still knows the element, and replaces it when its text changes.
      const shelf = document.createDocumentFragment();
      shelf.append(style);
      // The server wraps the text in hydration markers.
      const read = (): string => shelf.textContent!.replace(/<!--.*?-->/g, "");
      let unshare = share(read());
      const observer = new MutationObserver(() => {
        unshare();
        unshare = share(read());
      });
      observer.observe(shelf, { childList: true });
      return () => {
        observer.disconnect();
        unshare();
        home.prepend(shelf);
      };
    },
    clear() {
      first.remove();
      if (adopted) document.adoptedStyleSheets = document.adoptedStyleSheets.filter((sheet) => sheet !== adopted);
      group = adopted = undefined;
      rules.clear();
      uses.clear();
    },
  };
}
