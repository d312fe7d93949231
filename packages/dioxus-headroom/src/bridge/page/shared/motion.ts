import type { Patches } from "../types";

/** Animates with a CSS duration and easing, such as "200ms ease-out". Does nothing if they can't be read. */
export function animate(element: Element, keyframes: Keyframe[], timing: string): Animation | undefined {
  const [, time, unit, easing] = /^\s*([\d.]+)(m?s)\s+(.+)/.exec(timing) ?? [];
  if (!time || !CSS.supports("transition-timing-function", easing!)) return;
  return element.animate(keyframes, { duration: +time * (unit === "s" ? 1000 : 1), easing, fill: "backwards" });
}

export const isRunning = (animation: Animation): boolean => animation.playState === "running";

const endOf = (animation: Animation): number => Number(animation.effect?.getComputedTiming().endTime);

export const willEnd = (animation: Animation): boolean => isRunning(animation) && Number.isFinite(endOf(animation));

/** Calls back once none of these is running, however each ends. */
export function afterAnimations(animations: Animation[], callback: () => void): void {
  void Promise.allSettled(animations.map((animation) => animation.finished)).then(callback);
}

/** Keeps the app's transitions from starting for the kit's changes. Those under way go on. */
export function holdStill(patches: Patches, element: HTMLElement): void {
  for (const part of ["duration", "delay"]) patches.impose(element, `transition-${part}`, "0s");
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
