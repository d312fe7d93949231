// The positions of the last history entries. They outlive any one widget, and are only a cache.

import type { Spot } from "../../generated/types/shared";
import { type Address, isSameRoute } from "./address";

const MOST_ENTRIES = 100;
const STORAGE_KEY = "dioxus-headroom positions";

/** By the name of each scroller. */
export type Spots = Map<string, Spot>;

export interface Entry {
  key: number;
  address: Address;
  spots: Spots;
}

/** The one visited last comes last. */
let entries: Entry[] = [];

/** Whole, so that it comes back from Rust unchanged, and below any that Rust gives. */
export const newKey = (): number => -Math.ceil(Math.random() * 2 ** 48);

export const findEntry = (key: number | undefined): Entry | undefined => entries.find((entry) => entry.key === key);

export const latestAt = (address: Address): Entry | undefined =>
  entries.findLast((entry) => isSameRoute(entry.address, address));

export function visit(entry: Entry): Entry {
  entries = [...entries.filter(({ key }) => key !== entry.key), entry].slice(-MOST_ENTRIES);
  return entry;
}

export function save(): void {
  try {
    sessionStorage.setItem(
      STORAGE_KEY,
      JSON.stringify(entries.map((entry) => ({ ...entry, spots: [...entry.spots] }))),
    );
  } catch {
    // With no storage, a reload starts at the top.
  }
}

export function load(): void {
  try {
    const stored = JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? "[]") as (Entry & { spots: [string, Spot][] })[];
    entries = stored.slice(-MOST_ENTRIES).map(({ key, address: { path, query, fragment }, spots }) => ({
      key,
      address: { path, query, fragment },
      spots: new Map([...spots].filter(([, { position, extent }]) => [position, extent].every(Number.isFinite))),
    }));
  } catch {
    // The same, if it can't be read.
  }
}
