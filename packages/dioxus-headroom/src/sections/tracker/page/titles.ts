// A section's title is what a reader sees of its heading.

import { css } from "../../../bridge/page";

const WORDS = /[\p{L}\p{N}]/u;
/** `annotation` is the source of a formula, and `rt` a pronunciation. */
const NEVER_TEXT = "script,style,template,button,annotation,rt,svg";
const ICON_FONT = /^["']?(material (icons|symbols)|font ?awesome)/i;
const CLIPPED_AWAY = /^(inset\((50|100)%\)|rect\(([01]px,? ?){4}\))$/;

export const tidy = (text: string): string => text.replace(/[\s\0\u200b]+/g, " ").trim();

/** A link from a heading to itself, beside its words and not round them. */
function isPermalink(link: Element, heading: Element, id: string): boolean {
  const href = link.localName === "a" && link.getAttribute("href");
  if (!href || !href.includes("#")) return false;
  const own = link.textContent;
  if (tidy(own) === tidy(heading.textContent)) return false;
  const fragment = href.slice(href.indexOf("#") + 1);
  return (
    !WORDS.test(own) || link.matches("[aria-hidden=true]") || fragment === id || fragment === encodeURIComponent(id)
  );
}

function isUnseen(element: Element, style: CSSStyleDeclaration): boolean {
  if (style.display === "contents") return false;
  // Text for screen readers alone is clipped to a pixel.
  const isCut = CLIPPED_AWAY.test(style.clipPath) || (style.position === "absolute" && CLIPPED_AWAY.test(style.clip));
  const isClipped = isCut || (style.overflowX !== "visible" && style.display !== "inline" && element.clientWidth <= 1);
  const isHidden = style.display === "none" || style.visibility !== "visible" || style.opacity === "0";
  return isHidden || isClipped || ICON_FONT.test(style.fontFamily);
}

/** The copy of a formula that is drawn for the eye, beside this MathML for screen readers. */
function drawnCopyOf(element: Element): Element | undefined {
  const isFormula = element.localName === "math" || element.firstElementChild?.localName === "math";
  return [element.previousElementSibling, element.nextElementSibling].find(
    (other): other is Element => isFormula && !!other?.matches("[aria-hidden=true]:not(a)"),
  );
}

export function titleOf(heading: Element, id: string): string {
  function read(node: Node): string {
    if (node instanceof Text) return node.data;
    if (!(node instanceof Element) || node.matches(NEVER_TEXT) || isPermalink(node, heading, id)) return "";
    const [style, copy] = [css(node), drawnCopyOf(node)];
    // A copy that is all shapes has no words of its own.
    if (copy ? tidy(read(copy)) : isUnseen(node, style)) return "";
    const text = [...node.childNodes].map(read).join("");
    if (copy || node instanceof MathMLElement) return text;
    return node.localName === "br" || /^(block|flex|grid)/.test(style.display) ? ` ${text} ` : text;
  }
  const words = heading.firstElementChild ? [...heading.childNodes].map(read).join("") : heading.textContent;
  // An accordion's heading is all one button.
  return tidy(words) || tidy(heading.querySelector("button")?.textContent ?? heading.querySelector("img")?.alt ?? "");
}
