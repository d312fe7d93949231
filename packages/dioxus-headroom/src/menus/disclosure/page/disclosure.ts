// A button that opens a panel: what every menu has in common. The state lives here, not in Rust,
// so that a menu answers at once even while Rust is stalled.

import { type BaseContext, isRendered, onTraversal, PASSIVE_CAPTURE } from "../../../bridge/page";
import { isPlainClick } from "../../../bridge/page/navigation";
import { DismissReason, type MenuOptions } from "../../../generated/types/shared";
import { type Commands, emitAsked, publish } from "../../../generated/types/wire/disclosure";
import { type Dismissal, listenForDismissal } from "../../dismiss/page/listen";
import { focusables } from "../../tab-order";

/** A tap takes focus away again within this many milliseconds of closing the menu. */
const TAP_SETTLES = 50;

export class Disclosure {
  readonly panel: HTMLElement;
  readonly commands: Commands = {
    open: () => this.#ask(true),
    close: () => this.#ask(false),
    toggle: () => this.#ask(!this.isOpen),
  };
  readonly #cx: BaseContext<MenuOptions>;
  readonly #menu: HTMLElement;
  readonly #isPopover: boolean;
  readonly #onChange: (open: boolean) => void;
  readonly #returnFocusLater: (delay: number) => void;
  #isFolded = false;
  #isControlled = false;
  #route: string;
  #pressed: EventTarget | null = null;
  /** What had the focus when it opened. */
  #opener: HTMLElement | null = null;
  /** Exists while it is open. */
  #dismissal?: Dismissal;

  constructor(cx: BaseContext<MenuOptions>, onChange: (open: boolean) => void) {
    const menu = (this.#menu = cx.element!);
    this.#cx = cx;
    this.#onChange = onChange;
    this.#route = cx.options.route;
    this.panel = menu.querySelector<HTMLElement>(":scope > [data-panel]")!;
    this.#isPopover = this.panel.hasAttribute("popover");
    this.#returnFocusLater = cx.timer(() => this.#returnFocus());
    cx.on(menu, "pointerdown", ({ target }) => (this.#pressed = target), PASSIVE_CAPTURE);
    cx.on<MouseEvent>(menu, "click", (event) => this.#onClick(event));
    cx.on<FocusEvent>(menu, "focusout", ({ relatedTarget: next }) => {
      const hasLeft = next && next !== this.#opener && !menu.contains(next as Node);
      // A press closes it once it has become a click.
      if (hasLeft && !this.#dismissal?.isCovered() && !this.#dismissal?.isPressedOutside()) this.#ask(false, false);
    });
    cx.onDestroy(() => {
      this.#dismissal?.stop();
      if (this.isOpen && this.panel.isConnected && this.#isPopover) this.panel.togglePopover?.(false);
    });
  }

  get isOpen(): boolean {
    return !!this.#dismissal;
  }

  /** Call in each measure. A menu that is not folded always shows its panel, and can't be open. */
  sync(isFolded: boolean): void {
    const { open, route } = this.#cx.options;
    if (this.#route && route !== this.#route) this.#ask(false);
    [this.#route, this.#isFolded] = [route, isFolded];
    if (!isFolded) this.#ask(false);
    else if (open !== null) {
      if (open !== this.isOpen) this.#apply(open);
    }
    // The app has stopped giving `open`, and a menu with no `open` starts closed.
    else if (this.#isControlled && this.isOpen) this.#apply(false);
    // It may have been opened before the script arrived.
    else if (this.panel.matches(":is(:popover-open)")) this.#ask(true);
    this.#isControlled = open !== null;
    this.#writeAttributes();
  }

  /** Closes it on Back and Forward too, which need not change the route. */
  closeOnTraversal(): void {
    onTraversal(this.#cx, "popstate", () => {
      this.#ask(false);
      this.#cx.remeasure();
    });
  }

  #button(): HTMLElement | null {
    return this.#menu.querySelector(":scope > [data-toggle]");
  }

  #onClick(event: MouseEvent): void {
    const [target, button, { panel }] = [event.target as Element, this.#button(), this];
    if (button?.contains(target)) {
      // The popover's own toggling is for pages with no script.
      event.preventDefault();
      button.focus({ preventScroll: true });
      return this.#ask(!this.isOpen);
    }
    // A drag that ends on the backdrop clicks it too.
    const isBackdrop = target === panel && this.#pressed === panel && panel.hasAttribute("data-hr-backdrop");
    if (isBackdrop || target.closest("[data-close]") || (target.closest("a[href]") && isPlainClick(event)))
      this.#ask(false);
  }

  /** Opens or closes it, and tells the app. A menu that the app controls only tells the app. */
  #ask(open: boolean, returnsFocus = true): void {
    if (open === this.isOpen || (open && !this.#isFolded)) return;
    if (this.#cx.options.open === null || !this.#isFolded) this.#apply(open, returnsFocus);
    emitAsked(this.#cx, { open });
  }

  #apply(open: boolean, returnsFocus = true): void {
    this.#dismissal?.stop();
    this.#dismissal = open ? this.#listen() : undefined;
    // A modal dialog that is out of sight would block the whole page.
    if (!open) for (const dialog of this.panel.querySelectorAll<HTMLDialogElement>("dialog:modal")) dialog.close();
    this.#writeAttributes();
    if (this.#isPopover) this.panel.togglePopover?.(open);
    this.#onChange(open);
    if (!open && returnsFocus) this.#returnFocus();
    publish(this.#cx, { is_open: open });
    this.#cx.remeasure();
  }

  #listen(): Dismissal {
    const focused = document.activeElement as HTMLElement | null;
    const opener = (this.#opener = focused === document.body ? null : focused);
    const isInside = (target: Element): boolean =>
      this.#menu.contains(target) || (!!opener?.matches("button") && opener.contains(target));
    return listenForDismissal(this.#cx, this.panel, isInside, (reason) => {
      this.#ask(false, reason !== DismissReason.Iframe);
      if (reason === DismissReason.OutsidePress) this.#returnFocusLater(TAP_SETTLES);
      return true;
    });
  }

  #returnFocus(): void {
    const focused = document.activeElement;
    const isLost = !focused || focused === document.body || (this.#menu.contains(focused) && !isRendered(focused));
    if (!isLost && !(this.#isFolded && this.panel.contains(focused))) return;
    [this.#opener, this.#button(), ...focusables(this.panel)]
      .find((element) => element && isRendered(element))
      ?.focus({ preventScroll: true });
  }

  #writeAttributes(): void {
    const [cx, button] = [this.#cx, this.#button()];
    cx.set(this.#menu, "@data-hr-started", "");
    cx.set(this.#menu, "@data-state", this.isOpen ? "open" : "closed");
    // The server's ids may clash with those of menus that the client adds.
    const id = `hr-panel-${cx.id}`;
    cx.set(this.panel, "@id", id);
    if (!button) return;
    cx.set(button, "@aria-expanded", this.isOpen);
    cx.set(button, "@aria-controls", id);
    if (this.#isPopover) cx.set(button, "@popovertarget", id);
  }
}

/** Whether the window is narrower than a breakpoint, as the menu's stylesheet judges it. */
export const isBelow = (cx: BaseContext, breakpoint: number): boolean =>
  !cx.media("breakpoint", `(min-width: ${breakpoint}px)`);
