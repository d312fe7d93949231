// The names of properties that only the page script uses, which the bundler may shorten.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** The sources whose members are shortened. Every app with a `Headroom` downloads these. */
const OWN = /^(bridge.page.(types|slide|runtime|helpers)|header).*\.ts$/;
/** The sources that name what Rust, Dioxus or `sessionStorage` sees. */
const OUTSIDE = /^(generated.types|history.(journal|place.landmark)|bridge.page.(web|navigation)).*\.ts$/;
/** A member of an interface or a class. A short word, such as `do` or `top`, may also be a key in data, so it stays. */
const MEMBER = /^ {2,4}(?:readonly )?([a-z]+[A-Z]\w*|[a-z]{4,})\??[:(<]/gm;

const read = (folder, pattern) =>
  readdirSync(folder, { recursive: true })
    .filter((path) => pattern.test(path))
    .map((path) => readFileSync(join(folder, path), "utf8"))
    .join("\n");

const matches = (text, pattern) => [...text.matchAll(pattern)].map(([, word]) => word);

/** A name that the browser has, that crosses the boundary or that is a string in the `bundled` code stays as it is. */
export function privateNames(source, bundled) {
  const browsers = read("node_modules/@typescript", /lib\.(dom|es)[\w.]*\.d\.ts$/);
  if (!browsers) throw new Error("TypeScript's declarations of the browser were not found");
  const code = (browsers + read(source, OUTSIDE)).replace(/^\s*(\/\/|\/?\*).*/gm, "");
  const kept = new Set([...matches(code, /(\w+)/g), ...matches(bundled, /"(\w+)"/g)]);
  const names = new Set(matches(read(source, OWN), MEMBER).filter((name) => !kept.has(name)));
  return new RegExp(`^(${[...names].join("|")})$`);
}
