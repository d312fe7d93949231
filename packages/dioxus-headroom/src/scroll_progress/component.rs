use super::wire::{ScrollProgressOptions, scroll_progress_props, use_widget, use_wire};
use crate::bridge::{Role, stylesheet};
use dioxus::prelude::*;

scroll_progress_props!({
    /// The props of [`ScrollProgress`].
    pub struct ScrollProgressProps {
        /// The name that assistive technology gives the bar. Default "Reading progress".
        #[props(default = "Reading progress".to_string())]
        pub label: String,

        /// Attributes for the track.
        #[props(extends = GlobalAttributes)]
        pub attributes: Vec<Attribute>,
    }
});

/// A bar that fills as the reader goes through the page, on a scroll timeline where the engine has
/// them. It never re-renders. On the server it is empty.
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
#[component]
pub fn ScrollProgress(props: ScrollProgressProps) -> Element {
    let wire = use_wire();
    use_widget(wire, Role::with_element("ScrollProgress"), props.options(), |_, _| ());
    rsx! {
        div {
            "data-hr-scroll_progress": wire.link.key_or_zero(),
            role: "progressbar",
            aria_label: props.label,
            aria_valuenow: "0",
            ..props.attributes,
            {stylesheet("", include_str!("../generated/scroll_progress.css"))}
            div { "data-fill": "" }
        }
    }
}
