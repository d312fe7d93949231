use super::{Boundary, StickyClasses, StickyOffset};
use crate::bridge::{Data, Json, options, widget, wire};
use headroom_core::{Edge, StickyState};

widget!(sticky takes StickyOptions calls sticky);

options! {
    /// The options of [`use_sticky`](crate::use_sticky).
    pub struct StickyOptions for sticky_props {
        values {
            /// The edge that the box sticks to. Put a bottom box at the end of its parent. Default top.
            edge: Edge = Edge::Top,
            /// The gap at the top: pixels, or another element's height. By default it is the height of the bars.
            top_offset: StickyOffset = StickyOffset::Bars,
            /// The gap at the bottom, given as for `top_offset`.
            bottom_offset: StickyOffset = StickyOffset::Bars,
            /// Where the bottom of a top box must stop.
            boundary: Boundary = Boundary::Parent,
            /// Leaves the box in the page's flow.
            disabled: bool = false,
            /// Keeps the state and the positioning as they are.
            frozen: bool = false,
            /// The box's `z-index`.
            z_index: Option<i32> = None,
            /// Class names for the states.
            classes: StickyClasses = StickyClasses::new(),
        }
        texts {
            /// A selector for the scroll container. By default the kit finds it.
            scroller,
            /// The box is disabled unless this media query matches.
            media,
        }
        hook_only {
            /// Reports the state, and leaves positioning to your CSS.
            observe_only: bool = false,
        }
        callbacks {
            /// The state changed.
            on_change: StickyState,
        }
    }
}

wire! {
    values {
        state: StickyState,
    }
    per_frame {
        top: f64,
        left: f64,
        width: f64,
        height: f64,
        parent_top: f64,
        parent_left: f64,
        parent_width: f64,
        parent_height: f64,
        position: f64,
    }
}

/// Pixels, a selector, or nothing for the bars.
///
/// TypeScript: `number | string | null`
impl Data for StickyOffset {
    fn write(&self, json: &mut Json) {
        match self {
            Self::Bars => None::<f64>.write(json),
            Self::Pixels(pixels) => pixels.write(json),
            Self::HeightOf(selector) => selector.write(json),
        }
    }

    fn is_valid(&self) -> bool {
        !matches!(self, Self::Pixels(pixels) if !pixels.is_valid())
    }
}

/// Pixels, a selector, or nothing for the parent.
///
/// TypeScript: `number | string | null`
impl Data for Boundary {
    fn write(&self, json: &mut Json) {
        match self {
            Self::Parent => None::<f64>.write(json),
            Self::Pixels(pixels) => pixels.write(json),
            Self::BottomOf(selector) => selector.write(json),
        }
    }

    fn is_valid(&self) -> bool {
        !matches!(self, Self::Pixels(pixels) if !pixels.is_valid())
    }
}
