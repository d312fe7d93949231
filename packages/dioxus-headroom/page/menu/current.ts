import type { Patches } from "../types";

const pageOf = (url: URL): string => `${url.protocol}${url.host}${url.pathname.replace(/\/(index\.html)?$/, "")}`;

/** Marks plain links to the current page. The router's links mark themselves. */
export function markCurrentPage(marks: Patches, container: Element, route: string): void {
  marks.clear();
  for (const link of container.querySelectorAll<HTMLElement>("a[href]:not([href^='#'],[aria-current])")) {
    try {
      const here = new URL(route, location.href);
      const target = new URL(link.getAttribute("href")!, here);
      const sameQuery = !target.search || target.search === here.search;
      if (pageOf(target) === pageOf(here) && sameQuery && !target.hash) marks.set(link, "@aria-current", "page");
    } catch {
      // A link that is not a URL leads to no page.
    }
  }
}
