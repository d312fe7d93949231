// Notices when the reader turns to another scroller.

import { QUIETLY, root } from "../helpers/dom";

export interface ReaderWatch {
  /** Call after each measure, with the scrollers that anything follows. */
  sync(followed: HTMLElement[]): void;
}

/** `onTurn` gets the scroller, and the `scrollTop` that it had before this scroll. */
export function watchReader(onTurn: (scroller: HTMLElement, from: number) => void): ReaderWatch {
  const positions = new WeakMap<Element, number>();
  let last: HTMLElement | undefined;

  function turn(scroller: HTMLElement, position: number): void {
    const from = positions.get(scroller) ?? 0;
    positions.set(scroller, position);
    // The window also moves up by itself, when a bar beside a pane gives up its place.
    if (scroller === last || position === from || (scroller === root() && position < from)) return;
    last = scroller;
    onTurn(scroller, from);
  }

  const onPane = ({ target }: Event): void => turn(target as HTMLElement, (target as HTMLElement).scrollTop);
  const onWindow = (): void => turn(root(), scrollY);

  return {
    sync(followed) {
      last = undefined;
      const listen = (wanted: boolean): "addEventListener" | "removeEventListener" =>
        wanted ? "addEventListener" : "removeEventListener";
      // The window's own scrolling does not pass through the root, so it costs nothing here.
      root()[listen(followed.length > 0)]("scroll", onPane, QUIETLY);
      document[listen(followed.some((scroller) => scroller !== root()))]("scroll", onWindow);
    },
  };
}
