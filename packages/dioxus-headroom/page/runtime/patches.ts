import type { Patches } from "../types";

/** A property's own value, then each owner's. The last wins. */
type Layers = Map<Patches | null, string | null>;

const patched = new WeakMap<Node, Map<string, Layers>>();

export const isPatched = (node: Node): boolean => !!patched.get(node)?.size;

function read(element: HTMLElement, name: string): string | null {
  return name[0] === "@" ? element.getAttribute(name.slice(1)) : element.style.getPropertyValue(name);
}

function write(element: HTMLElement, name: string, value: string | null): void {
  if (name[0] !== "@") {
    const [plain = "", priority] = (value ?? "").split("!");
    element.style.setProperty(name, plain, priority);
    if (!element.style.length && element.getAttribute("style") === "") element.removeAttribute("style");
  } else if (value === null) element.removeAttribute(name.slice(1));
  else element.setAttribute(name.slice(1), value);
}

/** Owners may change the same property, and withdraw in any order. */
export function createPatches(): Patches {
  const touched = new Set<HTMLElement>();
  const owner: Patches = {
    set(element, name, value) {
      const text = value === null ? undefined : `${value}`;
      const properties = patched.get(element) ?? new Map<string, Layers>();
      const known = properties.get(name);
      if (known?.get(owner) === text) return;
      const layers: Layers = known ?? new Map([[null, read(element, name)]]);
      if (text === undefined) layers.delete(owner);
      else layers.set(owner, text);
      write(element, name, [...layers.values()].pop() ?? null);
      if (layers.size > 1) properties.set(name, layers);
      else properties.delete(name);
      patched.set(element, properties);
      touched.add(element);
    },
    clear() {
      for (const element of touched) {
        for (const name of patched.get(element)?.keys() ?? []) owner.set(element, name, null);
      }
      touched.clear();
    },
  };
  return owner;
}
