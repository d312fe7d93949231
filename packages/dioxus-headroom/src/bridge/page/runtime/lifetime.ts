// Listeners, timers and changes to the page that end with their widget.

import type { BaseContext, Patches } from "../index";

type Lifetime = Pick<BaseContext, "on" | "timer" | "patches" | "onDestroy">;

/** Also returns the function that ends it. */
export function createLifetime(newPatches: () => Patches): [Lifetime, () => void] {
  const cleanups = new Set<() => void>();
  const lifetime: Lifetime = {
    onDestroy: (cleanup) => cleanups.add(cleanup),
    on(target, type, listener, options) {
      const off = (): void => {
        cleanups.delete(off);
        target.removeEventListener(type, listener as EventListener, options);
      };
      target.addEventListener(type, listener as EventListener, options);
      cleanups.add(off);
      return off;
    },
    timer(callback) {
      let handle = 0;
      const restart = (delay?: number): void => {
        clearTimeout(handle);
        if (delay !== undefined) handle = setTimeout(callback, delay);
      };
      cleanups.add(restart);
      return restart;
    },
    patches() {
      const created = newPatches();
      // Only the patches in use are kept, so a widget may make any number of them.
      const changing =
        (change: Patches["set"]): Patches["set"] =>
        (...given) => {
          cleanups.add(created.clear);
          change(...given);
        };
      return {
        set: changing(created.set),
        impose: changing(created.impose),
        suggest: changing(created.suggest),
        clear() {
          cleanups.delete(created.clear);
          created.clear();
        },
      };
    },
  };
  return [lifetime, () => cleanups.forEach((cleanup) => cleanup())];
}
