// Which tab is current, and what a tap on one does.

import { onTraversal } from "../../../bridge/page";
import { destinationOf, isPlainClick } from "../../../bridge/page/navigation";
import * as machine from "../../../generated/types/core/tabs";
import type { Context } from "../../../generated/types/wire/tab_bar";
import { Resume } from "./resume";

const TAB = "a[href]:not([data-action] a)";

const hrefOf = (tab: Element): string => tab.getAttribute("href")!;

/** Returns a function to call in each measure. */
export function watchTabs(cx: Context, nav: HTMLElement, onCurrent: () => void): () => void {
  const marks = cx.patches();
  const resume = new Resume(cx);

  /** The link's route and the current one, taken from the hash if the app keeps them there. None for another site's link. */
  function routesOf(link: Element): [string, string] | undefined {
    try {
      const here = new URL(cx.options.route, location.href);
      const target = destinationOf(link, here);
      const routeOf = (url: URL): string =>
        url.hash.startsWith("#/") ? url.hash.slice(1) : url.pathname + url.search + url.hash;
      return target.host === here.host ? [routeOf(target), routeOf(here)] : undefined;
    } catch {
      return undefined;
    }
  }

  cx.on<MouseEvent>(nav, "click", (event) => {
    const link = (event.target as Element).closest(TAB);
    const routes = link && isPlainClick(event) && routesOf(link);
    if (!routes) return;
    if (!machine.leadsTo(cx.core, ...routes)) return resume.tap(hrefOf(link)) && cx.shared.history?.resume();
    // A plain link would load the page again.
    event.preventDefault();
    onCurrent();
  });
  onTraversal(cx, "popstate", cx.remeasure);

  return () => {
    marks.clear();
    cx.observeTree(nav);
    const tabs = [...nav.querySelectorAll<HTMLElement>(TAB)];
    const routes = tabs.map(routesOf);
    // With `resume`, a tab that is above all the others is the app's root, and has only its own page.
    const isRoot = ([own]: [string, string]): boolean =>
      cx.options.resume &&
      routes.length > 1 &&
      routes.every((other) => !other || machine.closeness(cx.core, own, other[0]) !== null);
    const scores = routes.map((pair) =>
      pair && (!isRoot(pair) || machine.leadsTo(cx.core, ...pair)) ? (machine.closeness(cx.core, ...pair) ?? -1) : -1,
    );
    const hrefs = tabs.map(hrefOf);
    const [path = ""] = routes.find(Boolean)?.[1].split(/[?#]/) ?? [];
    const href = resume.follow(hrefs, hrefs[scores.indexOf(Math.max(0, ...scores))], path);
    const current = tabs.find((tab) => hrefOf(tab) === href);
    // The router's links mark themselves, for their own page alone.
    if (!current || current.hasAttribute("aria-current")) return;
    marks.set(current, "@aria-current", machine.leadsTo(cx.core, ...routesOf(current)!) ? "page" : "true");
  };
}
