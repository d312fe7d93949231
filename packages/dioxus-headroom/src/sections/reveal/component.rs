use super::RevealHandle;
use super::hook::use_nearness;
use super::wire::{Options, RevealOptions, reveal_props};
use crate::bridge::{Value, dioxus_core, root_attributes};
use dioxus::prelude::*;

reveal_props!({
    /// The props of [`Reveal`]. All are optional.
    #[renders_element]
    pub struct RevealProps {
        /// Mounts the content only while it is revealed. Give the element a `min_height` to keep its room.
        #[props(default, into)]
        pub lazy: Value<bool>,

        /// A handle from [`use_reveal_handle`](crate::use_reveal_handle). It is read once, on mounting.
        pub handle: Option<RevealHandle>,

        /// The content.
        pub children: Element,
    }
});

/// Fades its content in, or mounts it, as it nears the viewport.
///
/// Only the page script ever hides anything, so the content is visible in print, under reduced
/// motion and where no script runs.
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
///
/// # Keyboard
///
/// Tab reaches content that has not faded in yet, and the scroll to it reveals it. `lazy` content
/// can't be reached until it is mounted.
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
