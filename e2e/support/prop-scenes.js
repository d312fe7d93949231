// For each component: a page that shows it, what a reader does there, and a second value for each of its props.

import { article, bar, block, div, el, header, html, kit, reader } from "./tree.js";

/** A prop's second value, with the other props and the steps that it needs in order to show. */
export class Changed {
  constructor(value, { given = {}, ...scene } = {}) {
    Object.assign(this, { value, given, scene });
  }
}

const when = (value, scene) => new Changed(value, scene);
const [WORDS, THING] = ["別の言葉", block(24, "thing")];
const link = (name) => el("a", { href: `#${name}`, id: `to-${name}` }, name);
const sidePane = (...children) =>
  div(
    { id: "pane", style: "position:fixed;top:200px;right:0;width:200px;height:300px;overflow-y:auto" },
    children,
    block(2000),
  );
const text = article([300, 900, 1600]);
const onPage = (own) => [own, text, sidePane()];
const lowDown = (own) => [block(1200), own, text, sidePane()];
const FIXED = { style: "position:fixed;top:100px" };

/** A number scrolls the window there. The others are in `prop-changes.spec.js`. */
const SCROLLS = [30, 700, 660, 9999, 0];
const IN_PANE = [
  ["pane", 700],
  ["pane", 660],
];
const scroller = when("#pane", { steps: [700, 660, ...IN_PANE] });
/** The kit would not take a box with hidden overflow for the scroller by itself. */
const inHiddenPane = (given, ...after) =>
  when("#pane", {
    page: (own) => [div({ id: "pane", style: "height:300px;overflow:hidden" }, block(1200), own, after), block(2000)],
    given,
    steps: [
      ["pane", 750],
      ["pane", 1500],
    ],
  });
const TOGGLE = ["click", "[data-toggle]"];

const MENU = { breakpoint: 9000, children: link("s1") };
const menu = (changes) => ({
  given: MENU,
  steps: [TOGGLE, ["click", "[data-panel] a"]],
  changes: { on_change: true, open: true, label: WORDS, scroller: when("#pane", { steps: [TOGGLE, 700] }), ...changes },
});

export const SCENES = {
  BackToTop: { steps: [700, 660], changes: { children: THING, distance: 800, label: WORDS, scroller } },
  CollapsingHero: {
    page: (own) => onPage(bar({ large_title: own })),
    given: { children: block(200) },
    steps: [80],
    changes: {
      backdrop: THING,
      children: THING,
      parallax: 0.2,
      settle: when(true, { steps: [80, ["rest"]] }),
      stretch: when(true, { steps: [["pull", 90]] }),
      scroller: when("#pane", { given: { settle: true }, steps: [80, ["rest"]] }),
    },
  },
  FloatingMenu: {
    ...menu({ breakpoint: 100, current: "#s0", items: "s2 s1 s0", on_select: true }),
    given: { breakpoint: 9000, items: "s1 s0" },
  },
  FocusRing: {
    given: { children: html('<p id="group"><input id="field"></p>') },
    steps: [["focus", "#field"]],
    changes: { children: THING, target: "#group", within: true },
  },
  FollowEnd: {
    page: (own) => [div({ id: "pane", style: "height:300px;overflow:hidden" }, own), block(900)],
    given: { children: THING },
    steps: [["grow", 500]],
    changes: { children: [THING, block(50)], scroller: when("#pane") },
  },
  Headroom: {
    given: { children: header() },
    steps: SCROLLS,
    changes: {
      ...Object.fromEntries(
        "change end leave_end leave_top pin rest top unpin".split(" ").map((on) => [`on_${on}`, true]),
      ),
      always_pinned: true,
      children: THING,
      classes: "headroom.js",
      disabled: true,
      edge: "bottom",
      large_title: block(100),
      media: "(max-width:10px)",
      min_speed: 1e9,
      mode: "follow",
      motion: false,
      offset: 800,
      progress_distance: when(900, { given: { children: header(reader("progress")) } }),
      reveal_at_end: true,
      reveal_near_edge: when(40, { steps: [700, ["hover", 10]] }),
      scroller,
      share_height: true,
      tolerance: 90,
      wrapper_class: "roomy",
      wrapper_style: "padding-bottom:30px",
    },
  },
  KeepPlace: {
    page: (own) => [div({ id: "pane", style: "height:300px;overflow:hidden" }, own), block(900)],
    given: { name: "one", children: text },
    steps: [
      ["pane", 700],
      ["rename", "three"],
      ["rename", "one"],
    ],
    changes: { children: THING, name: when("two", { given: { scroller: "#pane" } }), scroller: "#pane" },
  },
  LoadMore: {
    page: lowDown,
    given: { on_load: "waits" },
    steps: [300, 900],
    changes: {
      children: THING,
      disabled: true,
      edge: when("top", { steps: [1400] }),
      failed: true,
      failed_label: when(WORDS, { given: { failed: true }, steps: [] }),
      loading: true,
      margin: 0,
      on_load: "fails",
      retry_label: when(WORDS, { given: { failed: true }, steps: [] }),
      scroller: inHiddenPane({}, block(900)),
    },
  },
  Minimap: { attrs: FIXED, steps: [700], changes: { layers: "h2", scroller } },
  NavDropdown: {
    ...menu({
      children: THING,
      label_element: THING,
      hold_bar: when(false, { steps: [TOGGLE, 700] }),
      scroller: when("#pane", { given: { hold_bar: false }, steps: [TOGGLE, ["blur"], 700] }),
    }),
    page: (own) => onPage(bar({}, own)),
  },
  Navbar: menu({
    brand: THING,
    breakpoint: 100,
    children: link("s2"),
    skip_label: WORDS,
    skip_to: "s1",
    toggle_icon: THING,
    toggle_label: WORDS,
  }),
  PullToRefresh: {
    given: { on_refresh: "ends", children: block(200) },
    steps: [["pull", 200], ["release"]],
    changes: {
      children: THING,
      disabled: true,
      failed_label: when(WORDS, { given: { on_refresh: "fails" } }),
      finished_label: WORDS,
      indicator: THING,
      on_refresh: "waits",
      refreshing_label: when(WORDS, { given: { on_refresh: "waits" } }),
      scroller: "#pane",
      threshold: 400,
    },
  },
  Reveal: {
    page: lowDown,
    given: { children: block(50) },
    steps: [300, 900, 0],
    changes: {
      children: THING,
      lazy: true,
      margin: 200,
      on_change: true,
      repeat: true,
      scroller: inHiddenPane({ margin: 200 }),
    },
  },
  ScrollLock: { steps: [], changes: { disabled: true, keep_scrollbar: true, scroller: "#pane" } },
  ScrollProgress: { attrs: FIXED, steps: [700], changes: { label: WORDS, scroller, target: "#lead" } },
  ScrollRestoration: {
    page: (own) =>
      kit("Router", { history: "memory", routes: { "/": text, "/next": article([200]) } }, own, sidePane(), [
        kit("Link", { to: "/next", attrs: { id: "next" } }),
        kit("Link", { to: "/?page=2", attrs: { id: "query" } }),
      ]),
    steps: [700, ["pane", 500], ["click", "#next"]],
    changes: {
      keep_on_query_change: when(true, { steps: [700, ["click", "#query"]] }),
      keep_position: true,
      move_focus: false,
      scroller: "#pane",
    },
  },
  Section: {
    page: (own) => [bar({ always_pinned: true }), kit("SectionDots", { attrs: FIXED }), own, block(2000), sidePane()],
    given: { children: block(900) },
    steps: [700],
    changes: { children: THING, id: "named", theme: "dark", scroller: when("#pane", { given: { theme: "dark" } }) },
  },
  SectionDots: {
    attrs: FIXED,
    given: { selector: "h2" },
    steps: [700],
    // The headings are outside the pane, so a scroll of the window would move them with no event.
    changes: { label: WORDS, offset: 300, scroller: when("#pane", { steps: IN_PANE }), selector: "#s2" },
  },
  Sentinel: {
    page: (own) => [block(600), own, text, sidePane()],
    steps: [550, 700, 580],
    changes: { children: THING, hysteresis: 50, margin: 100, on_change: true, scroller, target: "#s1" },
  },
  SideNav: menu({
    breakpoint: 100,
    children: link("s2"),
    close_label: WORDS,
    toggle: false,
    toggle_icon: THING,
    toggle_label: WORDS,
  }),
  Sticky: {
    page: (own) => [block(300), div({}, block(700), own, text), sidePane()],
    given: { children: block(50) },
    steps: [1400, 0],
    changes: {
      bottom_offset: when(30, { given: { edge: "bottom" } }),
      boundary: when(900, { page: (own) => [own, text] }),
      children: THING,
      classes: "stuck",
      disabled: true,
      edge: "bottom",
      frozen: true,
      media: "(max-width:10px)",
      on_change: true,
      scroller,
      top_offset: 30,
      z_index: 7,
    },
  },
  TabBar: {
    given: { children: link("s1") },
    steps: [700, 660],
    changes: {
      action: THING,
      children: link("s2"),
      clear_content: false,
      label: WORDS,
      mode: "hide",
      resume: when(true, {
        given: { children: ["/", "/me"].map((to) => kit("Link", { to })) },
        page: (own) => kit("Router", { history: "memory" }, own, kit("Link", { to: "/post", attrs: { id: "post" } })),
        steps: [["click", "#post"]],
      }),
      scroller: when("#pane", { given: { mode: "hide" } }),
    },
  },
  TableOfContents: {
    page: (own) => [own, div({}, text.children, el("h2", {}, "No id"))],
    attrs: FIXED,
    steps: [700, 1000],
    changes: {
      all_headings: true,
      follow_hash: when(true, { steps: [1000, ["rest"]] }),
      label: WORDS,
      marker: true,
      offset: 300,
      on_change: true,
      scroller: inHiddenPane({}, text),
      selector: "#s2",
    },
  },
};

/** The two trees for a prop, and the steps. */
export function sceneFor(component, prop) {
  const { changes, given: usual, ...scene } = SCENES[component];
  const change = changes[prop] instanceof Changed ? changes[prop] : when(changes[prop]);
  const { page = onPage, attrs, steps } = { ...scene, ...change.scene };
  const tree = (props) => page(kit("Any", { component, attrs, ...usual, ...change.given, ...props }));
  return { trees: [tree({}), tree({ [prop]: change.value })], steps };
}
