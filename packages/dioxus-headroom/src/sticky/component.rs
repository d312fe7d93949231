use super::hook::use_box;
use super::wire::{StickyOptions, sticky_props};
use super::{Boundary, StickyClasses, StickyOffset};
use crate::bridge::{Value, edge_name, stylesheet};
use dioxus::prelude::*;
use headroom_core::{Edge, StickyState};

sticky_props!({
    /// The props of [`Sticky`]. All are optional, and may change while it is mounted.
    pub struct StickyProps {
        /// Attributes for the box. Its width and its place in a grid or flex row belong here.
        #[props(extends = GlobalAttributes)]
        pub attributes: Vec<Attribute>,

        /// The box's content. It can get the [`StickyHandle`](crate::StickyHandle) from context.
        pub children: Element,
    }
});

/// A box that stays in view within its parent.
///
/// One that is taller than the viewport scrolls until its far end shows, then sticks, in both
/// directions. On the server, and wherever no script runs, it is plain `position: sticky`.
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
/// # Styling
///
/// The box has `data-state` (`resting`, `stuck-top`, `stuck-bottom`, `travelling` or `ended`) and
/// `data-stuck` (`true` or `false`). The kit sets its `position`, `top` and `bottom`.
#[component]
pub fn Sticky(props: StickyProps) -> Element {
    let handle = use_box("Sticky", props.options());
    use_hook(|| _ = provide_context(handle));
    handle.0.link.use_hush(props.has_callback());
    rsx! {
        div {
            "data-hr-stick-to": if props.disabled.0 { "off" } else { edge_name(props.edge.0) },
            "data-hr-sticky": handle.0.link.key(),
            "data-state": "resting",
            "data-stuck": "false",
            ..props.attributes,
            {stylesheet("", include_str!("../generated/sticky.css"))}
            {props.children}
        }
    }
}
