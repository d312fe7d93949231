// Notices when a selector may match other elements than it did.

import { type Matches, withAncestors } from "../index";

const holds = (node: Node, selector: string): boolean =>
  node instanceof Element && (node.matches(selector) || !!node.querySelector(selector));

/** Returns a function that stops. `onOther` gets each change of children that can't have changed the matches. */
export function watchMatches(
  { selector, found, scope = document, attributes = ["id", "hidden"], onOther }: Matches,
  onChange: () => void,
): () => void {
  const holders = withAncestors<Node>(found);

  function matters({ target, attributeName, addedNodes, removedNodes }: MutationRecord): boolean {
    if (attributeName) return holders.has(target) || holds(target, selector);
    for (const node of removedNodes) if (holders.has(node)) return true;
    for (const node of addedNodes) if (holds(node, selector)) return true;
    onOther?.(target);
    return false;
  }

  const observer = new MutationObserver((records) => records.some(matters) && onChange());
  observer.observe(scope, { childList: true, subtree: true, attributeFilter: attributes });
  return () => observer.disconnect();
}
