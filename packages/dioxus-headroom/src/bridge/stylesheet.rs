//! A component's CSS, which comes with its markup so that first paint is right.

use dioxus::prelude::*;

/// Put this first among an element's children. The page script then moves it out of their way.
///
/// The CSS is a text node, since Trusted Types refuses `innerHTML`. For hydration, a server puts a
/// marker before that text, and the empty rule takes it. Hydration then can't find the text to
/// change it, so CSS that may change needs a `key` that changes with it.
pub(crate) fn stylesheet(key: &str, css: &str) -> Element {
    rsx! {
        style { key: "{key}", "data-hr-style": "", hidden: true, style: "display:none!important", "{{}}{css}" }
    }
}
