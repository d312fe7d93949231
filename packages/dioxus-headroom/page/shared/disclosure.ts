// A button that opens a panel: what every menu has in common. The state lives here, not in Rust,
// so that a menu answers at once even while Rust is stalled.

import type { Command, Context } from "../types";
import { listenForDismissal, Reason } from "./dismiss";
import { isRendered } from "./dom";
import { focusables } from "./focus";

export interface Disclosure {
  readonly isOpen: boolean;
  readonly panel: HTMLElement;
  /** Call in each measure. While not `folded`, the panel is always shown, and can't be open. */
  sync(folded: boolean): void;
  close(): void;
  command(command: Command): void;
}

export function createDisclosure(cx: Context<unknown>, onChange: (open: boolean) => void): Disclosure {
  const menu = cx.element!;
  const panel = menu.querySelector<HTMLElement>(":scope > [data-panel]")!;
  const button = (): HTMLElement | null => menu.querySelector(":scope > [data-toggle]");
  let folded = false;
  let stop: (() => void) | undefined;
  let opener: HTMLElement | null = null;
  // A tap takes focus away again just after it has closed the menu.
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
    const id = `hr-panel-${menu.dataset.hrMenu ?? menu.dataset.hrFloating}`;
    cx.set(panel, "@id", id);
    if (!toggle) return;
    cx.set(toggle, "@aria-expanded", !!stop);
    cx.set(toggle, "@aria-controls", id);
    if (panel.hasAttribute("popover")) cx.set(toggle, "@popovertarget", id);
  }

  function onDismiss(reason: Reason): boolean {
    set(false, reason !== Reason.Iframe);
    if (reason === Reason.OutsidePress) afterPress(50);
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
    cx.publish([+open]);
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
    command: (command) => set(command.do === "toggle" ? !stop : command.do === "open"),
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
export const isBelow = (cx: Context<unknown>, breakpoint: number): boolean =>
  !cx.media("breakpoint", `(min-width: ${breakpoint}px)`);
