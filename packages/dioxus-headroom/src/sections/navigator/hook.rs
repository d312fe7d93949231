use super::ScrollNavigatorHandle;
use crate::bridge::Role;
use crate::history::owner::use_history;
use crate::sections::tracker::{Options, ScrollNavigatorOptions, use_sections};

/// Scrolls to a section, an element or a position, clear of the bars.
///
/// The reader can interrupt the scroll with a wheel, a touch, a press or a key. Under reduced motion the page jumps.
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
    use_history("use_scroll_navigator", None, Default::default());
    let role = Role::without_element("use_scroll_navigator");
    ScrollNavigatorHandle(use_sections(role, Options::of_navigator(options), None))
}
