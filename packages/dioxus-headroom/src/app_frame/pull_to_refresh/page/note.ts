// The note that tells of a failed refresh, in the indicator's place.

import type { BaseContext } from "../../../bridge/page";

/** How many milliseconds it shows for. */
const NOTE_TIME = 5000;

export interface Note {
  readonly isShown: boolean;
  set(isShown: boolean): void;
}

export function createNote(cx: BaseContext, area: HTMLElement): Note {
  const hide = cx.timer(() => note.set(false));
  const note = {
    isShown: false,
    set(isShown: boolean): void {
      note.isShown = isShown;
      hide(isShown ? NOTE_TIME : undefined);
      cx.set(area, "@data-hr-note", isShown ? "" : null);
    },
  };
  return note;
}
