use super::StickyHandle;
use super::hook::use_box;
use super::wire::{StickyOptions, sticky_props};
use super::{Boundary, StickyClasses, StickyOffset};
use crate::bridge::{Value, dioxus_core, edge_name, root_attributes};
use dioxus::prelude::*;
use headroom_core::{Edge, StickyState};

sticky_props!({
    /// The props of [`Sticky`]. All are optional, and may change while it is mounted.
    #[renders_element]
    pub struct StickyProps {
        /// A handle from [`use_sticky_handle`](crate::use_sticky_handle). A later change is ignored.
        pub handle: Option<StickyHandle>,

        /// The box's content. It can get the [`StickyHandle`](crate::StickyHandle) from context.
        pub children: Element,
    }
});

/// A box that stays in view within its parent, clear of the bars.
///
/// A box that is taller than the viewport scrolls until its far end shows, and then sticks.
///
/// # Example
///
/// ```
/// # use dioxus::prelude::*;
/// use dioxus_headroom::Sticky;
///
/// fn Page() -> Element {
///     rsx! {
///         div { display: "flex",
///             article { "A long article" }
///             Sticky { width: "30%", aside { "Related" } }
///         }
///     }
/// }
/// ```
///
/// # If it goes wrong
///
/// If the box scrolls away, its parent is too short or an ancestor has `overflow: hidden`. Make the parent as tall as
/// the content, or use `overflow: clip`.
///
/// # Styling
///
/// The box has `data-state` (`resting`, `stuck-top`, `stuck-bottom`, `travelling` or `ended`) and `data-stuck` (`true`
/// or `false`). The kit sets its `position`, `top` and `bottom`. Put the width on the `Sticky` itself.
///
/// # Keyboard
///
/// It adds no tab stop.
///
/// # On the server
///
/// The box has plain `position: sticky`.
#[component]
pub fn Sticky(props: StickyProps) -> Element {
    let handle = use_box("Sticky", props.options(), props.handle);
    use_context_provider(|| handle);
    handle.0.link.use_withholding(props.handle.is_some() || props.has_callback());
    rsx! {
        div {
            "data-hr-stick-to": if props.disabled.0 { "off" } else { edge_name(props.edge.0) },
            "data-hr-sticky": handle.0.link.key(),
            "data-state": "resting",
            "data-stuck": "false",
            ..root_attributes!(props),
            {handle.0.link.stylesheet(include_str!("../../generated/sticky.css"))}
            {props.children}
        }
    }
}
