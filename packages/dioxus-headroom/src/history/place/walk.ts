// Steps through elements in the document's order.

/** The elements inside `root` that follow `from`, or with a `way` of -1 those that come before it. */
export function* walk(root: Element, from: Element, way: number): Generator<Element> {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_ELEMENT);
  walker.currentNode = from;
  while (way > 0 ? walker.nextNode() : walker.previousNode()) yield walker.currentNode as Element;
}

/** The element that is `distance` after `from`. */
export function elementAfter(root: Element, from: Element, distance: number): Element | undefined {
  let left = Math.abs(distance);
  if (!left) return from;
  for (const element of walk(root, from, distance)) if (!--left) return element;
}
