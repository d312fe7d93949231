//! The terms that all machines share.

use crate::crosses;

/// Anything nearer than this to an end or a line has reached it. Engines round a scroller's height and its content's
/// to whole pixels, which can put its end up to one pixel out, and they round its position to a device pixel, which
/// adds up to another. Chromium 156 ends 1.6 px short at a scale of 125%, and 1.9 px short at 90%.
pub const ROUNDING: f64 = 2.0;

/// The least that counts as a move. A position is compared with another position, so both round alike.
pub(crate) const PIXEL: f64 = 1.0;

/// Far beyond any real page, and small enough that sums of lengths stay finite.
const LONGEST: f64 = 1e12;

crosses! {
    /// The way the reader moves through the page.
    #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
    pub enum Direction {
        /// Towards the top.
        Up,
        /// Towards the end.
        Down,
    }
}

crosses! {
    /// An edge of the viewport.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    #[non_exhaustive]
    pub enum Edge {
        /// The top edge.
        #[default]
        Top,
        /// The bottom edge.
        Bottom,
    }
}

crosses! {
    /// The visible part of a scroller, and how much there is to scroll through.
    #[derive(Clone, Copy, Debug, Default, PartialEq)]
    pub struct Viewport {
        height: f64,
        extent: f64,
    }
    via Self::new
}

impl Viewport {
    /// A viewport `height` tall, on content that is `extent` tall.
    pub fn new(height: f64, extent: f64) -> Self {
        Self { height: length(height), extent: length(extent) }
    }

    /// The height of the visible part.
    pub fn height(self) -> f64 {
        self.height
    }

    /// The height of the content.
    pub fn extent(self) -> f64 {
        self.extent
    }

    /// The furthest scroll position.
    pub fn last_position(self) -> f64 {
        (self.extent - self.height).max(0.0)
    }

    pub(crate) fn is_at_end(self, position: f64) -> bool {
        self.last_position() - position < ROUNDING
    }

    /// `position` less any overscroll, or `None` if it is not a position at all.
    pub(crate) fn admit(self, position: f64) -> Option<f64> {
        position.is_finite().then(|| within(position, 0.0, self.last_position()))
    }
}

/// `f64::clamp` without its panics: `low` wins a conflict, and stands in for NaN.
pub(crate) fn within(value: f64, low: f64, high: f64) -> f64 {
    value.max(low).min(high).max(low)
}

pub(crate) fn length_or(value: f64, default: f64) -> f64 {
    if value.is_finite() && value >= 0.0 { value.min(LONGEST) } else { default }
}

pub(crate) fn length(value: f64) -> f64 {
    length_or(value, 0.0)
}
