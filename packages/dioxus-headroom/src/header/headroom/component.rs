use super::hook::use_bar;
use super::wire::{HeadroomOptions, Options, headroom_props, use_wire_or};
use super::{HeadroomClasses, HeadroomHandle, HeadroomStatus};
use crate::bridge::{Role, Text, Value, dioxus_core, edge_name, root_attributes};
use dioxus::prelude::*;
use headroom_core::{BarMode, BarOptions, Edge, UpDown};
use std::{cell::Cell, rc::Rc};

headroom_props!({
    /// The props of [`Headroom`]. All are optional, and all but `handle` may change while it is mounted.
    #[renders_element]
    pub struct HeadroomProps {
        /// The built-in slide. Turn it off if your stylesheet moves the bar. Default on.
        #[props(default = Value(true), into)]
        pub motion: Value<bool>,

        /// A large title beneath a top bar.
        pub large_title: Option<Element>,

        /// A handle from [`use_headroom_handle`](crate::use_headroom_handle), for a parent to read and command the bar.
        pub handle: Option<HeadroomHandle>,

        /// Puts the bar in an outer element with this class.
        #[props(default, into)]
        pub wrapper_class: Text,

        /// Puts the bar in an outer element with this style.
        #[props(default, into)]
        pub wrapper_style: Text,

        /// The bar's content. It can get the [`HeadroomHandle`] from context.
        pub children: Element,
    }
});

/// A bar that hides when the reader scrolls down, and returns when they scroll up.
///
/// The bar keeps its own space in the page, and finds its scroll container by itself. Several bars on one edge stack in
/// document order.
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
/// # If it goes wrong
///
/// If text shows through the bar, give the bar a background. If the bar follows the wrong element, set `scroller`. If
/// it never hides, something in it is open or has `aria-expanded="true"`: put `data-headroom-ignore` on that element.
///
/// # Styling
///
/// The bar is one `div` with `position: sticky; top: 0`. It has `data-state` (`resting`, `pinned` or `unpinned`),
/// `data-edge` (`top` or `bottom`) and, after the first scroll, `data-direction` (`up` or `down`). `data-at-top`,
/// `data-at-end`, `data-held`, `data-frozen`, `data-disabled` and, with a large title, `data-collapsed` are `true` or
/// `false`.
///
/// Set `--headroom-duration` (200ms), `--headroom-easing` (ease-in-out) and `--headroom-z-index` (100) on the bar or
/// above it.
///
/// # Keyboard
///
/// When Tab moves focus into the bar, the bar appears and stays until focus leaves. The page does not move.
///
/// # On the server
///
/// The bar is a plain sticky header.
#[component]
pub fn Headroom(props: HeadroomProps) -> Element {
    let handle = HeadroomHandle(use_wire_or(props.handle.map(|handle| handle.0)));
    use_context_provider(|| handle);
    handle.0.link.use_withholding(props.handle.is_some() || props.has_callback());
    let options = Options { shared: props.options(), motion: props.motion.0 };
    use_bar(handle, Role::with_element("Headroom"), options);

    // A wrapper makes the bar and its title one item of a grid or a row. Adding or removing it would remount the
    // children, so a late title gets no wrapper, and a wrapper stays.
    let was_wrapped = use_hook(|| Rc::new(Cell::new(props.large_title.is_some())));
    if !props.wrapper_class.is_empty() || !props.wrapper_style.is_empty() {
        was_wrapped.set(true);
    }
    let bar = rsx! {
        // The state attributes are static here, so Dioxus never writes them again.
        div {
            "data-hr-bar": edge_name(props.edge.0),
            "data-hr-headroom": handle.0.link.key(),
            "data-state": "resting",
            "data-at-top": "true",
            ..root_attributes!(props),
            {handle.0.link.stylesheet(include_str!("../../generated/headroom.css"))}
            {props.children}
        }
        if let Some(title) = props.large_title {
            div { "data-hr-title": "", {title} }
        }
    };
    if !was_wrapped.get() {
        return bar;
    }
    rsx! {
        div { "data-hr-wrapper": "", class: props.wrapper_class, style: if !props.wrapper_style.is_empty() { props.wrapper_style }, {bar} }
    }
}
