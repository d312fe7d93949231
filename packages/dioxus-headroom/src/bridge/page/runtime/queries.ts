// Evaluates the selectors and media queries that an app gave as props, and warns of bad ones.

import type { BaseContext } from "../index";

/** A media query that the engine can't read is false, and so is its opposite. */
function isReadable(query: string): boolean {
  const { media, matches } = matchMedia(query);
  const opposite = `not ${media.replace(/^only /, "").replace(/^\(/, "all and (")}`;
  const hasNoOpposite = /^not |,| or /.test(media);
  return media !== "not all" && (matches || hasNoOpposite || matchMedia(opposite).matches);
}

export function createQueries(context: () => BaseContext): Pick<BaseContext, "query" | "media" | "namedScroller"> {
  const lists = new Map<string, MediaQueryList | null>();
  return {
    query(prop, selector, { mayBeEmpty, onOther } = {}) {
      const cx = context();
      let found: HTMLElement[] = [];
      try {
        found = [...document.querySelectorAll<HTMLElement>(selector)];
        cx.observeMatches({ selector, found, onOther });
        if (!found.length && !mayBeEmpty)
          cx.warn(`\`${prop}\` matches no element: ${selector}; check the selector, or mount the element`);
      } catch {
        cx.warn(`\`${prop}\` is not a valid selector: ${selector}`);
      }
      return found;
    },
    media(prop, query) {
      const cx = context();
      if (!lists.has(query)) {
        const list = isReadable(query) ? matchMedia(query) : null;
        lists.set(query, list);
        if (list) cx.on(list, "change", cx.remeasure);
        else cx.warn(`\`${prop}\` is not a valid media query: ${query}`);
      }
      // A list that is listened to may lag a resize by a frame, and a new one does not.
      return lists.get(query) ? matchMedia(query).matches : null;
    },
    namedScroller(selector) {
      const [found] = selector ? context().query("scroller", selector) : [];
      return found && context().scrollerOf(found);
    },
  };
}
