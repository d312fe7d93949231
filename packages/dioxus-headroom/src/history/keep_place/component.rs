use super::wire::{Options, use_widget, use_wire};
use crate::bridge::{Role, Text, dioxus_core, props, root_attributes};
use dioxus::prelude::*;

props!({
    /// The props of [`KeepPlace`].
    #[renders_element]
    pub struct KeepPlaceProps {
        /// The name of the tab that is showing.
        #[props(into)]
        pub name: Text,

        /// A selector for the scroll container. By default the kit finds it.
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
/// # If it goes wrong
///
/// If the tab strip scrolls away, put the `Sticky` and the `KeepPlace` in the same parent. If one profile opens at
/// another's place, give the `KeepPlace` a `key` for each profile. If a tab opens at the wrong place, set `name` in the
/// same render as the content, and not in an effect.
///
/// # Styling
///
/// It is a plain `div`, which gets a `min-height` to keep the strip stuck over a short tab.
///
/// # Keyboard
///
/// Focus stays on the chosen tab.
///
/// # On the server
///
/// Only the content shows.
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
