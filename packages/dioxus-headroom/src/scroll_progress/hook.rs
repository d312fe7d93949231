use super::wire::{ScrollProgressOptions, Wire, use_widget, use_wire};
use crate::bridge::Role;

/// Reads a [`use_scroll_progress`].
#[derive(Clone, Copy, PartialEq)]
pub struct ScrollProgressHandle(Wire);

impl ScrollProgressHandle {
    /// From 0 to 1. This is a signal, which the page sends only while a component, memo or effect
    /// reads it.
    pub fn progress(self) -> f64 {
        self.0.progress()
    }
}

/// Reading progress, as a number. On the server it is 0.
///
/// # Example
///
/// ```
/// # use dioxus::prelude::*;
/// use dioxus_headroom::{ScrollProgressOptions, use_scroll_progress};
///
/// fn Percent() -> Element {
///     let reading = use_scroll_progress(ScrollProgressOptions::new().target("article"));
///     rsx! { "{reading.progress() * 100.0:.0}% read" }
/// }
/// ```
pub fn use_scroll_progress(options: ScrollProgressOptions) -> ScrollProgressHandle {
    let wire = use_wire();
    use_widget(wire, Role::without_element("use_scroll_progress"), options, |_, _| ());
    ScrollProgressHandle(wire)
}
