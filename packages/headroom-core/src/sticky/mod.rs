//! A box that stays in view within a stretch of the page.

#[cfg(feature = "flat")]
mod cover;
#[cfg(feature = "flat")]
pub mod flat;

use crate::crosses;
use crate::geometry::{Edge, ROUNDING, Viewport, length, within};

crosses! {
    /// What a sticky box is doing.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    #[non_exhaustive]
    pub enum StickyState {
        /// In its own place.
        #[default]
        Resting,
        /// Held at the top offset.
        StuckTop,
        /// Held at the bottom offset.
        StuckBottom,
        /// Taller than the viewport, and moving with the page between its two stuck places.
        Travelling,
        /// At the far end of its stretch.
        Ended,
    }
}

impl StickyState {
    /// Whether the box is held at either edge.
    pub fn is_stuck(self) -> bool {
        matches!(self, Self::StuckTop | Self::StuckBottom)
    }
}

crosses! {
    /// Where a [`StickyBox`] is and how far it may go. Positions are those of its top, in the content.
    #[derive(Clone, Copy, Debug, Default, PartialEq)]
    #[non_exhaustive]
    pub struct StickyLayout {
        /// The scroller that the box is in.
        pub viewport: Viewport,
        /// The box's height.
        pub height: f64,
        /// Its own place.
        pub start: f64,
        /// How far its parent lets it go from there: down for the top edge, up for the bottom.
        pub reach: f64,
        /// A line in the content that its bottom may not pass.
        pub boundary: Option<f64>,
        /// The edge that it sticks to.
        pub edge: Edge,
    }
}

impl StickyLayout {
    /// A box that is `height` tall, at `start`, that may move down by `reach`.
    pub fn new(viewport: Viewport, height: f64, start: f64, reach: f64) -> Self {
        Self { viewport, height, start, reach, ..Self::default() }
    }
}

/// How to position a sticky box so that the browser moves it until the next change.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Placement {
    /// `position: sticky`, this far from its edge.
    Inset(f64),
    /// `position: relative`, this far below its own place.
    Offset(f64),
}

/// The machine for one sticky box.
///
/// ```
/// use headroom_core::{StickyBox, StickyLayout, StickyState, Viewport};
///
/// let mut sidebar = StickyBox::default();
/// sidebar.layout(0.0, StickyLayout::new(Viewport::new(800.0, 3000.0), 40.0, 300.0, 660.0));
/// sidebar.scroll(500.0);
/// assert_eq!((sidebar.state(), sidebar.top()), (StickyState::StuckTop, 500.0));
/// ```
#[derive(Clone, Copy, Debug, Default)]
pub struct StickyBox {
    layout: StickyLayout,
    top_offset: f64,
    bottom_offset: f64,
    /// What is left of a larger top offset. A tall box scrolls into that room, and does not jump.
    room_above: f64,
    position: f64,
    /// Measured from the box's own place, so that the box does not jump when content above it changes.
    moved: f64,
    state: StickyState,
}

impl StickyBox {
    /// The page was laid out, and is now at `position`.
    pub fn layout(&mut self, position: f64, layout: StickyLayout) {
        self.layout = StickyLayout {
            height: length(layout.height),
            start: length(layout.start),
            reach: length(layout.reach),
            boundary: layout.boundary.filter(|line| line.is_finite()),
            ..layout
        };
        self.room_above = 0.0;
        self.scroll(if position.is_finite() { position } else { self.position });
    }

    /// Keeps the box this far from the top and bottom of the viewport.
    pub fn set_offsets(&mut self, top: f64, bottom: f64) {
        self.room_above = self.top_gap();
        (self.top_offset, self.bottom_offset) = (length(top), length(bottom));
        if !self.is_tall() {
            self.room_above = 0.0;
        }
        if self.state == StickyState::StuckTop {
            self.moved = self.moved_at(Edge::Top);
        }
        self.scroll(self.position);
    }

    /// The page scrolled to `position`.
    pub fn scroll(&mut self, position: f64) {
        let Some(position) = self.layout.viewport.admit(position) else { return };
        self.position = position;
        let (at_bottom, at_top) = (self.moved_at(Edge::Bottom), self.moved_at(Edge::Top));
        let wanted = match self.layout.edge {
            _ if self.is_tall() => within(self.moved, at_bottom, at_top),
            Edge::Top => at_top,
            Edge::Bottom => at_bottom,
        };
        let furthest = self.furthest();
        self.moved = within(wanted, furthest.min(0.0), furthest.max(0.0));
        // At an end of the page, the reader can't scroll the last of the way.
        if position == 0.0 || self.layout.viewport.is_at_end(position) {
            let stop =
                [0.0, furthest].into_iter().find(|stop| (self.moved - stop).abs() < ROUNDING);
            self.moved = stop.unwrap_or(self.moved);
        }
        self.state = match self.moved {
            0.0 => StickyState::Resting,
            moved if moved == furthest => StickyState::Ended,
            moved if moved == at_top && (self.is_tall() || self.layout.edge == Edge::Top) => {
                StickyState::StuckTop
            }
            moved if moved == at_bottom => StickyState::StuckBottom,
            _ => StickyState::Travelling,
        };
        if self.state != StickyState::StuckTop {
            self.room_above = self.room_above.min(self.top() - position);
        }
    }

    /// What the box is doing.
    pub fn state(&self) -> StickyState {
        self.state
    }

    /// The box's top, in the content.
    pub fn top(&self) -> f64 {
        self.layout.start + self.moved
    }

    /// Whether the boundary is above the box's own bottom, which leaves it nowhere to go.
    pub fn is_boundary_above(&self) -> bool {
        self.layout
            .boundary
            .is_some_and(|line| line < self.layout.start + self.layout.height - ROUNDING)
    }

    /// How to position the box.
    pub fn placement(&self) -> Placement {
        let own = self.layout.edge;
        let other = if own == Edge::Top { Edge::Bottom } else { Edge::Top };
        let held_at = match self.state {
            StickyState::StuckTop => Edge::Top,
            StickyState::StuckBottom => Edge::Bottom,
            // The browser knows the parent's end, but not the boundary.
            _ if self.furthest().abs() < self.layout.reach && self.moved == self.furthest() => {
                return Placement::Offset(self.moved);
            }
            StickyState::Resting if self.is_tall() => other,
            StickyState::Resting | StickyState::Ended => own,
            StickyState::Travelling => return Placement::Offset(self.moved),
        };
        let spare = self.layout.viewport.height() - self.layout.height;
        let offset = if held_at == Edge::Top { self.top_gap() } else { self.bottom_offset };
        Placement::Inset(if held_at == own { offset } else { spare - offset })
    }

    fn top_gap(&self) -> f64 {
        self.top_offset.max(self.room_above)
    }

    fn is_tall(&self) -> bool {
        let needed = self.layout.height + self.top_offset + self.bottom_offset;
        needed - self.layout.viewport.height() >= ROUNDING
    }

    /// How far the box would be from its own place if held at `edge`.
    fn moved_at(&self, edge: Edge) -> f64 {
        let StickyLayout { viewport, height, start, .. } = self.layout;
        match edge {
            Edge::Top => self.position + self.top_gap() - start,
            Edge::Bottom => self.position + viewport.height() - self.bottom_offset - height - start,
        }
    }

    fn furthest(&self) -> f64 {
        let StickyLayout { height, start, reach, boundary, edge, .. } = self.layout;
        match edge {
            Edge::Top => boundary.map_or(reach, |line| within(line - height - start, 0.0, reach)),
            Edge::Bottom => -reach,
        }
    }
}
