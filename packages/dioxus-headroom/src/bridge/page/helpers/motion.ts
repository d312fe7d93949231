// Animates elements, and keeps the kit's own changes from starting the app's transitions.

import type { BaseContext, Patches } from "../types";
import { css } from "./dom";

/** CSS declarations, by their property. */
export type Styles = Record<string, string>;

const keyframeOf = (styles: Styles): Keyframe =>
  Object.fromEntries(
    Object.entries(styles).map(([name, value]) => [
      name[0] === "-" ? name : name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase()),
      value,
    ]),
  );

/** Animates with a CSS duration and easing, such as "200ms ease-out". Does nothing if they can't be read. */
export function animate(element: Element, keyframes: Styles[], timing: string): Animation | undefined {
  const [, time, unit, easing] = /^\s*([\d.]+)(m?s)\s+(.+)/.exec(timing) ?? [];
  if (!time || !CSS.supports("transition-timing-function", easing!)) return;
  const duration = +time * (unit === "s" ? 1000 : 1);
  return element.animate(keyframes.map(keyframeOf), { duration, easing, fill: "backwards" });
}

/**
 * Returns a function that gives an element styles in place of the last, by an animation that has ended. That leaves
 * `style` to the app, is cheap enough for each frame, and with `add` adds to the app's own values as they change.
 */
export function createAnimatedStyle(
  cx: BaseContext,
  composite?: CompositeOperation,
): (element?: Element | null, styles?: Styles) => void {
  let animation: Animation | undefined;
  cx.onDestroy(() => animation?.cancel());
  return (element, styles) => {
    animation?.cancel();
    animation = styles && element?.animate([styles, styles].map(keyframeOf), { fill: "both", composite });
  };
}

export const isRunning = (animation: Animation): boolean => animation.playState === "running";

const endOf = (animation: Animation): number => Number(animation.effect?.getComputedTiming().endTime);

export const willEnd = (animation: Animation): boolean => isRunning(animation) && Number.isFinite(endOf(animation));

/** Calls back once none of these is running, however each ends. */
export function afterAnimations(animations: Animation[], callback: () => void): void {
  void Promise.allSettled(animations.map((animation) => animation.finished)).then(callback);
}

/** Keeps the app's transitions from starting for the kit's changes. Those under way go on. */
export function suspendTransitions(patches: Patches, element: HTMLElement): void {
  for (const part of ["duration", "delay"]) patches.impose(element, `transition-${part}`, "0s");
}

/** Makes a change to these elements that starts none of the app's transitions. */
export function withoutTransitions(cx: BaseContext, elements: HTMLElement[], change: () => void): void {
  const still = cx.patches();
  // Reading a style makes the browser catch up, before the change and after it.
  const hasTransition = (element: Element): boolean => css(element).transitionDuration !== "0s";
  for (const element of elements.filter(hasTransition)) suspendTransitions(still, element);
  change();
  elements.forEach(hasTransition);
  still.clear();
}

/** Calls `read` with the animations round an element at their ends, where they will leave it. */
export function atRest<T>(element: Element, read: () => T): T {
  const isAround = ({ effect }: Animation): boolean => !!(effect as KeyframeEffect | null)?.target?.contains(element);
  const running = document
    .getAnimations()
    .filter((animation) => isAround(animation) && willEnd(animation))
    .map((animation) => ({ animation, time: animation.currentTime }));
  for (const { animation } of running) animation.currentTime = endOf(animation);
  const result = read();
  for (const { animation, time } of running) animation.currentTime = time;
  return result;
}
