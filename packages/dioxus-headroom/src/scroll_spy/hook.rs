use super::{ScrollSpyHandle, ScrollSpyOptions};
use crate::bridge::Role;
use crate::sections::{Options, use_sections};

/// Tracks which sections the reader is at, through scrolling and changes of content.
///
/// It handles up to 10,000 sections. On the server there are none.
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
    use_sections(Role::without_element("use_scroll_spy"), Options::of_spy(options))
}
