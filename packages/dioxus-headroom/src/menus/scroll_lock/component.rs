use super::wire::{ScrollLockOptions, scroll_lock_props, use_widget, use_wire};
use crate::bridge::{Role, Value, dioxus_core};
use dioxus::prelude::*;

scroll_lock_props!({
    /// The props of [`ScrollLock`]. All are optional, and may change while it is mounted.
    pub struct ScrollLockProps {}
});

/// Stops the reader from scrolling the page while it is mounted.
///
/// Nothing on the page shifts. An overlay's own content still scrolls, and your code can still scroll the page. With
/// several locks, the page is free once the last lock has gone.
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
/// # If it goes wrong
///
/// If another container still scrolls, name it in `scroller`. If your own slider does not drag on iOS, give it `role:
/// "slider"`.
///
/// # Styling
///
/// Each locked scroll container has `data-scroll-locked`.
///
/// # Keyboard
///
/// The scrolling keys do not move the page. The lock does not trap focus.
///
/// # On the server
///
/// It does nothing.
#[component]
pub fn ScrollLock(props: ScrollLockProps) -> Element {
    let wire = use_wire();
    use_widget(wire, Role::with_element("ScrollLock"), props.options(), |_, _| ());
    rsx! { template { "data-hr-scroll_lock": wire.link.key_or_zero() } }
}
