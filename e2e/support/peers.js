import { buildSync } from "esbuild";
import { fileURLToPath } from "node:url";

const bundles = {};

/** A script that defines `window.peers`, with the production build of the peer called `name`. */
export function peerScript(name) {
  const file = /^(reactHeadroom|mantine|stickynode|stickToBottom)$/.test(name) ? "react" : "plain";
  const entry = fileURLToPath(new URL(`../peers/${file}.js`, import.meta.url));
  const define = { "process.env.NODE_ENV": '"production"', global: "window" };
  bundles[file] ??= buildSync({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    define,
    write: false,
  }).outputFiles[0].text;
  return `window.peer = { events: [] };${bundles[file]}`;
}

/** Repeatable numbers from 0 up to 1. */
export function seeded(seed) {
  let state = seed * 7919 + 1;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

/** Positions between `low` and `high`, each `shortest` to `longest` from the last. */
export function wander(seed, { low, high, shortest, longest, steps }) {
  const random = seeded(seed);
  const positions = [low + shortest];
  while (positions.length < steps) {
    const next = positions.at(-1) + Math.round(shortest + random() * (longest - shortest)) * (random() < 0.55 ? 1 : -1);
    if (next >= low && next <= high) positions.push(next);
  }
  return positions;
}
