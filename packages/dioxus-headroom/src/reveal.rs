//! Content that appears as it nears the viewport.

use crate::Value;
use crate::adapter::{Report, page_module};
use crate::link::{Link, use_link};
use crate::message::Message;
use crate::options::options;
use crate::widget::{News, use_widget};
use dioxus::prelude::*;

page_module!(reveal, "/page/generated/reveal.js");

options! {
    /// The options of [`use_reveal`].
    pub struct RevealOptions {
        /// Counts the element as near this many pixels before it shows, or after if negative. Default 0.
        margin: f64 = 0.0,
        /// Hides it again each time it leaves. Default: it is revealed once.
        repeat: bool = false,
    }
    callbacks {
        /// It was revealed (`true`) or hidden again (`false`).
        on_change: bool,
    }
}

/// Reads a [`use_reveal`].
#[derive(Clone, Copy, PartialEq)]
pub struct RevealHandle(Link);

impl RevealHandle {
    /// Whether the element has been revealed. This is a signal.
    pub fn is_shown(self) -> bool {
        self.0.is(0)
    }

    /// Spread these onto the element to watch. It gets `data-state`.
    pub fn attributes(self) -> Vec<Attribute> {
        self.0.attributes("data-hr-reveal")
    }
}

/// Says when your own element nears the viewport. On the server it has not; in a renderer that runs
/// no script, it has.
///
/// # Example
///
/// ```
/// # use dioxus::prelude::*;
/// use dioxus_headroom::{RevealOptions, use_reveal};
///
/// fn Chart() -> Element {
///     let chart = use_reveal(RevealOptions::new().margin(200));
///     rsx! { figure { ..chart.attributes(), if chart.is_shown() { "A costly chart" } } }
/// }
/// ```
pub fn use_reveal(options: RevealOptions) -> RevealHandle {
    use_named_reveal(Message::element_options("use_reveal"), options)
}

fn use_named_reveal(message: Message, options: RevealOptions) -> RevealHandle {
    let link = use_link();
    let message = message.signed("margin", options.margin).flag("repeat", options.repeat);
    use_widget(link, &MODULE, message, move |news| match news {
        News::Values { after, .. } => options.on_change.call(after[0] != 0.0),
        News::Event(Report { kind: Report::INERT, .. }) => link.state().store(0, 1.0),
        News::Event(_) => {}
    });
    RevealHandle(link)
}

/// The props of [`Reveal`]. All are optional.
#[derive(Props, Clone, PartialEq)]
#[non_exhaustive]
pub struct RevealProps {
    /// Reveals the content this many pixels before it shows, or after if negative. Default 0.
    #[props(default, into)]
    pub margin: Value<f64>,

    /// Hides the content again each time it leaves. By default it is revealed once.
    #[props(default, into)]
    pub repeat: Value<bool>,

    /// Mounts the content only while it is revealed. Give the element a `min_height` to keep its room.
    #[props(default, into)]
    pub lazy: Value<bool>,

    /// The content was revealed (`true`) or hidden again (`false`).
    pub on_change: Option<EventHandler<bool>>,

    /// Attributes for the element.
    #[props(extends = GlobalAttributes)]
    pub attributes: Vec<Attribute>,

    /// The content.
    pub children: Element,
}

/// Fades its content in, or mounts it, as it nears the viewport.
///
/// Only the script ever hides anything, so content is visible on the server, with no script, in
/// print and under reduced motion. `lazy` content is not rendered on the server.
///
/// # Example
///
/// ```
/// # use dioxus::prelude::*;
/// use dioxus_headroom::Reveal;
///
/// fn Page() -> Element {
///     rsx! {
///         Reveal { p { "Fades in" } }
///         Reveal { lazy: true, margin: 300, min_height: "20rem", "Mounts when near" }
///     }
/// }
/// ```
///
/// # Styling
///
/// It has `data-state`, `hidden` or `shown`, once the script has run. `--reveal-duration` (400ms),
/// `--reveal-easing` (ease-out) and `--reveal-from` (a transform, `translateY(16px)`) tune the effect.
#[component]
pub fn Reveal(props: RevealProps) -> Element {
    let options = RevealOptions {
        margin: props.margin.0,
        repeat: props.repeat.0,
        on_change: props.on_change.into(),
    };
    let handle =
        use_named_reveal(Message::element_options("Reveal").flag("lazy", props.lazy.0), options);
    rsx! {
        div { "data-hr-reveal": handle.0.key(), ..props.attributes,
            if !props.lazy.0 || handle.is_shown() { {props.children} }
        }
    }
}
