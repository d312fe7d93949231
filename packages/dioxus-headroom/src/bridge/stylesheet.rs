//! A component's CSS comes with its markup, so that the first paint is right. The page script then
//! takes a copy and says so, and the next render leaves the `style` element out.

use super::Link;
use dioxus::prelude::*;

impl Link {
    /// Put this first among the children of the widget's element.
    pub fn stylesheet(self, css: &str) -> Element {
        self.changing_stylesheet(1.0, css)
    }

    /// The same, for CSS that may change. `version` is above 0, and changes with it.
    pub fn changing_stylesheet(self, version: f64, css: &str) -> Element {
        if self.has_copied_stylesheet(version) {
            return VNode::empty();
        }
        // The CSS is a text node, since Trusted Types refuses `innerHTML`. dioxus-ssr 0.7.10 puts a
        // hydration marker before any such text, even in a `style`, where it is read as CSS. The empty
        // rule absorbs it. Hydration then can't find the text to change it, hence the `key`.
        // https://docs.rs/crate/dioxus-ssr/0.7.10/source/src/renderer.rs
        rsx! {
            style { key: "{version}", "data-hr-style": version, hidden: true, style: "display:none!important", "{{}}{css}" }
        }
    }
}
