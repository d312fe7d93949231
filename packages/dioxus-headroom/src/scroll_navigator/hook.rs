use super::{ScrollNavigatorHandle, ScrollNavigatorOptions};
use crate::bridge::Role;
use crate::history_owner::use_history;
use crate::sections::{Options, use_sections};

/// Takes the reader to a section, an element or a position.
///
/// A wheel, touch, pointer or key interrupts a trip. Under reduced motion it jumps at once. On the
/// server it does nothing.
///
/// # Example
///
/// ```
/// # use dioxus::prelude::*;
/// use dioxus_headroom::{ScrollNavigatorOptions, use_scroll_navigator};
///
/// fn Controls() -> Element {
///     let navigator = use_scroll_navigator(ScrollNavigatorOptions::new().follow_hash(true));
///     rsx! {
///         button { onclick: move |_| navigator.next(), "Next" }
///         button { onclick: move |_| Ok(navigator.go_to("summary")?), "Summary" }
///     }
/// }
/// ```
pub fn use_scroll_navigator(options: ScrollNavigatorOptions) -> ScrollNavigatorHandle {
    use_history("use_scroll_navigator", None);
    let role = Role::without_element("use_scroll_navigator");
    ScrollNavigatorHandle(use_sections(role, Options::of_navigator(options)))
}
