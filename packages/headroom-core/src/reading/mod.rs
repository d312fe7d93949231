//! How far the reader is through a page or a part of it.

#[cfg(feature = "flat")]
pub mod flat;

use crate::crosses;
use crate::geometry::{ROUNDING, Viewport, length, within};

crosses! {
    /// The scroll positions between which something is read.
    ///
    /// ```
    /// use headroom_core::{ReadingRange, Viewport};
    ///
    /// let article = ReadingRange::new(Viewport::new(800.0, 5000.0), 1000.0, 1800.0);
    /// assert_eq!(article.progress(1500.0), 0.5);
    /// ```
    #[derive(Clone, Copy, Debug, Default, PartialEq)]
    pub struct ReadingRange {
        start: f64,
        end: f64,
    }
}

impl ReadingRange {
    /// From when content at `top` reaches the top of the viewport to when its bottom shows. Content
    /// shorter than the viewport is read as soon as all of it shows.
    pub fn new(viewport: Viewport, top: f64, height: f64) -> Self {
        let end =
            within(length(top) + length(height) - viewport.height(), 0.0, viewport.last_position());
        Self { start: length(top).min(end - ROUNDING), end }
    }

    /// The position at which progress is 0.
    pub fn start(self) -> f64 {
        self.start
    }

    /// The position at which progress is 1.
    pub fn end(self) -> f64 {
        self.end
    }

    /// From 0 to 1.
    pub fn progress(self, position: f64) -> f64 {
        if position > self.start && self.end - position < ROUNDING {
            return 1.0;
        }
        within((position - self.start) / (self.end - self.start), 0.0, 1.0)
    }
}

impl Viewport {
    /// The position that centres the view on the content `fraction` of the way down.
    pub fn centred_on(self, fraction: f64) -> f64 {
        within(fraction * self.extent() - self.height() / 2.0, 0.0, self.last_position())
    }
}
