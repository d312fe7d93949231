import { article, bar, block, div, el, kit, section } from "./tree.js";

/** One of each component that follows the scroll, and five sticky boxes. */
export const everything = [
  bar({}, kit("Navbar", {}, kit("NavDropdown", { label: "More" })), kit("ScrollProgress")),
  kit("TableOfContents", { marker: true, attrs: { style: "position:fixed;top:200px;right:0" } }),
  kit("Minimap", { attrs: { style: "position:fixed;top:400px" } }),
  kit("Sentinel"),
  kit("FloatingMenu", { attrs: { style: "position:fixed" } }),
  kit("SideNav"),
  kit("FocusRing"),
  kit("use_dismiss", { scroll_distance: 9000 }),
  kit("use_scroll_navigator"),
  div(
    "display:flex",
    [100, 100, 100, 100, 1200].map((height) => kit("Sticky", {}, el("aside", `width:9px;height:${height}px`))),
    article([0, 300, 2800], { height: 4000 }),
  ),
  kit("Reveal", {}, section("themed", 900, { theme: "dark" })),
  kit("Headroom", { edge: "bottom" }, block(56)),
];
