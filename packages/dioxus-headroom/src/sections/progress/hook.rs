use super::wire::{ScrollProgressOptions, Wire, use_widget, use_wire};
use crate::bridge::Role;

/// Reads a [`use_scroll_progress`].
#[derive(Clone, Copy, PartialEq)]
pub struct ScrollProgressHandle(pub(super) Wire);

impl ScrollProgressHandle {
    /// The share that has been read, from 0 to 1.
    pub fn progress(self) -> f64 {
        self.0.progress()
    }
}

/// Gives the share of the page that has been read, from 0 to 1.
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

/// Makes a handle to pass to a [`ScrollProgress`](crate::ScrollProgress), so that its parent can read it.
///
/// ```
/// # use dioxus::prelude::*;
/// # use dioxus_headroom::*;
/// # fn App() -> Element {
/// let handle = use_scroll_progress_handle();
/// rsx! { ScrollProgress { handle } }
/// # }
/// ```
pub fn use_scroll_progress_handle() -> ScrollProgressHandle {
    ScrollProgressHandle(use_wire())
}
