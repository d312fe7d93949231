use super::wire::{ScrollLockOptions, scroll_lock_props, use_widget, use_wire};
use crate::bridge::{Role, Value};
use dioxus::prelude::*;

scroll_lock_props!({
    /// The props of [`ScrollLock`]. All are optional, and may change while it is mounted.
    pub struct ScrollLockProps {}
});

/// Stops the reader from scrolling the page while it is mounted.
///
/// Locks are counted. The position is kept, nothing shifts, and an overlay's own content still
/// scrolls. The app can still scroll the page. On the server it does nothing.
///
/// # Example
///
/// ```
/// # use dioxus::prelude::*;
/// use dioxus_headroom::ScrollLock;
///
/// #[component]
/// fn Modal(open: bool) -> Element {
///     rsx! {
///         if open { ScrollLock {} }
///         dialog { open, "Are you sure?" }
///     }
/// }
/// ```
///
/// # Styling
///
/// It shows nothing. Each locked scroller has `data-scroll-locked`.
#[component]
pub fn ScrollLock(props: ScrollLockProps) -> Element {
    let wire = use_wire();
    use_widget(wire, Role::with_element("ScrollLock"), props.options(), |_, _| ());
    rsx! { template { "data-hr-scroll_lock": wire.link.key() } }
}
