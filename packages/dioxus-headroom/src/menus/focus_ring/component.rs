use super::wire::{Options, use_widget, use_wire};
use crate::bridge::{Role, Text, Value, dioxus_core, props, root_attributes};
use dioxus::prelude::*;

props!({
    /// The props of [`FocusRing`]. All are optional.
    #[renders_element]
    pub struct FocusRingProps {
        /// Draws the ring round this component's own element, for any focus within it. By default it
        /// goes round the focused element.
        #[props(default, into)]
        pub within: Value<bool>,

        /// A selector for another element to draw the ring round. Of several, the nearest to the focus.
        #[props(default, into)]
        pub target: Text,

        /// Content that can take focus.
        pub children: Element,
    }
});

/// Draws a ring for keyboard focus inside it, in place of the browser's outline.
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
/// # Styling
///
/// `--focus-ring-color` (Highlight), `--focus-ring-width` (2px) and `--focus-ring-offset` (2px). The
/// ring is the `outline` of a `[data-ring]`.
///
/// # Keyboard
///
/// The ring shows only for focus that came by the keyboard. It adds no tab stop.
///
/// # On the server
///
/// The browser's own outline stays, as it does wherever no script runs.
#[component]
pub fn FocusRing(props: FocusRingProps) -> Element {
    let wire = use_wire();
    let options = Options { within: props.within.0, target: props.target };
    use_widget(wire, Role::with_element("FocusRing"), options, |_, _| ());
    rsx! {
        div { "data-hr-focus_ring": wire.link.key(), ..root_attributes!(props), {props.children} }
    }
}
