use super::ScrollProgressHandle;
use super::wire::{ScrollProgressOptions, scroll_progress_props, use_widget, use_wire_or};
use crate::bridge::{Role, Text, dioxus_core, or, root_attributes};
use dioxus::prelude::*;

const LABEL: &str = "Reading progress";

scroll_progress_props!({
    /// The props of [`ScrollProgress`].
    #[renders_element]
    pub struct ScrollProgressProps {
        /// The accessible name of the bar. Default "Reading progress".
        #[props(default = LABEL.to_string(), into)]
        pub label: Text,

        /// A handle from [`use_scroll_progress_handle`](crate::use_scroll_progress_handle). A later change is ignored.
        pub handle: Option<ScrollProgressHandle>,
    }
});

/// A bar that fills as the reader goes through the page. It never re-renders.
///
/// # Example
///
/// ```
/// # use dioxus::prelude::*;
/// use dioxus_headroom::{Headroom, ScrollProgress};
///
/// fn Page() -> Element {
///     rsx! {
///         Headroom { header { "My site" } }
///         Headroom { always_pinned: true, ScrollProgress { color: "teal" } }
///     }
/// }
/// ```
///
/// # If it goes wrong
///
/// If the bar scrolls away, put it in a [`Headroom`](crate::Headroom) or a [`Sticky`](crate::Sticky).
///
/// # Styling
///
/// It is a track, 3 pixels tall, with a `[data-fill]` in the text colour.
///
/// # Keyboard
///
/// It takes no focus, and has the role of a progress bar.
///
/// # On the server
///
/// The bar is empty.
#[component]
pub fn ScrollProgress(props: ScrollProgressProps) -> Element {
    let wire = use_wire_or(props.handle.map(|handle| handle.0));
    use_widget(wire, Role::with_element("ScrollProgress"), props.options(), |_, _| ());
    let label = or(props.label, LABEL);
    rsx! {
        div {
            "data-hr-progress": wire.link.key_or_zero(),
            role: "progressbar",
            aria_label: label,
            aria_valuenow: "0",
            ..root_attributes!(props),
            {wire.link.stylesheet(include_str!("../../generated/progress.css"))}
            div { "data-fill": "" }
        }
    }
}
