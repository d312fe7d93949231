// The parts of a route, wherever the app keeps it.

import { Change, HistoryKind } from "../../generated/types/shared";

/** Each part is as a URL spells it, with no `?` or `#`. */
export interface Address {
  path: string;
  query: string;
  fragment: string;
}

export function parse(route: string): Address {
  try {
    const { pathname, search, hash } = new URL(route, location.href);
    // dioxus-liveview 0.7.10 puts a second `?` and `#` before these.
    // https://docs.rs/crate/dioxus-liveview/0.7.10/source/src/history.rs
    return { path: pathname, query: search.replace(/^\?+/, ""), fragment: hash.replace(/^#+/, "") };
  } catch {
    return { path: route, query: "", fragment: "" };
  }
}

export const urlOf = ({ path, query, fragment }: Address): string =>
  path + (query && `?${query}`) + (fragment && `#${fragment}`);

/** The route in one of the browser's URLs. */
export const addressIn = (url: string, kind: HistoryKind): Address =>
  parse(kind === HistoryKind.Hash ? new URL(url).hash.slice(1) || "/" : url);

export function changeBetween(from: Address | undefined, to: Address): Change {
  if (from?.path !== to.path) return Change.Path;
  if (from.query !== to.query) return Change.Query;
  return from.fragment === to.fragment ? Change.Nothing : Change.Fragment;
}

export const isSameRoute = (a: Address, b: Address): boolean => changeBetween(a, b) < Change.Query;
