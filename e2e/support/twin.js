// A page with the kit is held against its twin, in which each component is a plain `div`.

const COMPONENTS = /^(Headroom|Sticky|Reveal|FocusRing|Sentinel)$/;

export function twin(node) {
  if (Array.isArray(node)) return node.map(twin);
  if (!node?.is) return node;
  const attrs = node.is === "Headroom" ? { ...node.attrs, "data-twin": "" } : node.attrs;
  return { ...node, attrs, is: COMPONENTS.test(node.is) ? "div" : node.is, children: twin(node.children) };
}

/** Makes the twin of each `Headroom` stick. Any other rule wins. */
export const STICKY_TWIN = "@layer twin{:where([data-twin]){position:sticky;top:0;z-index:100}}";

/** The box of each of the app's elements, in order, and then the size of the page. */
export function boxes(app) {
  return app.evaluate(() => {
    const own = [...document.querySelectorAll("#main :not([data-unboxed],style,#command,#log,#receipt)")];
    const describe = (element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      return `${element.localName}#${element.id} ${[x, y, width, height].map((length) => Math.round(length * 2) / 2)}`;
    };
    return [...own.map(describe), `page ${document.documentElement.scrollWidth}`];
  });
}

/** Renders the twin and then the page itself, and gives what `read` finds in each. */
export async function withTwin(app, tree, read = boxes) {
  const found = [];
  for (const version of [twin(tree), tree]) {
    await app.render();
    await app.render(version);
    found.push(await read(app));
  }
  return { plain: found[0], own: found[1] };
}
