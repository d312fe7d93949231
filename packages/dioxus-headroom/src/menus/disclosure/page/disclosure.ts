// A button that opens a panel: what every menu has in common. The state lives here, not in Rust,
// so that a menu answers at once even while Rust is stalled.

import { isPlainClick, isRendered, QUIETLY } from "../../../bridge/page/helpers/dom";
import { focusables } from "../../../bridge/page/helpers/focus";
import type { BaseContext } from "../../../bridge/page/types";
import { type Dismissal, listenForDismissal } from "../../dismiss/page/listen";
import { DismissReason } from "../../../generated/types/shared";
import { type Commands, emitAsked, publish } from "../../../generated/types/wire/disclosure";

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

export function createDisclosure(
  cx: BaseContext<{ open: boolean | null }>,
  onChange: (open: boolean) => void,
): Disclosure {
  const menu = cx.element!;
  const panel = menu.querySelector<HTMLElement>(":scope > [data-panel]")!;
  const button = (): HTMLElement | null => menu.querySelector(":scope > [data-toggle]");
  const isPopover = panel.hasAttribute("popover");
  let folded = false;
  let pressed: EventTarget | null = null;
  let dismissal: Dismissal | undefined;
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
    cx.set(menu, "@data-hr-started", "");
    cx.set(menu, "@data-state", dismissal ? "open" : "closed");
    // The server's ids may clash with those of menus that the client adds.
    const id = `hr-panel-${menu.getAttribute("data-hr-disclosure") ?? menu.getAttribute("data-hr-floating_menu")}`;
    cx.set(panel, "@id", id);
    if (!toggle) return;
    cx.set(toggle, "@aria-expanded", !!dismissal);
    cx.set(toggle, "@aria-controls", id);
    if (isPopover) cx.set(toggle, "@popovertarget", id);
  }

  function onDismiss(reason: DismissReason): boolean {
    set(false, reason !== DismissReason.Iframe);
    if (reason === DismissReason.OutsidePress) afterPress(TAP_SETTLES);
    return true;
  }

  /** A controlled menu only passes the wish on. */
  function set(open: boolean, refocus = true): void {
    if (open === !!dismissal || (open && !folded)) return;
    if (cx.options.open === null || !folded) apply(open, refocus);
    emitAsked(cx, { open });
  }

  function apply(open: boolean, refocus = true): void {
    dismissal?.stop();
    dismissal = undefined;
    if (open) {
      const focused = document.activeElement as HTMLElement | null;
      opener = focused === document.body ? null : focused;
      dismissal = listenForDismissal(
        cx,
        panel,
        (target) => menu.contains(target) || (!!opener?.matches("button") && opener.contains(target)),
        onDismiss,
      );
    }
    // A modal dialog that is out of sight would block the whole page.
    if (!open) for (const dialog of panel.querySelectorAll<HTMLDialogElement>("dialog:modal")) dialog.close();
    label();
    if (isPopover) panel.togglePopover?.(open);
    onChange(open);
    if (!open && refocus) returnFocus();
    publish(cx, { is_open: open });
    cx.remeasure();
  }

  cx.on(menu, "pointerdown", ({ target }) => (pressed = target), QUIETLY);
  cx.on<MouseEvent>(menu, "click", (event) => {
    const target = event.target as Element;
    if (button()?.contains(target)) {
      // The popover's own toggling is for pages with no script.
      event.preventDefault();
      button()!.focus({ preventScroll: true });
      set(!dismissal);
      return;
    }
    // A drag that ends on the backdrop clicks it too.
    const isBackdrop = target === panel && pressed === panel && panel.hasAttribute("data-hr-backdrop");
    if (isBackdrop || target.closest("[data-close]") || (target.closest("a[href]") && isPlainClick(event))) set(false);
  });
  cx.on<FocusEvent>(menu, "focusout", ({ relatedTarget }) => {
    if (relatedTarget && relatedTarget !== opener && !menu.contains(relatedTarget as Node) && !dismissal?.isCovered())
      set(false, false);
  });
  cx.onDestroy(() => {
    dismissal?.stop();
    if (dismissal && panel.isConnected && isPopover) panel.togglePopover?.(false);
  });

  return {
    panel,
    get isOpen() {
      return !!dismissal;
    },
    close: () => set(false),
    commands: { open: () => set(true), close: () => set(false), toggle: () => set(!dismissal) },
    sync(isFolded) {
      folded = isFolded;
      const { open } = cx.options;
      if (!folded) set(false);
      else if (open !== null) {
        if (open !== !!dismissal) apply(open);
      }
      // It may have been opened before the script arrived.
      else if (panel.matches(":is(:popover-open)")) set(true);
      label();
    },
  };
}

/** Whether the window is narrower than a breakpoint, as the menu's stylesheet judges it. */
export const isBelow = (cx: BaseContext, breakpoint: number): boolean =>
  !cx.media("breakpoint", `(min-width: ${breakpoint}px)`);
