use super::wire::{Options, use_widget, use_wire};
use crate::bridge::{Role, Text, dioxus_core, with_events};
use dioxus::prelude::*;

/// The props of [`Section`].
#[derive(Props, Clone, PartialEq)]
#[non_exhaustive]
pub struct SectionProps {
    /// The section's `id`, by which it is tracked and linked to.
    #[props(default, into)]
    pub id: Text,

    /// A name that each [`Headroom`](crate::Headroom) gets as `data-section-theme` while this
    /// section is passing under it.
    #[props(default, into)]
    pub theme: Text,

    /// A selector for the element that scrolls. By default it is found.
    #[props(default, into)]
    pub scroller: Text,

    /// Its element, or something in it, was clicked.
    pub onclick: Option<EventHandler<MouseEvent>>,

    /// Its element was mounted.
    pub onmounted: Option<EventHandler<MountedEvent>>,

    /// Attributes for the `section`. An `aria_label` is its title; otherwise its first heading is.
    #[props(extends = GlobalAttributes)]
    pub attributes: Vec<Attribute>,

    /// The section's content.
    pub children: Element,
}

/// A part of the page that [`use_scroll_spy`](crate::use_scroll_spy) and the navigator track. It
/// can also give a theme to the bars that lie over it.
///
/// # Example
///
/// ```
/// # use dioxus::prelude::*;
/// use dioxus_headroom::{Headroom, Section};
///
/// fn Page() -> Element {
///     rsx! {
///         style { ".bar[data-section-theme=dark] {{ background: black; color: white }}" }
///         Headroom { class: "bar", header { "My site" } }
///         Section { id: "night", theme: "dark", h2 { "Night" } }
///     }
/// }
/// ```
///
/// # Styling
///
/// A bar has `data-section-theme` from the pixel at which a themed section meets its inner edge.
/// Elsewhere it has none, so its usual styles are its default theme. Of nested sections, the
/// innermost counts.
///
/// # Keyboard
///
/// It adds no tab stop and handles no keys.
///
/// # On the server
///
/// It is a plain `section`, and the bars have no theme.
#[component]
pub fn Section(props: SectionProps) -> Element {
    let themed = !props.theme.is_empty();
    rsx! {
        section {
            "data-hr-tracked": if !props.id.is_empty() || !themed { "" },
            "data-bar-theme": if themed { "{props.theme}" },
            "data-hr-scroller": if themed && !props.scroller.is_empty() { "{props.scroller}" },
            id: if !props.id.is_empty() { "{props.id}" },
            ..with_events(props.attributes, props.onclick, props.onmounted),
            {props.children}
            if themed { Themes { theme: props.theme.clone() } }
        }
    }
}

#[component]
fn Themes(theme: String) -> Element {
    use_widget(use_wire(), Role::without_element("Section"), Options { theme }, |_, _| ());
    VNode::empty()
}
