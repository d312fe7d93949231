// Finds the links that lead to the page that the reader is on.

import type { Machine } from "../bridge/page";
import { destinationOf } from "../bridge/page/navigation";
import * as machine from "../generated/types/core/menu";

/** `route` is the app's, or empty with no router. */
export function leadsHere(core: Machine<"menu">, link: Element, route: string): boolean {
  try {
    const here = new URL(route, location.href);
    return machine.leadsTo(core, destinationOf(link, here).href, here.href);
  } catch {
    // A link that is not a URL leads to no page.
    return false;
  }
}
