// What each kind of odd layout provides.

export type Change = [element: HTMLElement, property: string, value: string];

/** Scroll positions. An override is due up to the first, and from the second. */
export type Limits = [until: number, from: number];

export interface Override {
  /** Looks at the layout as it is now. With no limits, it is not needed. */
  survey(): Limits | undefined;
  /** The changes that it takes. None if there is no way. */
  plan(): Change[] | undefined;
  element: HTMLElement;
}
