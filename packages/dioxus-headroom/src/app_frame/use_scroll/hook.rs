use super::wire::{ScrollOptions, Wire, use_widget, use_wire};
use crate::bridge::Role;
use headroom_core::Direction;

/// Reads and commands a [`use_scroll`].
///
/// Each getter is a signal of its own, and may be read in an event handler too. The page sends only
/// those that are read.
#[derive(Clone, Copy, PartialEq)]
pub struct ScrollHandle(Wire);

impl ScrollHandle {
    /// The pixels from the top of the content.
    pub fn position(self) -> f64 {
        self.0.position()
    }

    /// The direction in which the reader last scrolled, if any.
    pub fn direction(self) -> Option<Direction> {
        self.0.direction()
    }

    /// The speed in pixels a second, or 0 at rest.
    pub fn speed(self) -> f64 {
        self.0.speed()
    }

    /// Whether the page has scrolled in the last 150 milliseconds.
    pub fn is_scrolling(self) -> bool {
        self.0.is_scrolling()
    }

    /// The same as `position`.
    pub fn distance_to_start(self) -> f64 {
        self.position()
    }

    /// The pixels left to scroll down.
    pub fn distance_to_end(self) -> f64 {
        self.0.distance_to_end()
    }

    /// Scrolls smoothly to a position. Under reduced motion it jumps.
    pub fn scroll_to(self, position: f64) {
        self.0.scroll_to(position.is_finite().then_some(position), true);
    }

    /// Goes to a position at once.
    pub fn jump_to(self, position: f64) {
        self.0.scroll_to(position.is_finite().then_some(position), false);
    }
}

/// Gives the position, direction and speed of the page's main scroll container.
///
/// # Example
///
/// ```
/// # use dioxus::prelude::*;
/// use dioxus_headroom::{ScrollOptions, use_scroll};
///
/// fn Readout() -> Element {
///     let scroll = use_scroll(ScrollOptions::new());
///     rsx! {
///         "{scroll.distance_to_end():.0} pixels to go"
///         button { onclick: move |_| scroll.scroll_to(0.0), "Start again" }
///     }
/// }
/// ```
pub fn use_scroll(options: ScrollOptions) -> ScrollHandle {
    let wire = use_wire();
    use_widget(wire, Role::without_element("use_scroll"), options, |_, _| ());
    ScrollHandle(wire)
}
