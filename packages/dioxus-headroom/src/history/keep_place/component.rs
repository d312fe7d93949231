use super::wire::{Options, use_widget, use_wire};
use crate::bridge::{Role, Text, dioxus_core, props, root_attributes};
use dioxus::prelude::*;

props!({
    /// The props of [`KeepPlace`].
    #[renders_element]
    pub struct KeepPlaceProps {
        /// Says which content is in it now. Change it in the same render as the content.
        #[props(into)]
        pub name: Text,

        /// A selector for the element that scrolls. By default it is found.
        #[props(default, into)]
        pub scroller: Text,

        /// The content that your app swaps.
        pub children: Element,
    }
});

/// Keeps the reader's place in each of several tabs that share one header.
///
/// When `name` changes, the page returns to where the reader last was under the new name. A tab that
/// has no place yet starts at its own top. The tabs may be routes, or panels that a signal chooses.
///
/// # Example
///
/// ```
/// # use dioxus::prelude::*;
/// use dioxus_headroom::{KeepPlace, Sticky};
///
/// fn Profile() -> Element {
///     let mut tab = use_signal(|| "Posts");
///     rsx! {
///         h1 { "A profile" }
///         Sticky {
///             for name in ["Posts", "Replies"] {
///                 button { onclick: move |_| tab.set(name), "{name}" }
///             }
///         }
///         KeepPlace { name: "{tab}", p { "Here are the {tab}." } }
///     }
/// }
/// ```
///
/// # Styling
///
/// It is a plain `div`. While a strip above it must stay stuck over a short tab, it gets a `min-height`.
///
/// # Keyboard
///
/// It adds no tab stop, and focus stays on the tab that was chosen.
///
/// # On the server
///
/// It only shows its content.
#[component]
pub fn KeepPlace(props: KeepPlaceProps) -> Element {
    let wire = use_wire();
    let options = Options { scroller: props.scroller };
    use_widget(wire, Role::with_element("KeepPlace"), options, |_, _| ());
    rsx! {
        // In an attribute, the name reaches the page along with its content.
        div { "data-hr-keep_place": wire.link.key(), "data-hr-name": props.name, ..root_attributes!(props),
            {props.children}
        }
    }
}
