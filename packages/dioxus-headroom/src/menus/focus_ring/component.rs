use super::wire::{Options, use_widget, use_wire};
use crate::bridge::{Role, Text, Value, dioxus_core, props, root_attributes};
use dioxus::prelude::*;

props!({
    /// The props of [`FocusRing`]. All are optional.
    #[renders_element]
    pub struct FocusRingProps {
        /// Draws the ring round the whole component, and not round the focused element.
        #[props(default, into)]
        pub within: Value<bool>,

        /// A selector for another element to draw the ring round. The match nearest to the focus is used.
        #[props(default, into)]
        pub target: Text,

        /// Content that can take focus.
        pub children: Element,
    }
});

/// Draws a ring for keyboard focus, in place of the browser's outline.
///
/// The ring follows the border radius, and no ancestor's overflow clips it.
///
/// # Example
///
/// ```
/// # use dioxus::prelude::*;
/// use dioxus_headroom::FocusRing;
///
/// fn Search() -> Element {
///     rsx! {
///         FocusRing { within: true, border_radius: "1em",
///             input { aria_label: "Search" }
///             button { "Go" }
///         }
///     }
/// }
/// ```
///
/// # If it goes wrong
///
/// If a click shows no ring, nothing is wrong: the ring is only for keyboard focus.
///
/// # Styling
///
/// The ring is the `outline` of `[data-ring]`. Set `--focus-ring-color` (Highlight), `--focus-ring-width` (2px) and
/// `--focus-ring-offset` (2px).
///
/// # Keyboard
///
/// It adds no tab stop.
///
/// # On the server
///
/// The browser's own outline stays.
#[component]
pub fn FocusRing(props: FocusRingProps) -> Element {
    let wire = use_wire();
    let options = Options { within: props.within.0, target: props.target };
    use_widget(wire, Role::with_element("FocusRing"), options, |_, _| ());
    rsx! {
        div { "data-hr-focus_ring": wire.link.key(), ..root_attributes!(props), {props.children} }
    }
}
