use super::resume::use_resumed;
use super::wire::{Options, TabBarMode, Update, use_widget, use_wire};
use crate::bridge::route::current_url;
use crate::bridge::{Role, Text, Value, dioxus_core, or, props, root_attributes};
use dioxus::prelude::*;

props!({
    /// The props of [`TabBar`]. All are optional.
    #[renders_element]
    pub struct TabBarProps {
        /// Whether it stays, which is the default, hides or shrinks as the reader scrolls down.
        #[props(default, into)]
        pub mode: Value<TabBarMode>,

        /// Pads the end of the content, so that the bar covers none of it. Default on.
        #[props(default = Value(true), into)]
        pub clear_content: Value<bool>,

        /// Has each tab lead to where the reader last was in it, with that route's query and place.
        #[props(default, into)]
        pub resume: Value<bool>,

        /// A floating action button, which sits above the bar and moves with it.
        pub action: Option<Element>,

        /// The name that assistive technology gives the navigation. Default "Tabs".
        #[props(default = "Tabs".to_string(), into)]
        pub label: Text,

        /// A selector for the element that scrolls. By default it is found.
        #[props(default, into)]
        pub scroller: Text,

        /// The tabs: the router's `Link`s, or plain anchors.
        pub children: Element,
    }
});

/// Your app's links, fixed along the bottom of the screen, with the current one marked.
///
/// A tab is also current on the pages below its own. A tap on the tab of the page that is showing
/// scrolls to the top. With a [`ScrollRestoration`](crate::ScrollRestoration), each tab keeps its
/// position. The bar stays clear of the safe area, the on-screen keyboard and the field that is being
/// typed in.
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
/// # Styling
///
/// The `nav` has `data-state` (`shown`, `hidden` or `compact`), and the current tab has `aria-current`.
/// A `[data-label]` in a tab is out of sight while the bar is compact. The action is in `[data-action]`.
/// `--tab-bar-height` is set on the root, for anything else that must sit clear of the bar.
///
/// # Keyboard
///
/// Tab goes through the links, and a hidden or compact bar comes back while it does.
///
/// # On the server
///
/// It is shown, but the content has no room made for it until the app has started.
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
    let label = or(props.label, "Tabs");
    rsx! {
        nav { "data-hr-tab_bar": wire.link.key_or_zero(), "data-state": "shown", aria_label: label, ..root_attributes!(props),
            {wire.link.stylesheet(include_str!("../../generated/tab_bar.css"))}
            {props.children}
            if let Some(action) = props.action { div { "data-action": "", {action} } }
        }
    }
}
