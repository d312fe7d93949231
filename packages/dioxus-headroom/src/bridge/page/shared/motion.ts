import type { Patches } from "../types";

/** Animates with a CSS duration and easing, such as "200ms ease-out". Does nothing if they can't be read. */
export function animate(element: Element, keyframes: Keyframe[], timing: string): Animation | undefined {
  const [, time, unit, easing] = /^\s*([\d.]+)(m?s)\s+(.+)/.exec(timing) ?? [];
  if (!time || !CSS.supports("transition-timing-function", easing!)) return;
  return element.animate(keyframes, { duration: +time * (unit === "s" ? 1000 : 1), easing, fill: "backwards" });
}

/** Calls back once none of these is running, however each ends. */
export function afterAnimations(animations: Animation[], callback: () => void): void {
  void Promise.allSettled(animations.map((animation) => animation.finished)).then(callback);
}

/** Keeps the app's transitions from starting for the kit's changes. Those under way go on. */
export function holdStill(patches: Patches, element: HTMLElement): void {
  for (const part of ["duration", "delay"]) patches.impose(element, `transition-${part}`, "0s");
}
