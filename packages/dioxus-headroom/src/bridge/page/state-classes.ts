import type { BaseContext } from "./index";

/** Returns a function that sets the state classes, keeping them when Dioxus rewrites `class`. */
export function stateClasses(cx: BaseContext, element: HTMLElement): (names: string) => void {
  let wanted: string[] = [];
  // Only these are ever removed: a class that the app also gives is the app's.
  const added = new Set<string>();
  const observer = new MutationObserver(apply);

  function apply(): void {
    observer.disconnect();
    cx.unobserved(() => {
      for (const name of added) {
        if (!wanted.includes(name) && added.delete(name)) element.classList.remove(name);
      }
      for (const name of wanted) {
        if (!element.classList.contains(name) && added.add(name)) element.classList.add(name);
      }
      if (!element.className) element.removeAttribute("class");
    });
    if (wanted.length) observer.observe(element, { attributeFilter: ["class"] });
  }

  function set(names: string): void {
    wanted = names.match(/\S+/g) ?? [];
    if (wanted.length || added.size) apply();
  }

  cx.onDestroy(() => {
    set("");
    observer.disconnect();
  });
  return set;
}
