// A component brings its CSS in a `style` child, for the first paint. As a child, that would count for the app's
// selectors. So the page takes one copy for all components of a kind, and tells Rust, which stops rendering it.

import { ReportKind } from "../../../generated/types/shared";
import { root } from "../index";
import type { Entry } from "./entry";
import { createStyle, Sheets } from "./sheets";

/** Markup can't declare a layer ahead of the app's sheets, so there it uses a sublayer of the common `base`. */
const MARKUP_LAYER = /@layer base\.hr/g;
/** dioxus-ssr wraps the text in these. `bridge/stylesheet.rs` says more. */
const HYDRATION_MARKER = /<!--.*?-->/g;

export interface StylesheetCopies {
  /** Returns the component's `style` element, if it still has one. */
  copy(entry: Entry, element: Element): Element | undefined;
  release(entry: Entry): void;
}

export function createStylesheetCopies(sheets: Sheets): StylesheetCopies {
  const copies = new Map<string, { element: HTMLElement; users: Set<Entry> }>();

  function release(entry: Entry): void {
    for (const [text, { element, users }] of copies)
      if (users.delete(entry) && !users.size && copies.delete(text)) element.remove();
  }

  function add(text: string): Set<Entry> {
    const copy = { element: createStyle(), users: new Set<Entry>() };
    copy.element.textContent = text.replace(MARKUP_LAYER, "@layer hr.looks");
    sheets.open();
    // Last in the document, so that naming `base` can't change the order of the app's layers.
    root().append(copy.element);
    copies.set(text, copy);
    return copy.users;
  }

  return {
    release,
    copy(entry, { firstElementChild: style }) {
      const version = style?.getAttribute("data-hr-style");
      if (!version) return;
      const text = style!.textContent.replace(HYDRATION_MARKER, "");
      if (!copies.get(text)?.users.has(entry)) {
        release(entry);
        (copies.get(text)?.users ?? add(text)).add(entry);
        entry.report(entry.id, ReportKind.StylesheetCopied, [+version], "");
      }
      return style!;
    },
  };
}
