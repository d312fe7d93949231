use super::wire::{Options, use_widget, use_wire};
use crate::bridge::{Role, Text, dioxus_core, props, root_attributes};
use dioxus::prelude::*;

props!({
    /// The props of [`Section`].
    #[renders_element]
    pub struct SectionProps {
        /// The section's `id`. Its title is its `aria_label` or its first heading.
        #[props(default, into)]
        pub id: Text,

        /// The value that a [`Headroom`](crate::Headroom) gets in `data-section-theme` over this section.
        #[props(default, into)]
        pub theme: Text,

        /// A selector for the scroll container. By default the kit finds it.
        #[props(default, into)]
        pub scroller: Text,

        /// The section's content. Its first heading is its title, unless it has an `aria_label`.
        pub children: Element,
    }
});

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
/// # If it goes wrong
///
/// If the bar's colours do not change, add CSS for `[data-section-theme]`. The kit only sets the attribute.
///
/// # Styling
///
/// A bar has `data-section-theme` while a section with a theme is under it. Of nested sections, the innermost counts.
///
/// # Keyboard
///
/// It adds no tab stop.
///
/// # On the server
///
/// It is a plain `section`.
#[component]
pub fn Section(props: SectionProps) -> Element {
    let themed = !props.theme.is_empty();
    rsx! {
        section {
            "data-hr-tracked": if !props.id.is_empty() || !themed { "" },
            "data-bar-theme": if themed { "{props.theme}" },
            "data-hr-scroller": if themed && !props.scroller.is_empty() { "{props.scroller}" },
            id: if !props.id.is_empty() { "{props.id}" },
            ..root_attributes!(props),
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
