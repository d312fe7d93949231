// Tells new messages from older ones and late pictures, while the reader is away from the end.

import { contentLine, rect, ROUNDING, type Scroller } from "../../../bridge/page";
import { elementAt } from "../../../history/place/view";

/** A new message adds to the distance from a late row to the end. An older message comes above that row. */
export class News {
  /** Whether elements or words have changed since the last look. */
  hasChanged = false;
  readonly #element: HTMLElement;
  #row?: WeakRef<Element>;
  #length = 0;

  constructor(element: HTMLElement) {
    this.#element = element;
  }

  /** Marks all the present messages as seen. */
  mark(scroller: Scroller): void {
    const middle = scroller.top + (scroller.height * scroller.scale) / 2;
    const row = elementAt(this.#element, Math.min(middle, rect(this.#element).bottom - 2 * ROUNDING), 0);
    [this.#row, this.hasChanged] = [row && new WeakRef(row), false];
    if (row) this.#length = this.#lengthFrom(row, scroller);
  }

  /** Call after layout. */
  hasCome(scroller: Scroller): boolean {
    const row = this.#row?.deref();
    const hasCome = this.hasChanged && !!row?.isConnected && this.#lengthFrom(row, scroller) - this.#length >= ROUNDING;
    if (row?.isConnected) [this.#length, this.hasChanged] = [this.#lengthFrom(row, scroller), false];
    else this.mark(scroller);
    return hasCome;
  }

  #lengthFrom(row: Element, scroller: Scroller): number {
    return bottomOf(this.#element, scroller) - contentLine(scroller)(rect(row).top);
  }
}

/** Where the messages end, in the scroller's content. They may spill out of their element. */
export function bottomOf(element: HTMLElement, scroller: Scroller): number {
  if (element.contains(scroller.element)) return scroller.extent;
  const { top, height } = rect(element);
  return contentLine(scroller)(top + Math.max(height, element.scrollHeight * scroller.scale));
}
