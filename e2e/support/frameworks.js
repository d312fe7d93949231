// The real stylesheets of the frameworks that users bring.

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { compile } from "tailwindcss";

const { resolve } = createRequire(import.meta.url);

export const packaged = (path) => readFileSync(resolve(path), "utf8");

/** Tailwind's output for the classes in `tree`, which may be any data or text that names them. */
export async function tailwind(tree, input = '@import "tailwindcss";') {
  const { build } = await compile(input, {
    loadStylesheet: async () => ({ base: "", path: "tailwindcss", content: packaged("tailwindcss/index.css") }),
    loadModule: async (name) => ({ base: "", path: name, module: (await import(name)).default }),
  });
  return build(JSON.stringify(tree).split(/[\s"\\]+/));
}

export const daisyUi = (tree) => tailwind(tree, '@import "tailwindcss"; @plugin "daisyui" { logs: false; }');
