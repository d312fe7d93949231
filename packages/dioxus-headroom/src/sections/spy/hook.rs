use crate::bridge::Role;
use crate::sections::tracker::{Options, ScrollSpyHandle, ScrollSpyOptions, use_sections};

/// Tracks which sections the reader is at, through scrolling and changes of content. It handles up
/// to 10,000 sections.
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
///
/// # Styling
///
/// It has no markup, and sets no attribute.
///
/// # Keyboard
///
/// It adds no tab stop and handles no keys.
///
/// # On the server
///
/// There are no sections.
pub fn use_scroll_spy(options: ScrollSpyOptions) -> ScrollSpyHandle {
    use_sections(Role::without_element("use_scroll_spy"), Options::of_spy(options), None)
}
