use super::ScrollProgressHandle;
use super::wire::{ScrollProgressOptions, scroll_progress_props, use_widget, use_wire_or};
use crate::bridge::{Role, Text, dioxus_core, or, root_attributes};
use dioxus::prelude::*;

scroll_progress_props!({
    /// The props of [`ScrollProgress`].
    #[renders_element]
    pub struct ScrollProgressProps {
        /// The name that assistive technology gives the bar. Default "Reading progress".
        #[props(default = "Reading progress".to_string(), into)]
        pub label: Text,

        /// A handle from [`use_scroll_progress_handle`](crate::use_scroll_progress_handle). It is read once, on mounting.
        pub handle: Option<ScrollProgressHandle>,
    }
});

/// A bar that fills as the reader goes through the page. It never re-renders, and it runs on a CSS
/// scroll timeline where the browser has them.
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
/// # Styling
///
/// A track, 3 pixels tall and in flow, round a `[data-fill]` in the text colour.
///
/// # Keyboard
///
/// It takes no focus. Assistive technology knows it as a progress bar.
///
/// # On the server
///
/// It is empty.
#[component]
pub fn ScrollProgress(props: ScrollProgressProps) -> Element {
    let wire = use_wire_or(props.handle.map(|handle| handle.0));
    use_widget(wire, Role::with_element("ScrollProgress"), props.options(), |_, _| ());
    let label = or(props.label, "Reading progress");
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
