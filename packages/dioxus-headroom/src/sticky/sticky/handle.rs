use super::StickyMeasurements;
use super::wire::{Wire, use_wire};
use dioxus::html::geometry::euclid::rect;
use dioxus::prelude::*;
use headroom_core::StickyState;

/// Reads a sticky box. Children of a [`Sticky`](crate::Sticky) get it from context.
#[derive(Clone, Copy, PartialEq)]
pub struct StickyHandle(pub(super) Wire);

impl StickyHandle {
    /// What the box is doing.
    pub fn state(self) -> StickyState {
        self.0.state()
    }

    /// Whether the box is stuck at either edge.
    pub fn is_stuck(self) -> bool {
        self.state().is_stuck()
    }

    /// Where the box and its parent are. This changes with each scroll and resize.
    pub fn measurements(self) -> StickyMeasurements {
        let wire = self.0;
        StickyMeasurements {
            rect: rect(wire.left(), wire.top(), wire.width(), wire.height()),
            container: rect(
                wire.parent_left(),
                wire.parent_top(),
                wire.parent_width(),
                wire.parent_height(),
            ),
            position: wire.position(),
        }
    }

    /// Spread these onto your own element to make it the box.
    pub fn attributes(self) -> Vec<Attribute> {
        self.0.link.attributes("data-hr-sticky")
    }
}

/// Makes a handle to pass to a [`Sticky`](crate::Sticky), so that its parent can read it.
///
/// ```
/// # use dioxus::prelude::*;
/// # use dioxus_headroom::*;
/// # fn App() -> Element {
/// let handle = use_sticky_handle();
/// rsx! { Sticky { handle } }
/// # }
/// ```
pub fn use_sticky_handle() -> StickyHandle {
    StickyHandle(use_wire())
}
