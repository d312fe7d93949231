use super::SentinelHandle;
use super::hook::use_line;
use super::wire::{HYSTERESIS, SentinelOptions, sentinel_props};
use crate::bridge::{Role, Value, dioxus_core, root_attributes};
use dioxus::prelude::*;

sentinel_props!({
    /// The props of [`Sentinel`].
    #[renders_element]
    pub struct SentinelProps {
        /// A handle from [`use_sentinel_handle`](crate::use_sentinel_handle). A later change is ignored.
        pub handle: Option<SentinelHandle>,

        /// Content that must all have gone for the sentinel to be passed. It can get the
        /// [`SentinelHandle`](crate::SentinelHandle) from context.
        pub children: Element,
    }
});

/// Marks a place in the page, and tells you when the reader has scrolled past it.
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
/// # If it goes wrong
///
/// If `on_change` comes too early or too late, move the line with `margin`.
///
/// # Styling
///
/// It has `data-passed`, which is `true` or `false`.
///
/// # Keyboard
///
/// It adds no tab stop.
///
/// # On the server
///
/// The sentinel has not been passed.
#[component]
pub fn Sentinel(props: SentinelProps) -> Element {
    let handle = use_line(Role::with_element("Sentinel"), props.options(), props.handle);
    use_context_provider(|| handle);
    handle.0.link.use_withholding(props.handle.is_some() || props.has_callback());
    rsx! {
        div { "data-hr-sentinel": handle.0.link.key(), "data-passed": "false", ..root_attributes!(props), {props.children} }
    }
}
