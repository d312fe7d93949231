use super::hook::use_bar;
use super::{
    HeadroomClasses, HeadroomHandle, HeadroomOptions, HeadroomStatus, use_headroom_handle,
};
use crate::Value;
use crate::message::{Message, edge_name};
use crate::stylesheet::stylesheet;
use dioxus::prelude::*;
use headroom_core::{BarMode, BarOptions, Edge, UpDown};

/// The props of [`Headroom`]. All are optional, and all but `handle` may change while it is mounted.
#[derive(Props, Clone, PartialEq)]
#[non_exhaustive]
pub struct HeadroomProps {
    /// The edge that the bar is on. Default top. Put a bottom bar after the content.
    #[props(default, into)]
    pub edge: Value<Edge>,

    /// Up to this scroll position the reader is at the top, and the bar stays. Pixels, or an
    /// [`UpDown`] pair. Default 0.
    #[props(default, into)]
    pub offset: Value<UpDown>,

    /// The bar reacts once travel since the last reversal exceeds this. Pixels, or an [`UpDown`]
    /// pair. Default 5.
    #[props(default = Value(BarOptions::default().tolerance), into)]
    pub tolerance: Value<UpDown>,

    /// Scrolling slower than this, in pixels a second, changes nothing. Default 0.
    #[props(default, into)]
    pub min_speed: Value<f64>,

    /// Whether the bar slides all the way, which is the default, or follows the scroll.
    #[props(default, into)]
    pub mode: Value<BarMode>,

    /// The pixels of travel over which [`HeadroomHandle::progress`] falls from 1 to 0. Default 100.
    #[props(default = Value(BarOptions::default().progress_distance), into)]
    pub progress_distance: Value<f64>,

    /// Shows the bar at the end of the page. By default only a bottom bar does.
    #[props(default, into)]
    pub reveal_at_end: Value<Option<bool>>,

    /// Shows the bar while the mouse is within this many pixels of its edge. Default 0: never.
    #[props(default, into)]
    pub reveal_near_edge: Value<f64>,

    /// Never hides the bar. After another `Headroom`, this makes a row that stays when that one goes.
    #[props(default, into)]
    pub always_pinned: Value<bool>,

    /// Leaves the bar in the page's flow, like any other element.
    #[props(default, into)]
    pub disabled: Value<bool>,

    /// A media query, such as `(max-width: 600px)`, outside which the bar is disabled.
    #[props(default)]
    pub media: String,

    /// A selector for the element that scrolls, which may mount late or be replaced. By default the
    /// bar finds it.
    #[props(default)]
    pub scroller: String,

    /// The built-in slide. Default on. Switch it off when your stylesheet moves the bar.
    #[props(default = Value(true), into)]
    pub motion: Value<bool>,

    /// Sets `--headroom-visible-top` or `--headroom-visible-bottom` on the scroller. Default off,
    /// because each change to it restyles everything in there.
    #[props(default, into)]
    pub share_height: Value<bool>,

    /// Class names for the states, or a preset.
    #[props(default, into)]
    pub classes: Value<HeadroomClasses>,

    /// A large title beneath a top bar. It scrolls away under the bar, which stays until it has gone.
    pub large_title: Option<Element>,

    /// A handle from [`use_headroom_handle`], for a parent to read and command the bar.
    pub handle: Option<HeadroomHandle>,

    /// Puts the bar in an outer element with this class, which holds its place in the layout.
    #[props(default)]
    pub wrapper_class: String,

    /// Puts the bar in an outer element with this style, such as a fixed height.
    #[props(default)]
    pub wrapper_style: String,

    /// The state, the direction or a flag changed.
    pub on_change: Option<EventHandler<HeadroomStatus>>,

    /// The bar was shown over the content.
    pub on_pin: Option<EventHandler>,

    /// The bar was hidden.
    pub on_unpin: Option<EventHandler>,

    /// The bar came to rest.
    pub on_rest: Option<EventHandler>,

    /// The reader came within the offset.
    pub on_top: Option<EventHandler>,

    /// The reader went past the offset.
    pub on_leave_top: Option<EventHandler>,

    /// The reader reached the end of the page.
    pub on_end: Option<EventHandler>,

    /// The reader left the end of the page.
    pub on_leave_end: Option<EventHandler>,

    /// Attributes for the bar.
    #[props(extends = GlobalAttributes)]
    pub attributes: Vec<Attribute>,

    /// The bar's content. It can get the [`HeadroomHandle`] from context.
    pub children: Element,
}

/// A bar that hides when the reader scrolls down, and returns when they scroll up.
///
/// It rests in the page's flow, keeps its own space and finds its scroller by itself. Keyboard focus
/// or an open menu inside it keeps it shown. Several on one edge stack. On the server, and wherever
/// no script runs, it is a plain sticky header.
///
/// # Example
///
/// ```
/// # use dioxus::prelude::*;
/// use dioxus_headroom::{Headroom, UpDown};
///
/// fn Page() -> Element {
///     rsx! {
///         Headroom { class: "site-bar", tolerance: UpDown::new(20.0, 5.0),
///             header { "My site" }
///         }
///         Headroom { always_pinned: true, nav { "Tabs that stay" } }
///     }
/// }
/// ```
///
/// # Styling
///
/// The bar has `data-state` (`resting`, `pinned` or `unpinned`), `data-edge`, `data-direction` (`up`
/// or `down`), and `true` or `false` in `data-at-top`, `data-at-end`, `data-held`, `data-frozen`,
/// `data-disabled` and, with a large title, `data-collapsed`.
///
/// Style it as you would a `div`. It takes the `z-index` and positioning that it or its only child
/// has, and with no `z-index` it is at 100.
///
/// Set `--headroom-duration` (200ms), `--headroom-easing` (ease-in-out) and `--headroom-z-index` on
/// the bar or above it. With a large title, `--headroom-collapse` runs from 0 to 1. The safe area is
/// added to the bar's padding, so give it the background.
#[component]
pub fn Headroom(props: HeadroomProps) -> Element {
    let own = use_headroom_handle();
    let handle = use_context_provider(|| props.handle.unwrap_or(own));
    let options = HeadroomOptions {
        edge: props.edge.0,
        offset: props.offset.0,
        tolerance: props.tolerance.0,
        min_speed: props.min_speed.0,
        progress_distance: props.progress_distance.0,
        reveal_at_end: props.reveal_at_end.0,
        reveal_near_edge: props.reveal_near_edge.0,
        always_pinned: props.always_pinned.0,
        disabled: props.disabled.0,
        media: props.media,
        scroller: props.scroller,
        share_height: props.share_height.0,
        classes: props.classes.0,
        on_change: props.on_change.into(),
        on_pin: props.on_pin.into(),
        on_unpin: props.on_unpin.into(),
        on_rest: props.on_rest.into(),
        on_top: props.on_top.into(),
        on_leave_top: props.on_leave_top.into(),
        on_end: props.on_end.into(),
        on_leave_end: props.on_leave_end.into(),
    };
    let message = Message::element_options("Headroom").flag("motion", props.motion.0);
    use_bar(handle, message, options, props.mode.0);

    // Otherwise the outer element makes no box, and the bar takes its place in the app's layout.
    let has_wrapper = !props.wrapper_class.is_empty()
        || !props.wrapper_style.is_empty()
        || props.large_title.is_some();
    rsx! {
        div {
            "data-hr-slot": edge_name(props.edge.0),
            "data-hr-wrapped": if has_wrapper { "" },
            class: props.wrapper_class,
            style: props.wrapper_style,
            div { "data-hr-dock": "",
                div { "data-hr-rail": "",
                    div { "data-hr-slide": "",
                        // The state attributes are static here, so Dioxus never writes them again.
                        div {
                            "data-hr-body": "",
                            "data-hr-bar": handle.0.key(),
                            "data-state": "resting",
                            "data-at-top": "true",
                            ..props.attributes,
                            {props.children}
                        }
                    }
                }
                div { "data-hr-title": "", {props.large_title} }
            }
            div { "data-hr-probe": "", {stylesheet("", include_str!("../../page/generated/bar.css"))} }
        }
    }
}
