use super::wire::{Options, use_widget, use_wire};
use crate::bridge::Role;

/// Lets any element with a `data-bar-theme` attribute give a theme to the bars, as a
/// [`Section`](crate::Section) does.
///
/// # Example
///
/// ```
/// # use dioxus::prelude::*;
/// fn Page() -> Element {
///     dioxus_headroom::use_bar_themes();
///     rsx! { footer { "data-bar-theme": "dark" } }
/// }
/// ```
pub fn use_bar_themes() {
    let options = Options { theme: String::new() };
    use_widget(use_wire(), Role::without_element("use_bar_themes"), options, |_, _| ());
}
