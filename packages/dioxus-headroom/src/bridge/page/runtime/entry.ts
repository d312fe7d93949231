// One widget's life in the page.

import { ElementNeed } from "../../../generated/types/shared";
import type { Core, Factory, Report } from "../index";
import { createContext, type Mount, type Services } from "./context";
import type { Watcher } from "./watch";

/** An order or a command. Its other fields are the argument of the handler that `do` names. */
export interface Message {
  do: string;
}

export interface Entry extends Mount, Watcher {
  /** The attribute whose value is the id, on the widget's element. */
  readonly key: string;
  readonly factory: Factory;
  /** The component or hook, for warnings. */
  name: string;
  need: ElementNeed;
  /** Commands that wait for the element: in a webview, they may overtake the edit that marks it. */
  readonly waiting: Message[];
  running?: { widget: ReturnType<Factory>; element: HTMLElement | null; dispose(): void };
}

export const createEntry = (
  id: number,
  kind: string,
  factory: Factory,
  report: Report,
  core: Core | undefined,
  watcher: Watcher,
): Entry => ({
  ...watcher,
  id,
  key: `data-hr-${kind}`,
  factory,
  core,
  report,
  warned: new Set(),
  options: null,
  read: 0,
  switches: 0,
  withheld: false,
  published: [],
  name: kind,
  need: ElementNeed.Never,
  waiting: [],
  measureCleanups: [],
});

/** Has a widget report all its values this once, read or not, if any has changed. Returns them. */
export function reportValues(entry: Entry | undefined): number[] {
  if (!entry) return [];
  const { withheld, read } = entry;
  Object.assign(entry, { withheld: false, read: -1 });
  entry.running?.widget.publish?.();
  Object.assign(entry, { withheld, read });
  return entry.published;
}

export function dispatch(handlers: object, message: Message): void {
  (handlers as Record<string, (given: Message) => void>)[message.do]!(message);
}

export function start(entry: Entry, element: HTMLElement | null, services: Services): void {
  const [cx, dispose] = createContext(entry, element, services);
  // If the factory throws, what it has added must still be taken back.
  entry.running = { widget: { measure() {} }, element, dispose };
  entry.running.widget = entry.factory(cx);
}

export function stop(entry: Entry): void {
  entry.running?.widget.destroy?.();
  entry.running?.dispose();
  entry.running = undefined;
}

export function runCommands({ running, waiting }: Entry): void {
  if (running) for (const command of waiting.splice(0)) dispatch(running.widget.commands!, command);
}

/** Each entry's element. The page is searched only for those that have lost theirs. */
export function findElements(entries: Entry[]): (HTMLElement | null)[] {
  const byKey = new Map<string, Map<string | null, HTMLElement>>();
  return entries.map(({ id, key, need, running }) => {
    const known = running?.element;
    if (need === ElementNeed.Never) return null;
    if (known?.isConnected && known.getAttribute(key) === `${id}`) return known;
    if (!byKey.has(key))
      byKey.set(
        key,
        new Map(
          [...document.querySelectorAll<HTMLElement>(`[${key}]`)].map((element) => [
            element.getAttribute(key),
            element,
          ]),
        ),
      );
    return byKey.get(key)!.get(`${id}`) ?? null;
  });
}

/** The kit's stylesheets and searches do not reach into a shadow root. */
export const isInShadow = (entry: Entry, parent: ParentNode): boolean =>
  [...parent.querySelectorAll("*")].some(
    ({ shadowRoot }) =>
      shadowRoot && (shadowRoot.querySelector(`[${entry.key}="${entry.id}"]`) || isInShadow(entry, shadowRoot)),
  );
