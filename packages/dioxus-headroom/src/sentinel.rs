//! Whether the reader has passed a place or an element.

use crate::Value;
use crate::adapter::page_module;
use crate::link::{Link, use_link};
use crate::message::Message;
use crate::options::options;
use crate::widget::{News, use_widget};
use dioxus::prelude::*;

page_module!(sentinel, "/page/generated/sentinel.js", threshold);

const HYSTERESIS: f64 = 4.0;

options! {
    /// The options of [`use_sentinel`].
    pub struct SentinelOptions {
        /// A selector for the element to watch. Default: the one with the handle's attributes.
        target: String = String::new(),
        /// Moves the line this far down from the top of the viewport. It may be negative. Default 0.
        margin: f64 = 0.0,
        /// How far the reader must come back before it is no longer passed. Default 4.
        hysteresis: f64 = HYSTERESIS,
    }
    callbacks {
        /// It was passed (`true`), or the reader came back (`false`).
        on_change: bool,
    }
}

/// Reads a [`use_sentinel`].
#[derive(Clone, Copy, PartialEq)]
pub struct SentinelHandle(Link);

impl SentinelHandle {
    /// Whether the element's bottom is above the line. This is a signal.
    pub fn is_passed(self) -> bool {
        self.0.is(0)
    }

    /// Spread these onto the element to watch. It gets `data-passed`.
    pub fn attributes(self) -> Vec<Attribute> {
        self.0.attributes("data-hr-sentinel")
    }
}

/// Says whether an element has scrolled past the top of its scroller. It uses no scroll listener.
/// On the server nothing is passed.
///
/// # Example
///
/// ```
/// # use dioxus::prelude::*;
/// use dioxus_headroom::{SentinelOptions, use_sentinel};
///
/// fn Page() -> Element {
///     let hero = use_sentinel(SentinelOptions::new().margin(60));
///     rsx! {
///         nav { class: if hero.is_passed() { "solid" } else { "clear" } }
///         section { ..hero.attributes(), "Welcome" }
///     }
/// }
/// ```
pub fn use_sentinel(options: SentinelOptions) -> SentinelHandle {
    use_named_sentinel(Message::options("use_sentinel"), options)
}

fn use_named_sentinel(message: Message, options: SentinelOptions) -> SentinelHandle {
    let link = use_link();
    let message = message.text("target", &options.target).signed("margin", options.margin).length(
        "hysteresis",
        "hysteresis",
        options.hysteresis,
        HYSTERESIS,
    );
    use_widget(link, &MODULE, message, move |news| {
        if let News::Values { after, .. } = news {
            options.on_change.call(after[0] != 0.0);
        }
    });
    SentinelHandle(link)
}

/// The props of [`Sentinel`].
#[derive(Props, Clone, PartialEq)]
#[non_exhaustive]
pub struct SentinelProps {
    /// A selector for an element to watch in place of the sentinel itself.
    #[props(default)]
    pub target: String,

    /// Moves the line this many pixels down from the top of the viewport. Default 0. With -50, a
    /// sentinel at the top of the page is passed after 50 pixels of scrolling.
    #[props(default, into)]
    pub margin: Value<f64>,

    /// How many pixels the reader must come back before it is no longer passed. Default 4.
    #[props(default = Value(HYSTERESIS), into)]
    pub hysteresis: Value<f64>,

    /// It was passed (`true`), or the reader came back (`false`).
    pub on_change: Option<EventHandler<bool>>,

    /// Attributes for the sentinel's element.
    #[props(extends = GlobalAttributes)]
    pub attributes: Vec<Attribute>,

    /// Content that must all have gone for the sentinel to be passed. It can get the
    /// [`SentinelHandle`] from context.
    pub children: Element,
}

/// Marks a place, and says when the reader has passed it. On the server it is an empty element.
///
/// # Example
///
/// ```
/// # use dioxus::prelude::*;
/// use dioxus_headroom::Sentinel;
///
/// fn Page() -> Element {
///     let mut compact = use_signal(|| false);
///     rsx! {
///         Sentinel { margin: -50, on_change: move |passed| compact.set(passed) }
///         header { class: if compact() { "compact" } }
///     }
/// }
/// ```
///
/// # Styling
///
/// It has `data-passed`, which is `true` or `false`.
#[component]
pub fn Sentinel(props: SentinelProps) -> Element {
    let options = SentinelOptions {
        target: props.target,
        margin: props.margin.0,
        hysteresis: props.hysteresis.0,
        on_change: props.on_change.into(),
    };
    let handle = use_named_sentinel(Message::element_options("Sentinel"), options);
    use_context_provider(|| handle);
    rsx! {
        div { "data-hr-sentinel": handle.0.key(), "data-passed": "false", ..props.attributes, {props.children} }
    }
}
