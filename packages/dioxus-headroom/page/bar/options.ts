import type { Edge } from "../types";

export interface BarOptions {
  edge: Edge;
  offsetUp: number;
  offsetDown: number;
  toleranceUp: number;
  toleranceDown: number;
  minSpeed: number;
  progressDistance: number;
  revealNearEdge: number;
  mode: number;
  revealAtEnd: boolean;
  alwaysPinned: boolean;
  disabled: boolean;
  motion: boolean;
  shareHeight: boolean;
  media: string;
  scroller: string;
  /** In the order of `Class`. */
  classes: string[];
}

/** The first three are the core's states. */
export const enum Class {
  Resting,
  Pinned,
  Unpinned,
  Always,
  AtTop,
  NotAtTop,
  AtEnd,
  NotAtEnd,
  Frozen,
  Instant,
}

export const enum Flag {
  /** Progress and the visible height, among the published values. */
  PerFrame = 0b1100_0000,
  Held = 1 << 16,
  Frozen = 1 << 17,
}

export const enum Footing {
  InFlow,
  Over,
  Beside,
}

export const enum Mode {
  Slide,
  Follow,
  FollowAndSettle,
}
