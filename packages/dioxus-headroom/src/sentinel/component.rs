use super::hook::use_line;
use super::wire::{HYSTERESIS, SentinelOptions, sentinel_props};
use crate::bridge::{Role, Value};
use dioxus::prelude::*;

sentinel_props!({
    /// The props of [`Sentinel`].
    pub struct SentinelProps {
        /// Attributes for the sentinel's element.
        #[props(extends = GlobalAttributes)]
        pub attributes: Vec<Attribute>,

        /// Content that must all have gone for the sentinel to be passed. It can get the
        /// [`SentinelHandle`](crate::SentinelHandle) from context.
        pub children: Element,
    }
});

/// Marks a place, and says when the reader has passed it. On the server it is an empty element.
///
/// # Example
///
/// ```
/// # use dioxus::prelude::*;
/// use dioxus_headroom::Sentinel;
///
/// fn Page() -> Element {
///     let mut compact = use_signal(|| false);
///     rsx! {
///         Sentinel { margin: -50, on_change: move |passed| compact.set(passed) }
///         header { class: if compact() { "compact" } }
///     }
/// }
/// ```
///
/// # Styling
///
/// It has `data-passed`, which is `true` or `false`.
#[component]
pub fn Sentinel(props: SentinelProps) -> Element {
    let handle = use_line(Role::with_element("Sentinel"), props.options());
    use_hook(|| _ = provide_context(handle));
    handle.0.link.use_hush(props.has_callback());
    rsx! {
        div { "data-hr-sentinel": handle.0.link.key(), "data-passed": "false", ..props.attributes, {props.children} }
    }
}
