// Hears each step through the history, whichever kind the app has, and makes the kit's own.

import { interpreter } from "../../bridge/page/helpers/dom";
import type { SharedHistory } from "../../bridge/page/types";
import { HistoryKind, type Rendered, Way } from "../../generated/types/shared";
import { type Context, emitPushed, emitTraversed } from "../../generated/types/wire/owner";
import { addressIn, isSameRoute, parse } from "../journal/address";
import { currentKey, pushEntry, routerRestores, takeOver, watchBrowser, write } from "./entries";
import { findEntry, newKey } from "../journal/index";
import { followLinks } from "./links";
import { enterLoadedPage, keepForReload } from "./reload";
import type { Owner } from "../owner/page/session";

/** What the app had last rendered, whichever widget was leading then. */
let seen: Rendered | undefined;

export interface Steps extends Pick<SharedHistory, "push" | "replace"> {
  /** Call in each measure. */
  sync(rendered: Rendered): void;
  stop(): void;
}

export function watchSteps(cx: Context, owner: Owner, kind: HistoryKind): Steps {
  const inMemory = kind === HistoryKind.Memory;
  const isWebview = !!interpreter() && !interpreter()?.liveview;
  const here = (): ReturnType<typeof parse> => addressIn(location.href, kind);
  // A webview's URL shows the fragment too, though nothing reads it there.
  const showsFragment = kind === HistoryKind.Path || (inMemory && isWebview);
  const urlFor = (fragment: string): string | undefined =>
    showsFragment ? location.pathname + location.search + (fragment && `#${fragment}`) : undefined;
  /** Liveview rendered a route before writing its entry, which the kit has entered already. */
  let awaitsWrite = false;

  function onTraverse(key: number | undefined): void {
    if (key === owner.entry!.key) return;
    const isForeign = routerRestores() || isSameRoute(owner.entry!.address, here());
    const way = key !== undefined ? Way.Traverse : isForeign ? Way.Foreign : Way.Push;
    const isPlaced = owner.enter(key ?? newKey(), here(), way);
    if (isPlaced) takeOver(owner.entry!.key);
    else if (key === undefined) write("replaceState", owner.entry!.key);
  }

  /** A webview's own Back, as Android's button, steps through the kit's entries within the route. */
  function onWebviewTraverse(): void {
    const entry = findEntry(currentKey());
    if (!entry || !isSameRoute(entry.address, owner.entry!.address)) return;
    emitTraversed(cx, entry);
    owner.enter(entry.key, entry.address, Way.Traverse);
  }

  function push(fragment: string): void {
    const from = owner.entry!;
    const address = { ...from.address, fragment };
    if (address.fragment === from.address.fragment) return;
    const key = newKey();
    owner.record();
    if (!inMemory || isWebview) pushEntry(from.key, key, urlFor(fragment));
    if (inMemory) emitPushed(cx, { key });
    owner.enter(key, address, Way.Foreign);
  }

  const stops: (() => void)[] = [];
  if (inMemory) stops.push(cx.on(window, "popstate", () => isWebview && onWebviewTraverse()));
  else {
    stops.push(
      keepForReload(cx, owner),
      watchBrowser(cx, {
        onTraverse,
        beforeWrite(method) {
          owner.record();
          return method === "pushState" && !awaitsWrite ? newKey() : owner.entry!.key;
        },
        afterWrite(method, key, isRouters) {
          const way = !isRouters || awaitsWrite ? Way.Foreign : method === "pushState" ? Way.Push : Way.Replace;
          awaitsWrite = false;
          if (owner.enter(key, here(), way)) owner.afterRouter();
        },
      }),
    );
    if (!owner.entry) enterLoadedPage(cx, owner, kind);
    else onTraverse(currentKey());
    owner.assumeRendered();
    seen = undefined;
  }
  if (isWebview || kind !== HistoryKind.Path) stops.push(followLinks(cx, push));

  return {
    push,
    replace(fragment) {
      const entry = owner.entry!;
      if (owner.isBusy || fragment === entry.address.fragment) return;
      entry.address = { ...entry.address, fragment };
      if (showsFragment) write("replaceState", entry.key, urlFor(fragment));
    },
    sync(rendered) {
      const before = seen;
      const { entry } = owner;
      const address = parse(rendered.route);
      seen = rendered;
      if (inMemory) {
        if (!entry || before?.kind !== kind) owner.enter(rendered.key, address, Way.Load);
        else if (rendered.steps === before.steps) return;
        else if (rendered.key !== entry.key)
          owner.enter(rendered.key, address, findEntry(rendered.key) ? Way.Traverse : Way.Push);
        else if (rendered.route !== before.route) owner.enter(rendered.key, address, Way.Replace);
        if (isWebview) write("replaceState", owner.entry!.key, urlFor(owner.entry!.address.fragment));
      } else if (!interpreter()) {
        // The router hears of a step first, and has rendered it before the kit's listener runs.
        if (currentKey() !== undefined || !isSameRoute(here(), entry!.address)) onTraverse(currentKey());
      } else if (before?.route && rendered.route !== before.route && !isSameRoute(address, entry!.address)) {
        awaitsWrite = true;
        owner.enter(newKey(), address, Way.Push);
      }
    },
    stop: () => stops.forEach((stop) => stop()),
  };
}
