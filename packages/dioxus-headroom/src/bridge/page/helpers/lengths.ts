// Lengths for styles.

/** Longer than any page, and short enough for every engine to lay out. */
export const FAR = 4e6;

export const px = (length: number): string => `${length}px`;
