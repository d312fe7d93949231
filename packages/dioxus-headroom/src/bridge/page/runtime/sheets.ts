// The rules by which the kit changes the app's elements. They are in a cascade layer that comes before all of the app's, so that
// the app wins on looks, and nothing wins against a rule of the kit's that is `!important`.

import { newId } from "./ids";

/** An element takes a rule by having its token in this attribute. */
export const RULES = "data-hr-css";

/** Rules are kept for the next use, because changing a sheet costs more than changing an attribute. */
const MOST_RULES = 200;

export function createStyle(): HTMLStyleElement {
  const style = document.createElement("style");
  style.dataset.hrStyle = "";
  return style;
}

/** Keeps one rule for each declaration that a widget has put on an element. */
export class Sheets {
  readonly #element = createStyle();
  readonly #rules = new Map<string, { token: string; rule: CSSRule }>();
  readonly #uses = new Map<string, number>();
  #adopted?: CSSStyleSheet;
  #group?: CSSGroupingRule;

  /** Declares the kit's layer, if that is not done yet. Returns the group that rules go in. */
  open(): CSSGroupingRule {
    if (this.#group) return this.#group;
    document.head.prepend(this.#element);
    // A content security policy may refuse the element.
    const sheet = this.#element.sheet ?? (this.#adopted = new CSSStyleSheet());
    if (this.#adopted) document.adoptedStyleSheets = [sheet, ...document.adoptedStyleSheets];
    // None of the rules applies in print, where nothing scrolls.
    sheet.insertRule("@layer hr{@media screen{}}");
    return (this.#group = (sheet.cssRules[0] as CSSGroupingRule).cssRules[0] as CSSGroupingRule);
  }

  /** The token of a rule with this one declaration. Release it when no longer used. */
  acquire(property: string, value: string, important: boolean): string {
    const key = `${property} ${important} ${value}`;
    let token = this.#rules.get(key)?.token;
    if (!token) {
      const group = this.open();
      if (this.#rules.size % MOST_RULES === MOST_RULES - 1) this.#deleteUnused(group);
      token = `r${newId()}`;
      const rule = group.cssRules[group.insertRule(`[${RULES}~=${token}]{}`, group.cssRules.length)] as CSSStyleRule;
      rule.style.setProperty(property, value, important ? "important" : "");
      this.#rules.set(key, { token, rule });
    }
    this.#uses.set(token, (this.#uses.get(token) ?? 0) + 1);
    return token;
  }

  release(token: string): void {
    this.#uses.set(token, this.#uses.get(token)! - 1);
  }

  clear(): void {
    this.#element.remove();
    if (this.#adopted)
      document.adoptedStyleSheets = document.adoptedStyleSheets.filter((sheet) => sheet !== this.#adopted);
    this.#group = this.#adopted = undefined;
    this.#rules.clear();
    this.#uses.clear();
  }

  #deleteUnused(group: CSSGroupingRule): void {
    for (const [key, { token, rule }] of this.#rules) {
      if (this.#uses.get(token)) continue;
      group.deleteRule([...group.cssRules].indexOf(rule));
      this.#rules.delete(key);
      this.#uses.delete(token);
    }
  }
}
