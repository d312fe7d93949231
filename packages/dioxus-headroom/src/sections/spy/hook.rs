use crate::bridge::Role;
use crate::sections::tracker::{Options, ScrollSpyHandle, ScrollSpyOptions, use_sections};

/// Tells you which sections the reader can see, and which one is active. It tracks up to 10,000 sections.
///
/// # Example
///
/// ```
/// # use dioxus::prelude::*;
/// use dioxus_headroom::{ScrollSpyOptions, use_scroll_spy};
///
/// fn Breadcrumb() -> Element {
///     let spy = use_scroll_spy(ScrollSpyOptions::new().selector("article h2"));
///     rsx! {
///         if let Some(section) = spy.active() { "{section.title}" }
///     }
/// }
/// ```
pub fn use_scroll_spy(options: ScrollSpyOptions) -> ScrollSpyHandle {
    use_sections(Role::without_element("use_scroll_spy"), Options::of_spy(options), None)
}
