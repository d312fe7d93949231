use super::wire::{ScrollLockOptions, use_widget, use_wire};
use crate::bridge::Role;

/// Locks the page as a [`ScrollLock`](crate::ScrollLock) does, unless `disabled` is on.
///
/// # Example
///
/// ```
/// # use dioxus::prelude::*;
/// use dioxus_headroom::{ScrollLockOptions, use_scroll_lock};
///
/// #[component]
/// fn Sheet(open: bool) -> Element {
///     use_scroll_lock(ScrollLockOptions::new().disabled(!open));
///     rsx! { dialog { open, "Share" } }
/// }
/// ```
pub fn use_scroll_lock(options: ScrollLockOptions) {
    use_widget(use_wire(), Role::without_element("use_scroll_lock"), options, |_, _| ());
}
