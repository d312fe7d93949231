// The scroll positions of the last history entries. They are only a cache, for one tab.

import type { SharedEntry } from "../../bridge/page";
import type { Place } from "../../generated/types/shared";
import { isLandmark, type Landmark } from "../place/landmark";
import { type Address, isSameRoute } from "./address";

const MOST_ENTRIES = 100;
const STORAGE_KEY = "dioxus-headroom positions";

/** Where the reader was in one scroller. Format 1 has only the pixels. */
export interface ReadersPlace extends Place {
  landmark?: Landmark;
  /** Whether a `FollowEnd` there was following. None with no such component. */
  isFollowing?: boolean;
  /** Its `scrollLeft`, `clientWidth` and `scrollWidth`, if it was scrolled sideways. */
  sideways?: [number, number, number];
}

/** By the name of each scroller. */
export type Places = Map<string, ReadersPlace>;

export interface Entry extends SharedEntry {
  key: number;
  address: Address;
  places: Places;
  /** Whether its route opened over the page of the entry before. */
  isOverlay?: boolean;
}

/** An entry in `sessionStorage`. Released versions wrote this form, so it must go on being read. */
interface StoredEntry extends Omit<Entry, "places" | "kept"> {
  spots: [string, ReadersPlace][];
}

const isSound = ({ position, extent, landmark, sideways = [0, 0, 0] }: ReadersPlace): boolean =>
  [position, extent, sideways[0], sideways[1], sideways[2]].every(Number.isFinite) &&
  (!landmark || isLandmark(landmark));

/** A whole number, so that it comes back from Rust unchanged, and below any that Rust gives. */
export const newKey = (): number => -Math.ceil(Math.random() * 2 ** 48);

export class Journal {
  /** The one visited last comes last. */
  #entries: Entry[] = [];

  find(key: number | undefined): Entry | undefined {
    return this.#entries.find((entry) => entry.key === key);
  }

  latestAt(address: Address): Entry | undefined {
    return this.#entries.findLast((entry) => isSameRoute(entry.address, address));
  }

  visit(entry: Entry): Entry {
    this.#entries = [...this.#entries.filter(({ key }) => key !== entry.key), entry].slice(-MOST_ENTRIES);
    return entry;
  }

  save(): void {
    const stored = this.#entries.map(({ places, ...entry }): StoredEntry & { kept: undefined } => ({
      ...entry,
      kept: undefined,
      spots: [...places],
    }));
    try {
      sessionStorage.setItem(STORAGE_KEY, JSON.stringify(stored));
    } catch {
      // With no storage, a reload starts at the top.
    }
  }

  load(): void {
    try {
      const stored = JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? "[]") as StoredEntry[];
      this.#entries = stored
        .slice(-MOST_ENTRIES)
        .map(({ key, address: { path, query, fragment }, spots, isOverlay, tab }) => ({
          key,
          isOverlay,
          tab,
          address: { path, query, fragment },
          places: new Map([...spots].filter(([, place]) => isSound(place))),
        }));
    } catch {
      // If what was stored can't be read, the page starts at the top.
    }
  }
}
