use super::RevealHandle;
use super::hook::use_nearness;
use super::wire::{Options, RevealOptions, reveal_props};
use crate::bridge::{Value, dioxus_core, root_attributes};
use dioxus::prelude::*;

reveal_props!({
    /// The props of [`Reveal`]. All are optional.
    #[renders_element]
    pub struct RevealProps {
        /// Mounts the content only while it is revealed.
        #[props(default, into)]
        pub lazy: Value<bool>,

        /// A handle from [`use_reveal_handle`](crate::use_reveal_handle). A later change is ignored.
        pub handle: Option<RevealHandle>,

        /// The content.
        pub children: Element,
    }
});

/// Fades its content in, or mounts it, as it nears the viewport.
///
/// The content is always visible in print, under reduced motion and where no script runs.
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
/// # If it goes wrong
///
/// If all the `lazy` content mounts at once, give each `Reveal` a `min_height`.
///
/// # Styling
///
/// It has `data-state` (`hidden` or `shown`) once the script has run. Set `--reveal-duration` (400ms),
/// `--reveal-easing` (ease-out) and `--reveal-from` (`translateY(16px)`).
///
/// # Keyboard
///
/// Tab reaches hidden content and reveals it, but can't reach `lazy` content that is not mounted.
///
/// # On the server
///
/// The content is visible, but `lazy` content is not rendered.
#[component]
pub fn Reveal(props: RevealProps) -> Element {
    let handle = use_nearness(
        "Reveal",
        Options { shared: props.options(), lazy: props.lazy.0 },
        props.handle,
    );
    handle.0.link.use_withholding(props.handle.is_some() || props.lazy.0 || props.has_callback());
    rsx! {
        div { "data-hr-reveal": handle.0.link.key(), ..root_attributes!(props),
            if !props.lazy.0 || handle.is_shown() { {props.children} }
        }
    }
}
