// A button that opens a panel: what every menu has in common. The state lives here, not in Rust,
// so that a menu answers at once even while Rust is stalled.

import { isRendered } from "../../bridge/page/shared/dom";
import { focusables } from "../../bridge/page/shared/focus";
import type { BaseContext } from "../../bridge/page/types";
import { listenForDismissal } from "../../dismiss/page/listen";
import { DismissReason } from "../../generated/types/shared";
import { type Commands, publish } from "../../generated/types/wire/menus";

/** A tap takes focus away again within this many milliseconds of closing the menu. */
const TAP_SETTLES = 50;

export interface Disclosure {
  readonly isOpen: boolean;
  readonly panel: HTMLElement;
  /** Call in each measure. While not `folded`, the panel is always shown, and can't be open. */
  sync(folded: boolean): void;
  close(): void;
  readonly commands: Commands;
}

export function createDisclosure(cx: BaseContext, onChange: (open: boolean) => void): Disclosure {
  const menu = cx.element!;
  const panel = menu.querySelector<HTMLElement>(":scope > [data-panel]")!;
  const button = (): HTMLElement | null => menu.querySelector(":scope > [data-toggle]");
  let folded = false;
  let stop: (() => void) | undefined;
  let opener: HTMLElement | null = null;
  const afterPress = cx.timer(returnFocus);

  function returnFocus(): void {
    const focused = document.activeElement;
    const isLost = !focused || focused === document.body || (menu.contains(focused) && !isRendered(focused));
    if (!isLost && !(folded && panel.contains(focused))) return;
    [opener, button(), ...focusables(panel)]
      .find((element) => element && isRendered(element))
      ?.focus({ preventScroll: true });
  }

  function label(): void {
    const toggle = button();
    cx.set(menu, "@data-state", stop ? "open" : "closed");
    // The server's ids may clash with those of menus that the client adds.
    const id = `hr-panel-${menu.getAttribute("data-hr-menus") ?? menu.getAttribute("data-hr-floating_menu")}`;
    cx.set(panel, "@id", id);
    if (!toggle) return;
    cx.set(toggle, "@aria-expanded", !!stop);
    cx.set(toggle, "@aria-controls", id);
    if (panel.hasAttribute("popover")) cx.set(toggle, "@popovertarget", id);
  }

  function onDismiss(reason: DismissReason): boolean {
    set(false, reason !== DismissReason.Iframe);
    if (reason === DismissReason.OutsidePress) afterPress(TAP_SETTLES);
    return true;
  }

  function set(open: boolean, refocus = true): void {
    if (open === !!stop || (open && !folded)) return;
    stop?.();
    stop = undefined;
    if (open) {
      const focused = document.activeElement as HTMLElement | null;
      opener = focused === document.body ? null : focused;
      stop = listenForDismissal(
        cx,
        (target) => menu.contains(target) || (!!opener?.matches("button") && opener.contains(target)),
        onDismiss,
      );
    }
    label();
    if (panel.hasAttribute("popover")) panel.togglePopover?.(open);
    onChange(open);
    if (!open && refocus) returnFocus();
    publish(cx, { is_open: open });
    cx.remeasure();
  }

  cx.on<MouseEvent>(menu, "click", (event) => {
    const target = event.target as Element;
    if (button()?.contains(target)) {
      // The popover's own toggling is for pages with no script.
      event.preventDefault();
      button()!.focus({ preventScroll: true });
      set(!stop);
    } else if (target.closest("a[href],[data-close]") || (target === panel && panel.hasAttribute("data-hr-backdrop")))
      set(false);
  });
  cx.on<FocusEvent>(menu, "focusout", ({ relatedTarget }) => {
    if (relatedTarget && relatedTarget !== opener && !menu.contains(relatedTarget as Node)) set(false, false);
  });
  cx.onDestroy(() => {
    stop?.();
    if (stop && panel.isConnected && panel.hasAttribute("popover")) panel.togglePopover?.(false);
  });

  return {
    panel,
    get isOpen() {
      return !!stop;
    },
    close: () => set(false),
    commands: { open: () => set(true), close: () => set(false), toggle: () => set(!stop) },
    sync(isFolded) {
      folded = isFolded;
      if (!folded) set(false);
      // It may have been opened before the script arrived.
      else if (panel.matches(":is(:popover-open)")) set(true);
      label();
    },
  };
}

/** Whether the window is narrower than a breakpoint, as the menu's stylesheet judges it. */
export const isBelow = (cx: BaseContext, breakpoint: number): boolean =>
  !cx.media("breakpoint", `(min-width: ${breakpoint}px)`);
