use super::resume::use_resumed;
use super::wire::{Options, TabBarMode, Update, use_widget, use_wire};
use crate::bridge::route::current_url;
use crate::bridge::{Role, Text, Value, dioxus_core, or, props, root_attributes};
use dioxus::prelude::*;

const LABEL: &str = "Tabs";

props!({
    /// The props of [`TabBar`]. All are optional.
    #[renders_element]
    pub struct TabBarProps {
        /// Whether the bar stays, hides or shrinks as the reader scrolls down.
        #[props(default, into)]
        pub mode: Value<TabBarMode>,

        /// Pads the end of the content, so that the bar covers none of it. Default on.
        #[props(default = Value(true), into)]
        pub clear_content: Value<bool>,

        /// Makes each tab lead to the route where the reader last was in that tab.
        #[props(default, into)]
        pub resume: Value<bool>,

        /// A floating action button, which sits above the bar and moves with it.
        pub action: Option<Element>,

        /// The accessible name of the navigation. Default "Tabs".
        #[props(default = LABEL.to_string(), into)]
        pub label: Text,

        /// A selector for the scroll container. By default the kit finds it.
        #[props(default, into)]
        pub scroller: Text,

        /// The tabs: the router's `Link`s, or plain anchors.
        pub children: Element,
    }
});

/// Your app's links, fixed along the bottom of the screen, with the current one marked.
///
/// A tab is also current on the routes below its own. A tap on the current tab scrolls to the top. With a
/// [`ScrollRestoration`](crate::ScrollRestoration), each tab keeps its position.
///
/// # Example
///
/// ```
/// # use dioxus::prelude::*;
/// use dioxus_headroom::{TabBar, TabBarMode};
///
/// fn Tabs() -> Element {
///     rsx! {
///         TabBar { mode: TabBarMode::Shrink,
///             Link { to: "/", "Home" }
///             Link { to: "/me", "Me" }
///         }
///     }
/// }
/// ```
///
/// # If it goes wrong
///
/// If the bar scrolls away, an ancestor has a transform or a filter. Move the bar out of that ancestor.
///
/// # Styling
///
/// The `nav` has `data-state` (`shown`, `hidden` or `compact`), and the current tab has `aria-current`. A compact bar
/// hides the text that you mark with `data-label`. The action is in `[data-action]`. The root element gets
/// `--tab-bar-height`.
///
/// # Keyboard
///
/// A hidden or compact bar returns while Tab goes through its links.
///
/// # On the server
///
/// The bar is shown, but the content has no padding for it yet.
#[component]
pub fn TabBar(props: TabBarProps) -> Element {
    let wire = use_wire();
    let options = Options {
        mode: props.mode.0,
        clear_content: props.clear_content.0,
        resume: props.resume.0,
        scroller: props.scroller,
        route: current_url().unwrap_or_default(),
    };
    let resumed = use_resumed(props.resume.0);
    use_widget(wire, Role::with_element("TabBar"), options, move |_, update| {
        if let Update::Resumed { from, to } = update {
            resumed.0.replace(from.into_iter().zip(to).collect());
        }
    });
    let label = or(props.label, LABEL);
    rsx! {
        nav { "data-hr-tab_bar": wire.link.key_or_zero(), "data-state": "shown", aria_label: label, ..root_attributes!(props),
            {wire.link.stylesheet(include_str!("../../generated/tab_bar.css"))}
            {props.children}
            if let Some(action) = props.action { div { "data-action": "", {action} } }
        }
    }
}
