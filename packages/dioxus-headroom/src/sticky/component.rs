use super::hook::use_named_sticky;
use super::{Boundary, StickyClasses, StickyOffset, StickyOptions};
use crate::Value;
use crate::message::edge_name;
use crate::stylesheet::stylesheet;
use dioxus::prelude::*;
use headroom_core::{Edge, StickyState};

/// The props of [`Sticky`]. All are optional, and may change while it is mounted.
#[derive(Props, Clone, PartialEq)]
#[non_exhaustive]
pub struct StickyProps {
    /// The edge that the box sticks to. Default top. A bottom box stays in view until the reader
    /// reaches its place, so put it at the end of its parent.
    #[props(default, into)]
    pub edge: Value<Edge>,

    /// The gap to keep at the top: pixels, or another element's height. By default it follows the
    /// [`Headroom`](crate::Headroom) bars there.
    #[props(default, into)]
    pub top_offset: Value<StickyOffset>,

    /// The gap to keep at the bottom, as `top_offset`.
    #[props(default, into)]
    pub bottom_offset: Value<StickyOffset>,

    /// Where the bottom of a top box must stop. By default, at its parent's end.
    #[props(default, into)]
    pub boundary: Value<Boundary>,

    /// Leaves the box in its own place.
    #[props(default, into)]
    pub disabled: Value<bool>,

    /// A media query, such as `(min-width: 900px)`, outside which the box is disabled.
    #[props(default)]
    pub media: String,

    /// Keeps the state and positioning as they are, whatever scrolls or resizes.
    #[props(default, into)]
    pub frozen: Value<bool>,

    /// The box's `z-index`.
    #[props(default, into)]
    pub z_index: Value<Option<i32>>,

    /// Class names for the states.
    #[props(default, into)]
    pub classes: Value<StickyClasses>,

    /// The state changed.
    pub on_change: Option<EventHandler<StickyState>>,

    /// Attributes for the box. Its width and its place in a grid or flex row belong here.
    #[props(extends = GlobalAttributes)]
    pub attributes: Vec<Attribute>,

    /// The box's content. It can get the [`StickyHandle`](crate::StickyHandle) from context.
    pub children: Element,
}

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
    let options = StickyOptions {
        edge: props.edge.0,
        top_offset: props.top_offset.0,
        bottom_offset: props.bottom_offset.0,
        boundary: props.boundary.0,
        disabled: props.disabled.0,
        media: props.media,
        frozen: props.frozen.0,
        z_index: props.z_index.0,
        classes: props.classes.0,
        observe_only: false,
        on_change: props.on_change.into(),
    };
    let handle = use_named_sticky("Sticky", options);
    use_context_provider(|| handle);
    rsx! {
        div {
            "data-hr-box": if props.disabled.0 { "off" } else { edge_name(props.edge.0) },
            "data-hr-sticky": handle.0.key(),
            "data-state": "resting",
            "data-stuck": "false",
            ..props.attributes,
            {stylesheet("", include_str!("../../page/generated/sticky.css"))}
            {props.children}
        }
    }
}
