use super::{HeadroomClasses, HeadroomHandle, HeadroomStatus, use_headroom_handle};
use crate::adapter::page_module;
use crate::message::Message;
use crate::options::options;
use crate::route::current_route;
use crate::widget::{News, use_widget};
use dioxus::core::queue_effect;
use dioxus::prelude::*;
use headroom_core::Direction::{Down, Up};
use headroom_core::{BarMode, BarOptions, BarState, Edge, UpDown};
use std::{cell::RefCell, rc::Rc};

page_module!(bar, "/page/generated/bar.js", bar);

options! {
    /// The options of [`use_headroom`]. [`HeadroomProps`](crate::HeadroomProps) describes each in full.
    pub struct HeadroomOptions {
        /// The edge that the bar is on. Default top.
        edge: Edge = Edge::Top,
        /// The position up to which the reader is at the top. Default 0.
        offset: UpDown = BarOptions::default().offset,
        /// The travel that counts as intent. Default 5.
        tolerance: UpDown = BarOptions::default().tolerance,
        /// Slower scrolling, in pixels a second, changes nothing. Default 0.
        min_speed: f64 = 0.0,
        /// The travel over which progress falls from 1 to 0. Default 100.
        progress_distance: f64 = BarOptions::default().progress_distance,
        /// Shows the bar at the end of the page. Default: only a bottom bar.
        reveal_at_end: Option<bool> = None,
        /// Shows the bar while the pointer is this near its edge. Default 0: never.
        reveal_near_edge: f64 = 0.0,
        /// Never hides the bar.
        always_pinned: bool = false,
        /// Leaves the bar at rest.
        disabled: bool = false,
        /// A media query outside which the bar is disabled.
        media: String = String::new(),
        /// A selector for the element that scrolls.
        scroller: String = String::new(),
        /// Sets `--headroom-visible-top` or `--headroom-visible-bottom` on the scroller.
        share_height: bool = false,
        /// Class names for the states.
        classes: HeadroomClasses = HeadroomClasses::new(),
    }
    callbacks {
        /// The state, the direction or a flag changed.
        on_change: HeadroomStatus,
        /// The bar was shown over the content.
        on_pin: (),
        /// The bar was hidden.
        on_unpin: (),
        /// The bar came to rest.
        on_rest: (),
        /// The reader came within the offset.
        on_top: (),
        /// The reader went past the offset.
        on_leave_top: (),
        /// The reader reached the end of the page.
        on_end: (),
        /// The reader left the end of the page.
        on_leave_end: (),
    }
}

/// The state of a hide-on-scroll bar, with no markup.
///
/// It follows the page's main scroller. Spread [`attributes`](HeadroomHandle::attributes) onto an
/// element, and that element gets the `data-*` attributes, classes and holds of a
/// [`Headroom`](crate::Headroom), while your CSS places and moves it. On the server the bar is at rest.
///
/// # Example
///
/// ```
/// # use dioxus::prelude::*;
/// use dioxus_headroom::{HeadroomOptions, use_headroom};
///
/// fn BackToTop() -> Element {
///     let bar = use_headroom(HeadroomOptions::new().offset(400));
///     rsx! {
///         if bar.is_shown() && !bar.at_top() {
///             a { href: "#top", "Back to the top" }
///         }
///     }
/// }
/// ```
pub fn use_headroom(options: HeadroomOptions) -> HeadroomHandle {
    let handle = use_headroom_handle();
    use_bar(handle, Message::options("use_headroom"), options, BarMode::Slide);
    handle
}

pub(super) fn use_bar(
    handle: HeadroomHandle,
    message: Message,
    options: HeadroomOptions,
    mode: BarMode,
) {
    let defaults = BarOptions::default();
    let message = message
        .edge(options.edge)
        .length("offsetUp", "offset", options.offset.get(Up), defaults.offset.get(Up))
        .length("offsetDown", "offset", options.offset.get(Down), defaults.offset.get(Down))
        .length("toleranceUp", "tolerance", options.tolerance.get(Up), defaults.tolerance.get(Up))
        .length(
            "toleranceDown",
            "tolerance",
            options.tolerance.get(Down),
            defaults.tolerance.get(Down),
        )
        .length("minSpeed", "min_speed", options.min_speed, defaults.min_speed)
        .length(
            "progressDistance",
            "progress_distance",
            options.progress_distance,
            defaults.progress_distance,
        )
        .length(
            "revealNearEdge",
            "reveal_near_edge",
            options.reveal_near_edge,
            defaults.reveal_near_edge,
        )
        .number("mode", (mode as u8).into())
        .flag("revealAtEnd", options.reveal_at_end.unwrap_or(options.edge == Edge::Bottom))
        .flag("alwaysPinned", options.always_pinned)
        .flag("disabled", options.disabled)
        .flag("shareHeight", options.share_height)
        .text("media", &options.media)
        .text("scroller", &options.scroller)
        .texts("classes", &options.classes.list());
    use_widget(handle.0, &MODULE, message, move |news| {
        if let News::Values { before, after } = news {
            announce(
                &options,
                HeadroomStatus::from_values(before),
                HeadroomStatus::from_values(after),
            );
        }
    });

    let route = current_route();
    let last_route = use_hook(|| Rc::new(RefCell::new(None))).replace(route.clone());
    if last_route.is_some() && last_route != route {
        queue_effect(move || handle.0.send(Message::new("arrive")));
    }
}

fn announce(options: &HeadroomOptions, before: HeadroomStatus, now: HeadroomStatus) {
    if now.at_top != before.at_top {
        if now.at_top { &options.on_top } else { &options.on_leave_top }.call(());
    }
    if now.at_end != before.at_end {
        if now.at_end { &options.on_end } else { &options.on_leave_end }.call(());
    }
    if now.state != before.state {
        let listener = match now.state {
            BarState::Pinned => &options.on_pin,
            BarState::Unpinned => &options.on_unpin,
            _ => &options.on_rest,
        };
        listener.call(());
    }
    if now != before {
        options.on_change.call(now);
    }
}
