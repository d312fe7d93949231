//! How far the reader is through the page.

use crate::adapter::page_module;
use crate::link::{Link, use_link};
use crate::message::Message;
use crate::options::options;
use crate::stylesheet::stylesheet;
use crate::widget::use_widget;
use dioxus::prelude::*;

page_module!(progress, "/page/generated/progress.js", reading);

options! {
    /// The options of [`use_scroll_progress`].
    pub struct ScrollProgressOptions {
        /// A selector for the element being read. Default: the whole page.
        target: String = String::new(),
    }
}

/// Reads a [`use_scroll_progress`].
#[derive(Clone, Copy, PartialEq)]
pub struct ScrollProgressHandle(Link);

impl ScrollProgressHandle {
    /// From 0 to 1. This is a signal, which the page sends only while a component, memo or effect
    /// reads it.
    pub fn progress(self) -> f64 {
        self.0.watch(0)
    }
}

/// Reading progress, as a number. On the server it is 0.
///
/// # Example
///
/// ```
/// # use dioxus::prelude::*;
/// use dioxus_headroom::{ScrollProgressOptions, use_scroll_progress};
///
/// fn Percent() -> Element {
///     let reading = use_scroll_progress(ScrollProgressOptions::new().target("article"));
///     rsx! { "{reading.progress() * 100.0:.0}% read" }
/// }
/// ```
pub fn use_scroll_progress(options: ScrollProgressOptions) -> ScrollProgressHandle {
    ScrollProgressHandle(use_progress(Message::options("use_scroll_progress"), &options.target))
}

fn use_progress(message: Message, target: &str) -> Link {
    let link = use_link();
    use_widget(link, &MODULE, message.text("target", target), |_| ());
    link
}

/// The props of [`ScrollProgress`].
#[derive(Props, Clone, PartialEq)]
#[non_exhaustive]
pub struct ScrollProgressProps {
    /// A selector for the element being read: progress runs from when its top leaves the viewport
    /// to when its bottom shows. Default: the whole page.
    #[props(default)]
    pub target: String,

    /// The name that assistive technology gives the bar. Default "Reading progress".
    #[props(default = "Reading progress".to_string())]
    pub label: String,

    /// Attributes for the track.
    #[props(extends = GlobalAttributes)]
    pub attributes: Vec<Attribute>,
}

/// A bar that fills as the reader goes through the page, on a scroll timeline where the engine has
/// them. It never re-renders. On the server it is empty.
///
/// # Example
///
/// ```
/// # use dioxus::prelude::*;
/// use dioxus_headroom::{Headroom, ScrollProgress};
///
/// fn Page() -> Element {
///     rsx! {
///         Headroom { header { "My site" } }
///         Headroom { always_pinned: true, ScrollProgress { color: "teal" } }
///     }
/// }
/// ```
///
/// # Styling
///
/// A track, 3 pixels tall and in flow, round a `[data-fill]` in the text colour.
#[component]
pub fn ScrollProgress(props: ScrollProgressProps) -> Element {
    let link = use_progress(Message::element_options("ScrollProgress"), &props.target);
    rsx! {
        div {
            "data-hr-gauge": "",
            "data-hr-progress": link.key(),
            role: "progressbar",
            aria_label: props.label,
            aria_valuenow: "0",
            ..props.attributes,
            {stylesheet("", include_str!("../page/generated/progress.css"))}
            div { "data-fill": "" }
        }
    }
}
