// The attributes and classes by which a stylesheet knows the bar's state.

import type { PatchValue } from "../../../bridge/page";
import { stateClasses } from "../../../bridge/page/state-classes";
import { BAR_STATE_NAMES } from "../../../generated/types/names/bar_state";
import { DIRECTION_NAMES } from "../../../generated/types/names/direction";
import type { Shown } from "../../../generated/types/shared";
import { type Context, isFrozen } from "../../../generated/types/wire/headroom";

export interface StateAttributes {
  /** Sets the base class alone, which may change the bar's size and position. */
  prepare(): void;
  write(shown: Shown, facts: { held: boolean; disabled: boolean; hasTitle: boolean }): void;
}

export const hasClasses = (cx: Context): boolean => Object.values(cx.options.classes).some(Boolean);

export function createStateAttributes(cx: Context, bar: HTMLElement): StateAttributes {
  const setClasses = stateClasses(cx, bar);
  let written: Record<string, PatchValue> = {};
  return {
    prepare: () => setClasses(cx.options.classes.base),
    write({ state, direction, at_top: atTop, at_end: atEnd, slides, collapse }, { held, disabled, hasTitle }) {
      const { classes, edge } = cx.options;
      const frozen = isFrozen(cx);
      const attributes: typeof written = {
        state: BAR_STATE_NAMES[state],
        edge,
        "at-top": atTop,
        "at-end": atEnd,
        direction: direction === null ? null : DIRECTION_NAMES[direction],
        held,
        frozen,
        disabled,
        collapsed: hasTitle ? collapse === 1 : null,
      };
      for (const name in attributes) {
        if (attributes[name] !== written[name]) cx.set(bar, `@data-${name}`, attributes[name]!);
      }
      written = attributes;
      const names = [
        classes.base,
        classes[BAR_STATE_NAMES[state]],
        atTop ? classes.at_top : classes.not_at_top,
        atEnd ? classes.at_end : classes.not_at_end,
        frozen ? classes.frozen : "",
        slides ? "" : classes.instant,
      ];
      setClasses(names.join(" "));
    },
  };
}
