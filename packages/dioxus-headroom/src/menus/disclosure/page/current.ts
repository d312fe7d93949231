import type { Machine, Patches } from "../../../bridge/page/types";
import * as machine from "../../../generated/types/core/menu";

/** Marks plain links to the current page. The router's links mark themselves. */
export function markCurrentPage(core: Machine<"menu">, marks: Patches, container: Element, route: string): void {
  marks.clear();
  for (const link of container.querySelectorAll<HTMLElement>("a[href]:not([href^='#'],[aria-current])")) {
    try {
      const here = new URL(route, location.href);
      const target = new URL(link.getAttribute("href")!, here);
      if (machine.leadsTo(core, target.href, here.href)) marks.set(link, "@aria-current", "page");
    } catch {
      // A link that is not a URL leads to no page.
    }
  }
}
