use crate::adapter::page_module;
use crate::link::use_link;
use crate::message::Message;
use crate::widget::use_widget;
use dioxus::prelude::*;

page_module!(themes, "/page/generated/themes.js", sections);

/// The props of [`Section`].
#[derive(Props, Clone, PartialEq)]
#[non_exhaustive]
pub struct SectionProps {
    /// The section's `id`, by which it is tracked and linked to.
    #[props(default)]
    pub id: String,

    /// A name that each [`Headroom`](crate::Headroom) gets as `data-section-theme` while this
    /// section is passing under it.
    #[props(default)]
    pub theme: String,

    /// Attributes for the `section`. An `aria_label` is its title; otherwise its first heading is.
    #[props(extends = GlobalAttributes)]
    pub attributes: Vec<Attribute>,

    /// The section's content.
    pub children: Element,
}

/// A part of the page for [`use_scroll_spy`](crate::use_scroll_spy) and the navigator, which may
/// also give the bars a theme. On the server it is a plain `section`.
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
#[component]
pub fn Section(props: SectionProps) -> Element {
    let themed = !props.theme.is_empty();
    rsx! {
        section {
            "data-hr-section": if !props.id.is_empty() || !themed { "" },
            "data-bar-theme": if themed { "{props.theme}" },
            id: if !props.id.is_empty() { "{props.id}" },
            ..props.attributes,
            {props.children}
            if themed { Themes { theme: props.theme.clone() } }
        }
    }
}

#[component]
fn Themes(theme: String) -> Element {
    // Options that change make the page measure again.
    use_widget(use_link(), &MODULE, Message::options("Section").text("theme", &theme), |_| ());
    VNode::empty()
}

/// Makes any element with a `data-bar-theme` attribute theme the bars, as a [`Section`] does. On the
/// server it does nothing.
///
/// ```
/// # use dioxus::prelude::*;
/// fn Page() -> Element {
///     dioxus_headroom::use_bar_themes();
///     rsx! { footer { "data-bar-theme": "dark" } }
/// }
/// ```
pub fn use_bar_themes() {
    use_widget(use_link(), &MODULE, Message::options("use_bar_themes"), |_| ());
}
