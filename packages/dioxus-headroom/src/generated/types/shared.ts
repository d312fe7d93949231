// Generated from the Rust declarations by `cargo xtask generate`. Do not edit.
export const enum Operation { Create = 100, Destroy = 101, Stage = 103, Next = 104 }
/** Anything nearer than this to an end or a line has reached it. The core's `geometry.rs` says why. */
export const ROUNDING = 2;
export interface Aftermath {
  /** The app's `keep_position` said so. */
  is_asked: boolean;
  /** The new entry has places of its own, as on Back. */
  is_return: boolean;
  was_scrolled: boolean;
  /** The content that the reader was at is still there. */
  is_intact: boolean;
  opened_overlay: boolean;
  left_overlay: boolean;
}
export const enum Agreement {
  /** Some words have changed, or it is another row that looks like it. */
  Partial,
  Whole,
}
export interface Aim {
  /** Where to put the scroller for now. */
  position: number;
  /** Whether that is the place itself. */
  is_there: boolean;
  /** Whether the place is waiting for a feed. */
  awaits_rows: boolean;
  /** Whether to call a feed, and whether that call would be a spare one. */
  calls: boolean;
  is_spare: boolean;
}
export interface Area {
  left: number;
  top: number;
  width: number;
  height: number;
}
export const enum Arrival {
  Nothing,
  /** One element, or copies of one. That is how a placeholder looks, but rows can too. */
  Unsure,
  Placeholder,
  Rows,
}
export interface BarLayout {
  /** The scroller that the bar follows. */
  viewport: Viewport;
  /** The bar's height, which is also how far it travels. */
  height: number;
  /** The top of the bar's place in the content, as below a banner. */
  start: number;
  /** The height of a large title under the bar. The bar stays until that has scrolled away. */
  title_height: number;
  /** Whether the bar lies in the content, over it or beside it. */
  footing: Footing;
}
export const enum BarMode {
  /** All the way, once the reader has travelled past the tolerance. */
  Slide,
  /** Pixel for pixel with the scroll. It stays wherever the scroll leaves it. */
  Follow,
  /** As `Follow`, then open or shut, whichever is nearer, when scrolling ends. */
  FollowAndSettle,
}
export interface BarOptions {
  /** Up to this position the reader is at the top, and the bar stays. Default 0. */
  offset: UpDown;
  /** Travel since the last reversal must exceed this to count as intent. Default 5. */
  tolerance: UpDown;
  /** Scrolling slower than this, in pixels a second, changes nothing. Default 0. */
  min_speed: number;
  /** The travel over which progress falls from 1 to 0. Default 100. */
  progress_distance: number;
  /** Shows the bar while the pointer is this near its edge. Default 0: never. */
  reveal_near_edge: number;
  /** How the bar comes and goes. */
  mode: BarMode;
  /** Shows the bar at the end of the page. */
  reveal_at_end: boolean;
  /** Keeps the bar shown. This beats `frozen`. */
  held: boolean;
  /** Keeps the bar as it is, except that it still comes to rest at the top. */
  frozen: boolean;
  /** Leaves the bar at rest, in the page's flow. */
  disabled: boolean;
}
export const enum BarState {
  /** In its own place near the top of the page. */
  Resting,
  /** Shown over the content, wholly or in part. */
  Pinned,
  /** Hidden. */
  Unpinned,
}
export type Boundary = number | string | null;
export const enum Change {
  Nothing,
  Fragment,
  Query,
  Path,
}
export interface Content {
  length: number;
  /** Whether it has more elements than at the last call. One that joins a row of a grid makes nothing longer. */
  has_more_elements: boolean;
  arrival: Arrival;
}
export interface Control {
  /** The kit is scrolling the page. */
  is_auto_scroll: boolean;
  /** The reader can't scroll. */
  locked: boolean;
}
export interface Correction {
  pushes: boolean;
  go: number;
}
export interface Destination {
  change: Change;
  is_current_entry: boolean;
  /** Whether the entry's positions are known. */
  is_remembered: boolean;
  /** Whether any entry had this route, and whether the positions of the last such are known. */
  was_route_visited: boolean;
  is_route_remembered: boolean;
  has_fragment: boolean;
  /** Whether the app has a `ScrollRestoration`. */
  restores: boolean;
  keeps_on_query_change: boolean;
}
export const enum Direction {
  /** Towards the top. */
  Up,
  /** Towards the end. */
  Down,
}
export interface DismissOptions {
  /** Stops listening. Set it while a mounted menu is closed. */
  disabled: boolean;
  /** A press outside dismisses the menu. Default on. */
  outside_press: boolean;
  /** Escape dismisses the menu. Default on. */
  escape: boolean;
  /** On desktop and mobile, the system's Back dismisses the menu. This needs a [`ScrollRestoration`](crate::ScrollRestoration). Default on. */
  back: boolean;
  /** A press in an iframe dismisses the menu. Default on. */
  iframe: boolean;
  /** Scrolling more than this many pixels dismisses the menu. */
  scroll_distance: number | null;
  /** A selector for the scroll container. By default the kit finds it. */
  scroller: string;
  /** A selector for elements that also count as inside, such as the menu's button. */
  ignore: string;
}
export const enum DismissReason {
  /** A click or a tap outside it. */
  OutsidePress,
  /** The Escape key. Of nested layers, only the last one opened hears it. */
  Escape,
  /** Focus went into an iframe, whose presses the page can't see. */
  Iframe,
  /** The page scrolled further than the distance. */
  Scroll,
  /** The system's Back, on desktop or mobile. Of nested layers, only the last one opened hears it. */
  Back,
}
export interface Displacement {
  /** How far the row has moved in the content. */
  shift: number;
  /** The scroller's offset when the row was noted, before this frame, and now. */
  noted_at: number;
  before: number;
  now: number;
  is_resized: boolean;
  /** Whether the browser's scroll anchoring is at work, and whether it can be holding this very row. */
  browser_anchors: boolean;
  is_browsers_row: boolean;
}
export type Duration = number;
export type Easing = [number, number, number, number];
export type Edge = "top" | "bottom";
export const enum ElementNeed {
  Never,
  Optional,
  Required,
}
export interface EndSight {
  viewport: Viewport;
  position: number;
  /** As `scrollTop`, which in a reversed pane counts from the end. */
  offset: number;
  /** The bottom of the messages in the content, and of whatever is stuck over them there. */
  bottom: number;
  /** Whether the kit is bringing the reader somewhere. */
  is_arriving: boolean;
}
export interface Following {
  is_following: boolean;
  has_new: boolean;
}
export const enum Footing {
  /** It has its own place in the content, and first leaves with it. */
  InFlow,
  /** It lies over the content, as a bottom bar or a fixed one does. */
  Over,
  /** It is outside the scroller, which grows into its place when it hides. */
  Beside,
}
export const enum Goal {
  /** The kit leaves the position alone. */
  Leave,
  /** The positions of the entry before. */
  Keep,
  Remembered,
  Top,
  Fragment,
  /** The top, until the fragment's element is there. */
  TopThenFragment,
}
export interface HeadroomClasses {
  /** Always. */
  base: string;
  /** While the bar rests in its place. */
  resting: string;
  /** While it is shown over the content. */
  pinned: string;
  /** While it is hidden. */
  unpinned: string;
  /** Within the offset. */
  at_top: string;
  /** Past the offset. */
  not_at_top: string;
  /** At the end of the page. */
  at_end: string;
  /** Short of the end. */
  not_at_end: string;
  /** While it is frozen. */
  frozen: string;
  /** While its last move should not be animated, as when it first leaves with the content. */
  instant: string;
}
export interface HeadroomOptions {
  /** The edge that the bar is on. Default top. Put a bottom bar after the content. */
  edge: Edge;
  /** The bar stays until the reader has scrolled past this position. Give pixels or an [`UpDown`] pair. Default 0. */
  offset: UpDown;
  /** The bar reacts once the reader has scrolled this far in one direction. Give pixels or an [`UpDown`] pair. Default 5. */
  tolerance: UpDown;
  /** Scrolling slower than this, in pixels a second, changes nothing. Default 0. */
  min_speed: number;
  /** `Slide` hides the bar in one move. `Follow` moves it with the scroll, and `FollowAndSettle` also finishes the move when scrolling ends. */
  mode: BarMode;
  /** The pixels of travel over which [`progress`](crate::HeadroomHandle::progress) falls from 1 to 0. Default 100. */
  progress_distance: number;
  /** Shows the bar at the end of the page. By default only a bottom bar does. */
  reveal_at_end: boolean | null;
  /** Shows the bar while the mouse is within this many pixels of its edge. Default 0. */
  reveal_near_edge: number;
  /** Never hides the bar. */
  always_pinned: boolean;
  /** Leaves the bar in the page's flow, like any other element. */
  disabled: boolean;
  /** Sets `--headroom-visible-top` or `--headroom-visible-bottom` on the scroll container. Each change restyles the whole container. */
  share_height: boolean;
  /** Class names for the states, or a preset. */
  classes: HeadroomClasses;
  /** The bar is disabled unless this media query matches. */
  media: string;
  /** A selector for the scroll container. By default the kit finds it. */
  scroller: string;
}
export const enum HistoryKind {
  /** In the URL's path, or it has no router. */
  Path,
  Hash,
  Memory,
}
export type Json = unknown;
export interface Layer {
  selector: string;
  color: string;
}
export interface Level {
  /** How much of the edge the bars further out cover. */
  inset: number;
  /** How many of them there are. */
  order: number;
}
export interface LoadMoreOptions {
  /** The end of the list that grows. For `Edge::Top`, put the component before the rows. Default bottom. */
  edge: Edge;
  /** Loading starts when the reader is within this many pixels of the end. Default 300. */
  margin: number;
  /** Stops the calls. Set it when the list is complete. */
  disabled: boolean;
  /** Whether your app is loading. The kit makes no call while this is on. */
  loading: Loading;
  /** Whether your app's last request failed. */
  failed: boolean;
  /** A selector for the scroll container. By default the kit finds it. */
  scroller: string;
  /** The message after a failure. Default "Could not load more." */
  failed_label: string;
}
export const enum LoadStatus {
  Idle,
  /** No call is under way, but the list looks as if the app were loading by itself. */
  Holding,
  Calling,
  /** No handler is running, and a request of the app's is to bring the rows. */
  AwaitingRows,
  Failed,
}
export type Loading = boolean | null;
export interface MenuOptions {
  /** None unless the app controls it. */
  open: boolean | null;
  scroller: string;
  /** Empty with no router. */
  route: string;
}
export interface Mirror {
  /** The depth of the webview's current entry, and of its last one. */
  depth: number;
  last: number;
  /** The length of the kit's own `history.go()` that has yet to arrive, or 0. */
  awaited: number;
  /** How many steps the app's history can go each way. */
  back: number;
  forward: number;
  /** Whether the reader has pressed Back or Forward, and has not touched the page since. */
  awaits_touch: boolean;
}
export interface Moving {
  position: number;
  direction: Direction | null;
  speed: number;
  is_scrolling: boolean;
  distance_to_end: number;
}
export interface Pace {
  /** A jump, whatever the duration. */
  instant: boolean;
  /** With none, the browser scrolls smoothly. */
  duration: number | null;
  easing: Easing;
}
export interface Place {
  position: number;
  extent: number;
}
export interface Placed {
  state: StickyState;
  is_offset: boolean;
  distance: number;
}
export interface Presses {
  mirror: Mirror;
  /** How many layers to close, from the top. */
  closes: number;
  /** How far the app's history must go. Back is negative. */
  steps: number;
}
export const enum Prospect {
  Nothing,
  /** The last call added nothing, which may be the list's end. */
  Stalled,
  Failed,
  More,
}
export const enum PullState {
  Idle,
  /** A finger is down, and may yet scroll or swipe. */
  Touching,
  Pulling,
  /** Letting go would refresh. */
  Ready,
  Refreshing,
}
export interface ReadingRange {
  start: number;
  end: number;
}
export interface Rendered {
  kind: HistoryKind;
  /** Empty with no router. */
  route: string;
  /** In memory: which entry this is, how many lie each way, and the last ticket that Rust has had. */
  key: number;
  back: number;
  forward: number;
  ticket: number;
  /** What the app's `keep_position` said of the step to this route. */
  keeps_position: boolean;
}
export const enum ReportKind {
  Values,
  /** The version of the component's stylesheet that the page has a copy of, or 0 for none. */
  StylesheetCopied,
}
export interface Requests {
  /** Whether its handler has no future, so that the work goes on after the handler has returned. */
  is_deferred: boolean;
  /** Whether it gives `loading` at all. */
  is_told: boolean;
  is_loading: boolean;
  /** How often `loading` has gone off. A quick request can come and go between two looks. */
  ended: number;
  has_failed: boolean;
}
export interface Restoring {
  keep_on_query_change: boolean;
  move_focus: boolean;
  scroller: string;
}
export interface RevealOptions {
  /** Reveals the content this many pixels before it shows, or after if negative. Default 0. */
  margin: number;
  /** Hides the content again each time it leaves the viewport. */
  repeat: boolean;
  /** A selector for the scroll container. By default the kit finds it. */
  scroller: string;
}
export interface ScrollLockOptions {
  /** Lets the page scroll. */
  disabled: boolean;
  /** Leaves the scrollbar visible, and undoes any drag of it. */
  keep_scrollbar: boolean;
  /** A selector for more scroll containers to lock, besides the window, the main container and the lock's ancestors. */
  scroller: string;
}
export interface ScrollNavigatorOptions {
  /** Which sections there are. */
  spy: ScrollSpyOptions;
  /** How long a scroll takes. Default: the browser's own smooth scrolling. */
  duration: Duration | null;
  /** The pace of a scroll that has a `duration`. */
  easing: Easing;
  /** Keeps the URL's hash at the active section, adding no history entries. */
  follow_hash: boolean;
  /** Page Up, Page Down, the arrows and Space move by sections, unless the focused control uses the key. */
  keyboard_paging: boolean;
  /** Makes the page snap to the sections. The reader can rest anywhere in a tall one. */
  snap: boolean;
}
export interface ScrollOptions {
  /** A selector for the scroll container. By default the kit finds it. */
  scroller: string;
}
export interface ScrollProgressOptions {
  /** A selector for the scroll container. By default the kit finds it. */
  scroller: string;
  /** A selector for the element being read. Default: the whole page. */
  target: string;
}
export interface ScrollSpyOptions {
  /** A section becomes active this many pixels below the bars. Default 0. */
  offset: number;
  /** The share of a section, from 0 to 1, that must show for it to be visible. For a very tall section, this is a share of the viewport. Default 0. */
  threshold: number;
  /** Tracks headings that have no `id` too, and gives them one. */
  all_headings: boolean;
  /** A selector for the scroll container. By default the kit finds it. */
  scroller: string;
  /** A selector for the sections or headings. Default: every [`Section`](crate::Section) or, if there is none, the `h2` and `h3` in `main`. */
  selector: string;
}
export interface SectionView {
  active: number | null;
  first_visible: number;
  /** The one after the last that is visible. */
  end_visible: number;
}
export interface SentinelOptions {
  /** The sentinel is passed at a line this many pixels below the top of the viewport. With -50, a sentinel at the top of the page is passed after 50 pixels. Default 0. */
  margin: number;
  /** The sentinel stays passed until the reader has come back this many pixels. Default 4. */
  hysteresis: number;
  /** A selector for the scroll container. By default the kit finds it. */
  scroller: string;
  /** A selector for an element to watch in place of the sentinel's own. */
  target: string;
}
export interface SessionState {
  /** The entry has a route that the app has yet to render, so the page's positions are not its own. */
  awaits_render: boolean;
  /** The router's next write is for the current entry, and is no new step. */
  awaits_write: boolean;
  /** The next new route starts where the reader last left it, as a tab does. */
  resumes: boolean;
}
export interface Shown {
  state: BarState;
  direction: Direction | null;
  at_top: boolean;
  at_end: boolean;
  flowing: boolean;
  slides: boolean;
  shift: number;
  cover: number;
  collapse: number;
}
export interface Sight {
  /** How much of the top the bars cover. */
  bars: number;
  offset: number;
  /** None if nobody asks what is visible. */
  threshold: number | null;
}
export interface Sighting {
  /** Where to scroll to, going by its ids, links, pictures or words. */
  by_name: number | null;
  /** A guess from the indexes of the rows that a virtual list has. */
  by_index: number | null;
  /** Where to scroll to, going by how many elements like it came before. */
  by_order: number | null;
  agreement: Agreement;
  /** Whether it could be known in each of those ways. */
  has_name: boolean;
  has_index: boolean;
  has_order: boolean;
  /** At another width, these compare its list with what that was. Otherwise both are off, and the extent tells. */
  has_fewer_rows: boolean;
  has_as_many_rows: boolean;
}
export const enum Step {
  /** The page was opened, or the app began to use another history. */
  Loaded,
  RouterPushed,
  RouterReplaced,
  /** The router rendered a new route, and has yet to write its entry. Liveview works in that order. */
  RouterRenderedFirst,
  /** Something other than the router or the kit wrote an entry. */
  OtherWrote,
  /** The kit made an entry within the route, and scrolls there itself. */
  LinkFollowed,
  /** The reader followed a link to the address that is showing, for which the router does nothing. */
  LinkRepeated,
  /** Back or Forward went to an entry that the kit has a key for. */
  Traversed,
  /** The browser went to an entry with no key, as it does for an edited hash. */
  ReachedUnknown,
  /** The same, but the router has a position for it, and restores that. */
  RouterTraversed,
}
export interface StickyClasses {
  /** While it is in its own place. */
  resting: string;
  /** While it is held at either edge. */
  stuck: string;
  /** While a tall box moves with the page. */
  travelling: string;
  /** At the far end of its stretch. */
  ended: string;
}
export interface StickyLayout {
  /** The scroller that the box is in. */
  viewport: Viewport;
  /** The box's height. */
  height: number;
  /** Its own place. */
  start: number;
  /** How far its parent lets it go from there: down for the top edge, up for the bottom. */
  reach: number;
  /** A line in the content that its bottom may not pass. */
  boundary: number | null;
  /** The edge that it sticks to. */
  edge: Edge;
}
export type StickyOffset = number | string | null;
export interface StickyOptions {
  /** The edge that the box sticks to. Put a bottom box at the end of its parent. Default top. */
  edge: Edge;
  /** The gap at the top: pixels, or another element's height. By default it is the height of the bars. */
  top_offset: StickyOffset;
  /** The gap at the bottom, given as for `top_offset`. */
  bottom_offset: StickyOffset;
  /** Where the bottom of a top box must stop. */
  boundary: Boundary;
  /** Leaves the box in the page's flow. */
  disabled: boolean;
  /** Keeps the state and the positioning as they are. */
  frozen: boolean;
  /** The box's `z-index`. */
  z_index: number | null;
  /** Class names for the states. */
  classes: StickyClasses;
  /** A selector for the scroll container. By default the kit finds it. */
  scroller: string;
  /** The box is disabled unless this media query matches. */
  media: string;
  /** Reports the state, and leaves positioning to your CSS. */
  observe_only: boolean;
}
export const enum StickyState {
  /** In its own place. */
  Resting,
  /** Held at the top offset. */
  StuckTop,
  /** Held at the bottom offset. */
  StuckBottom,
  /** Taller than the viewport, and moving with the page between its two stuck places. */
  Travelling,
  /** At the far end of its stretch. */
  Ended,
}
export interface Stretch {
  top: number;
  height: number;
  /** How much of the view the bars and a stuck strip take: with every bar shown, and as they are now. */
  room: number;
  room_now: number;
}
export interface Supply {
  prospect: Prospect;
  grows_at_start: boolean;
  calls: number;
  spare_calls: number;
  /** The calls since the last that added something. */
  retries: number;
}
export interface Swap {
  /** Whether the page returns to the new content's place. */
  returns: boolean;
  /** Where the page goes if it does not, or for as long as that place has yet to load. */
  least: number;
  /** The position that the page must stay long enough for, or 0. */
  reach: number;
}
export const enum TabBarMode {
  /** It stays as it is. */
  Stay,
  /** It slides out of view. */
  Hide,
  /** It shrinks to a compact form. */
  Shrink,
}
export interface Transition {
  state: SessionState;
  goal: Goal;
  /** Only the current entry's address changes, and any restoring that is under way goes on. */
  keeps_entry: boolean;
  /** The positions to restore are those of the last entry with this route. */
  is_resumed: boolean;
  /** Whether a scroll container with no position to restore goes to its start. */
  resets: boolean;
  /** Whether the reader is on another page, so that focus should move to it. */
  is_new_page: boolean;
}
export const enum TripStage {
  Before,
  After,
  Interrupted,
}
export const enum TripStep {
  Nothing,
  /** Let the browser scroll smoothly, and land if it stops short. */
  Glide,
  /** Ask for a position in each frame. */
  Animate,
  /** Measure the target again, jump there, and check. */
  Land,
  Arrived,
}
export interface UpDown {
  up: number;
  down: number;
}
export interface Viewport {
  height: number;
  extent: number;
}
export const enum Zone {
  Away,
  /** In the list, and near its end. */
  Near,
  /** Just past the list's end. New rows would be added out of sight, and the reader would still be past the end. */
  Past,
}
