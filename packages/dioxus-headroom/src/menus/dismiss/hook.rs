use super::wire::{DismissOptions, Update, Wire, use_widget, use_wire};
use crate::bridge::Role;
use dioxus::prelude::*;

/// Ties a [`use_dismiss`] to an element.
#[derive(Clone, Copy, PartialEq)]
pub struct DismissHandle(Wire);

impl DismissHandle {
    /// Spread these onto the menu. The hook listens while that element is mounted.
    pub fn attributes(self) -> Vec<Attribute> {
        self.0.link.attributes("data-hr-dismiss")
    }
}

/// Tells you when to close a menu or a sheet of your own: the reader pressed outside it, pressed Escape or the system's
/// Back, or scrolled away.
///
/// # Example
///
/// ```
/// # use dioxus::prelude::*;
/// use dioxus_headroom::{DismissOptions, use_dismiss};
///
/// fn Share() -> Element {
///     let mut open = use_signal(|| false);
///     let options = DismissOptions::new().ignore("#share").scroll_distance(20.0);
///     let dismiss = use_dismiss(options.on_dismiss(move |_| open.set(false)));
///     rsx! {
///         button { id: "share", aria_expanded: open(), onclick: move |_| open.toggle(), "Share" }
///         if open() { div { ..dismiss.attributes(), "Copy link" } }
///     }
/// }
/// ```
///
/// # Keyboard
///
/// Escape dismisses only the menu that opened last. Your app must return focus.
pub fn use_dismiss(options: DismissOptions) -> DismissHandle {
    let wire = use_wire();
    use_widget(wire, Role::with_element("use_dismiss"), options, |options, update| {
        if let Update::Dismissed { reason } = update {
            options.on_dismiss.call(reason);
        }
    });
    DismissHandle(wire)
}
