// What each kind of odd layout provides.

export type Change = [element: HTMLElement, property: string, value: string];

/** Two scroll positions. An override applies before the first position and after the second. */
export type Limits = [until: number, from: number];

export interface Override {
  /** Looks at the layout as it is now. With no limits, it is not needed. */
  survey(): Limits | undefined;
  /** The changes that the override needs. None if no change can help. */
  plan(): Change[] | undefined;
  element: HTMLElement;
}
