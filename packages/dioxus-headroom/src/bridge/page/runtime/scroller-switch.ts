// Notices when the reader starts to scroll another scroller than before.

import { PASSIVE_CAPTURE, root } from "../index";

export interface SwitchWatch {
  /** Call after each measure, with the scrollers that anything follows. */
  sync(followed: HTMLElement[]): void;
}

/** `onSwitch` gets the scroller, and the `scrollTop` that it had before this scroll. */
export function watchScrollerSwitch(onSwitch: (scroller: HTMLElement, from: number) => void): SwitchWatch {
  const positions = new WeakMap<Element, number>();
  let last: WeakRef<HTMLElement> | undefined;

  function onScroll(scroller: HTMLElement, position: number): void {
    const from = positions.get(scroller) ?? 0;
    positions.set(scroller, position);
    // The window also moves up by itself, when a bar beside a pane gives up its place.
    if (scroller === last?.deref() || position === from || (scroller === root() && position < from)) return;
    last = new WeakRef(scroller);
    onSwitch(scroller, from);
  }

  const onPane = ({ target }: Event): void => onScroll(target as HTMLElement, (target as HTMLElement).scrollTop);
  const onWindow = (): void => onScroll(root(), scrollY);

  return {
    sync(followed) {
      last = undefined;
      const listen = (wanted: boolean): "addEventListener" | "removeEventListener" =>
        wanted ? "addEventListener" : "removeEventListener";
      // The window's own scrolling does not pass through the root, so it costs nothing here.
      root()[listen(followed.length > 0)]("scroll", onPane, PASSIVE_CAPTURE);
      document[listen(followed.some((scroller) => scroller !== root()))]("scroll", onWindow);
    },
  };
}
