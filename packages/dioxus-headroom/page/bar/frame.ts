// The elements that `Headroom` puts round the bar. See `styles/bar.css` for what each is for.

import { ancestors, contentOrigin, css, px, rect, REDUCED_MOTION } from "../shared/dom";
import type { Context, Scroller } from "../types";
import { type BarOptions, Footing } from "./options";
import { createUnclipper, type Unclipper } from "./unclip";

/** The padding above a bottom bar, in `styles/bar.css`. */
const MENU_ROOM = 2000;

export interface Box {
  height: number;
  start: number;
  titleHeight: number;
  footing: Footing;
  overContent: boolean;
}

export interface Place {
  inset: number;
  order: number;
  shift: number;
  flowing: boolean;
  disabled: boolean;
  collapse: number;
  timing: string;
}

export interface Frame extends Pick<Unclipper, "review"> {
  readonly slot: HTMLElement;
  measure(scroller: Scroller): Box;
  /** The duration and easing of a slide. */
  timing(): string;
  place(place: Place): void;
}

export function createFrame(cx: Context<BarOptions>, bar: HTMLElement): Frame | null {
  const [slide, rail, slot] = ancestors(bar);
  if (!slide || !rail || !slot?.hasAttribute("data-hr-slot")) return null;
  const title = rail.nextElementSibling as HTMLElement;
  const unclipper = createUnclipper(cx);
  let box: Box;
  let carried = false;
  let panePadding = 0;
  let timing = "";
  let zIndex = "";
  let placed = "";
  let reserves: boolean | undefined;

  return {
    slot,
    review: unclipper.review,
    timing: () => timing,

    measure(scroller) {
      const { edge, classes } = cx.options;
      placed = "";
      const style = css(bar);
      const variable = (name: string, fallback: string): string =>
        style.getPropertyValue(`--headroom-${name}`) || fallback;
      const still = cx.media("motion", REDUCED_MOTION);
      timing = still ? "0s" : `${variable("duration", "200ms")} ${variable("easing", "ease-in-out")}`;
      zIndex = variable("z-index", "100");

      // A stylesheet may take the bar out of flow for good, or only while it floats.
      const inFlow = !/fixed|absolute/.test(style.position);
      if (inFlow || !classes.length || bar.dataset.state === "resting") reserves = inFlow;
      const height = inFlow
        ? bar.offsetHeight + parseFloat(style.marginTop) + parseFloat(style.marginBottom)
        : bar.offsetHeight;
      cx.set(slide, "min-height", reserves && classes.length ? px(height) : null);

      const inside = scroller.element.contains(slot);
      const wrappers = inside ? ancestors(slot, scroller.element) : [];
      carried = inside && ![slot, ...wrappers].some((wrapper) => /fixed|sticky/.test(css(wrapper).position));
      if (carried && reserves && scroller.extent > scroller.height) unclipper.free(wrappers, scroller, slot);

      const { top, bottom } = rect(slot);
      const overContent =
        inside || !reserves || (bottom - scroller.top > 1 && scroller.top + scroller.height - top > 1);
      const footing = !overContent
        ? Footing.Beside
        : carried && reserves && edge === "top"
          ? Footing.InFlow
          : Footing.Over;
      // Sticky insets count from inside a pane's padding.
      panePadding =
        inside && !scroller.isWindow ? parseFloat(css(scroller.element).getPropertyValue(`padding-${edge}`)) : 0;
      const gap = edge === "top" ? scroller.top : innerHeight - scroller.top - scroller.height;
      cx.set(slot, "@data-hr-inland", inside && !scroller.isWindow && gap > 1 ? "" : null);
      cx.observe(title);
      cx.observe(slide);
      // `offsetHeight` is rounded, which could leave a sliver in view.
      const exact = parseFloat(css(slide).height);
      return (box = {
        height: Math.abs(exact - height) < 1 ? exact : height,
        start: top + contentOrigin(scroller),
        titleHeight: edge === "top" ? title.offsetHeight : 0,
        footing,
        overContent,
      });
    },

    place({ inset, order, shift, flowing, disabled, collapse, timing: pace }) {
      const { edge, motion } = cx.options;
      const onTop = edge === "top";
      const beside = box.footing === Footing.Beside;
      // Most changes only slide the bar, and leave the rail alone.
      const stance = `${inset} ${order} ${flowing} ${disabled}`;
      if (stance !== placed || beside) {
        placed = stance;
        // A staying row keeps clear of a notch after the bar above it has gone.
        const clearance = order && !flowing ? `max(${px(inset)}, env(safe-area-inset-${edge}, 0px))` : px(inset);
        const from = `(${clearance} - ${px(panePadding + (flowing ? box.height : 0))})`;
        cx.set(
          rail,
          "transition",
          motion ? `top ${pace}, bottom ${pace}, margin-bottom ${beside ? pace : "0s"}` : null,
        );
        // A bottom bar sticks both ways, which holds it down on a page too short to reach the edge.
        cx.set(rail, "top", onTop ? `calc${from}` : `calc(100% - ${px(MENU_ROOM + box.height)} - ${from})`);
        cx.set(rail, "bottom", onTop ? null : `calc${from}`);
        cx.set(rail, "z-index", `calc(${zIndex} - ${order})`);
        cx.set(rail, "margin-bottom", beside && motion ? px(-shift) : null);
        cx.set(slot, "@data-hr-still", disabled || !carried ? "" : null);
        cx.set(slot, "@data-hr-inner", order ? "" : null);
        // The slot's last change of size brings a measure, and with it the end of the clip.
        cx.set(slot, "@data-hr-shifted", beside && (shift || rail.getAnimations().length) ? "" : null);
      }
      cx.set(slot, "--headroom-collapse", box.titleHeight ? collapse : null);
      cx.set(slide, "transition", motion ? `transform ${pace}` : null);
      // No transform while shown: it would trap `position: fixed` children.
      cx.set(
        slide,
        "transform",
        motion && shift && (onTop || !beside) ? `translateY(${px(onTop ? -shift : shift)})` : null,
      );
    },
  };
}
