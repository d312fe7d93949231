use super::hook::use_nearness;
use super::wire::{Options, RevealOptions, reveal_props};
use crate::bridge::Value;
use dioxus::prelude::*;

reveal_props!({
    /// The props of [`Reveal`]. All are optional.
    pub struct RevealProps {
        /// Mounts the content only while it is revealed. Give the element a `min_height` to keep its room.
        #[props(default, into)]
        pub lazy: Value<bool>,

        /// Attributes for the element.
        #[props(extends = GlobalAttributes)]
        pub attributes: Vec<Attribute>,

        /// The content.
        pub children: Element,
    }
});

/// Fades its content in, or mounts it, as it nears the viewport.
///
/// Only the script ever hides anything, so content is visible on the server, with no script, in
/// print and under reduced motion. `lazy` content is not rendered on the server.
///
/// # Example
///
/// ```
/// # use dioxus::prelude::*;
/// use dioxus_headroom::Reveal;
///
/// fn Page() -> Element {
///     rsx! {
///         Reveal { p { "Fades in" } }
///         Reveal { lazy: true, margin: 300, min_height: "20rem", "Mounts when near" }
///     }
/// }
/// ```
///
/// # Styling
///
/// It has `data-state`, `hidden` or `shown`, once the script has run. `--reveal-duration` (400ms),
/// `--reveal-easing` (ease-out) and `--reveal-from` (a transform, `translateY(16px)`) tune the effect.
#[component]
pub fn Reveal(props: RevealProps) -> Element {
    let handle = use_nearness("Reveal", Options { shared: props.options(), lazy: props.lazy.0 });
    handle.0.link.use_hush(props.lazy.0 || props.has_callback());
    rsx! {
        div { "data-hr-reveal": handle.0.link.key(), ..props.attributes,
            if !props.lazy.0 || handle.is_shown() { {props.children} }
        }
    }
}
